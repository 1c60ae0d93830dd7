// The loops that reduce `count` elements of an array, `dp` apart from position p, to a number. The count alone fixes the
// order of the sums. The build copies this file for each kind of array: see index.ts.
import type { Numbers } from '../loops/strided.js';

/** Knuth's two-sum: exactly what was lost in rounding `sum` + `term` to `next`. */
function lost(sum: number, term: number, next: number): number {
  const added = next - sum;
  return sum - (next - added) + (term - added);
}

function corrected(sum: number, error: number): number {
  return Number.isFinite(sum) ? sum + error : sum;
}

/** Σ x, as if in twice the precision: the errors of the additions are added at the end (Sum2 of Ogita, Rump and Oishi). */
function sum(x: Numbers, p: number, dp: number, count: number): number {
  let total = 0;
  let error = 0;
  for (; count > 1; count -= 2, p += dp) {
    const first = x[p];
    const second = x[(p += dp)];
    const half = total + first;
    const next = half + second;
    error += lost(total, first, half) + lost(half, second, next);
    total = next;
  }
  const last = count > 0 ? x[p] : 0;
  return corrected(total + last, error + lost(total, last, total + last));
}

/** Σ (scale·x − centre)^power, compensated as `sum` is. */
function moment(x: Numbers, p: number, dp: number, count: number, power: 1 | 2, scale: number, centre: number): number {
  let total = 0;
  let error = 0;
  for (; count > 0; count--, p += dp) {
    const deviation = scale * x[p] - centre;
    const term = power === 2 ? deviation * deviation : deviation;
    const next = total + term;
    error += lost(total, term, next);
    total = next;
  }
  return corrected(total, error);
}

/** Σ (scale·x)². Squares cannot cancel, so compensating the sum of each four keeps the error to two ulps at any count. */
function squares(x: Numbers, p: number, dp: number, count: number, scale: number): number {
  let total = 0;
  let error = 0;
  for (; count > 3; count -= 4, p += dp) {
    const a = scale * x[p];
    const b = scale * x[(p += dp)];
    const c = scale * x[(p += dp)];
    const d = scale * x[(p += dp)];
    const term = a * a + b * b + (c * c + d * d);
    const next = total + term;
    error += lost(total, term, next);
    total = next;
  }
  let rest = 0;
  for (; count > 0; count--, p += dp) rest += scale * x[p] * (scale * x[p]);
  return corrected(total + rest, error);
}

/** Σ x·y. The four products of a group are added first, so that an addition need not wait for the one before it. */
function dot(x: Numbers, p: number, dp: number, count: number, y: Numbers, q: number, dq: number): number {
  let total = 0;
  for (; count > 3; count -= 4, p += dp, q += dq) {
    const a = x[p] * y[q];
    const b = x[(p += dp)] * y[(q += dq)];
    const c = x[(p += dp)] * y[(q += dq)];
    const d = x[(p += dp)] * y[(q += dq)];
    total += a + b + (c + d);
  }
  for (; count > 0; count--, p += dp, q += dq) total += x[p] * y[q];
  return total;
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

export const reductions = { sum, moment, squares, dot, search };
