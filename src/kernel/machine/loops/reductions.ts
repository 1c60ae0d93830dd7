// The loops that reduce an array, or `count` of its elements that lie `dp` apart from position p. The count alone fixes
// the order of the sums. The build copies this file for each kind of array: see index.ts.
import { sumError } from '../../../complex/wide.js';
import type { Numbers } from './strided.js';

function corrected(sum: number, error: number): number {
  return Number.isFinite(sum) ? sum + error : sum;
}

/**
 * Σ x, as if in twice the precision: the errors of the additions are added at the end (Sum2 of Ogita, Rump and Oishi).
 * Each four are added first, so that an addition need not wait for the one before it.
 */
function sum(x: Numbers, p: number, dp: number, count: number): number {
  let total = 0;
  let error = 0;
  for (; count > 3; count -= 4, p += dp) {
    const a = x[p];
    const b = x[(p += dp)];
    const c = x[(p += dp)];
    const d = x[(p += dp)];
    const left = a + b;
    const right = c + d;
    const term = left + right;
    const next = total + term;
    error += sumError(a, b) + sumError(c, d) + (sumError(left, right) + sumError(total, term));
    total = next;
  }
  for (; count > 0; count--, p += dp) {
    const next = total + x[p];
    error += sumError(total, x[p]);
    total = next;
  }
  return corrected(total, error);
}

/** Σ (scale·x − centre)^power, compensated as `sum` is. */
function moment(x: Numbers, p: number, dp: number, count: number, power: 1 | 2, scale: number, centre: number): number {
  let total = 0;
  let error = 0;
  for (; count > 0; count--, p += dp) {
    const deviation = scale * x[p] - centre;
    const term = power === 2 ? deviation * deviation : deviation;
    const next = total + term;
    error += sumError(total, term);
    total = next;
  }
  return corrected(total, error);
}

/** Σ x². Squares cannot cancel, so Dekker's correction to each sum of four keeps the error to a few ulps. */
function squares(x: Numbers, count: number): number {
  let total = 0;
  let error = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    const term = x[k] * x[k] + x[k + 1] * x[k + 1] + (x[k + 2] * x[k + 2] + x[k + 3] * x[k + 3]);
    const next = total + term;
    error += term - (next - total);
    total = next;
  }
  for (; k < count; k++) total += x[k] * x[k];
  return corrected(total, error);
}

/** Σ x·y. */
function dot(x: Numbers, y: Numbers, count: number): number {
  let total = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    total += x[k] * y[k] + x[k + 1] * y[k + 1] + (x[k + 2] * y[k + 2] + x[k + 3] * y[k + 3]);
  }
  for (; k < count; k++) total += x[k] * y[k];
  return total;
}

/** Σ x·y for interleaved complex numbers. A sign of −1 conjugates x. */
function complexDot(x: Numbers, y: Numbers, count: number, sign: number): { re: number; im: number } {
  let re = 0;
  let im = 0;
  for (let k = 0; k < 2 * count; k += 2) {
    const imaginary = sign * x[k + 1];
    re += x[k] * y[k] - imaginary * y[k + 1];
    im += x[k] * y[k + 1] + imaginary * y[k];
  }
  return { re, im };
}

/** The index of the first NaN, or else of the first element for which direction·x, or direction·|x|, is greatest. */
function search(x: Numbers, p: number, dp: number, count: number, direction: number, byMagnitude: boolean): number {
  let index = 0;
  let best = -Infinity;
  for (let k = 0; k < count; k++, p += dp) {
    const score = direction * (byMagnitude ? Math.abs(x[p]) : x[p]);
    if (score <= best) continue;
    if (Number.isNaN(score)) return k;
    best = score;
    index = k;
  }
  return index;
}

export const reductions = { sum, moment, squares, dot, complexDot, search };
