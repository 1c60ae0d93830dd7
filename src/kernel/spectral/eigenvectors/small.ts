// The right eigenvectors of a small real Schur form on packed doubles: (S − λ·I)·x = 0 by back-substitution, and then
// v = Z·x, as in LAPACK's dtrevc. It neither scales nor perturbs pivots, and leaves such cases to substitution.ts.
import type { Eigenvalue } from '../schur/blocks.js';
import { standardizeEntries } from './vectors.js';

/** A smaller squared pivot means a nearly repeated eigenvalue, which needs the guards of substitution.ts. */
const LEAST_SQUARED_PIVOT = 1e-16;

/** Solves (S − λ·I)·x = 0 for the λ of the block at k. x is complex. Returns false if a pivot is too small. */
function substitute(s: number[], n: number, k: number, { alpha }: Eigenvalue, x: number[]): boolean {
  const end = alpha.im === 0 ? k + 1 : k + 2;
  for (let i = 0; i < 2 * end; i++) x[i] = 0;
  x[2 * k] = 1;
  if (end > k + 1) x[2 * k + 3] = alpha.im / s[k + (k + 1) * n];
  for (let j = end - 1, solved = k; j > 0; j--) {
    for (let i = 0; i < solved; i++) {
      x[2 * i] -= s[i + j * n] * x[2 * j];
      x[2 * i + 1] -= s[i + j * n] * x[2 * j + 1];
    }
    if (j > solved) continue;
    const at = --solved * (n + 1);
    const p = 2 * solved;
    const re = s[at] - alpha.re;
    const im = -alpha.im;
    // The next block is d = re + im·i alone, or [d b; c d]. There the first unknown is (d·r₁ − b·r₂) / (d² − b·c).
    const c = solved > 0 ? s[at - n] : 0;
    const b = c === 0 ? 0 : s[at - 1];
    const q = c === 0 ? p : p - 2;
    const pivotRe = c === 0 ? re : re * re - im * im - b * c;
    const pivotIm = c === 0 ? im : 2 * re * im;
    const square = pivotRe * pivotRe + pivotIm * pivotIm;
    if (!(square > LEAST_SQUARED_PIVOT)) return false;
    const topRe = c === 0 ? x[p] : re * x[q] - im * x[q + 1] - b * x[p];
    const topIm = c === 0 ? x[p + 1] : re * x[q + 1] + im * x[q] - b * x[p + 1];
    const firstRe = (topRe * pivotRe + topIm * pivotIm) / square;
    const firstIm = (topIm * pivotRe - topRe * pivotIm) / square;
    if (c !== 0) {
      // The second comes from the equation in which it has the larger coefficient.
      solved--;
      const size = re * re + im * im;
      if (b * b > size) {
        x[p] = (x[q] - (re * firstRe - im * firstIm)) / b;
        x[p + 1] = (x[q + 1] - (re * firstIm + im * firstRe)) / b;
      } else {
        const restRe = x[p] - c * firstRe;
        const restIm = x[p + 1] - c * firstIm;
        x[p] = (restRe * re + restIm * im) / size;
        x[p + 1] = (restIm * re - restRe * im) / size;
      }
    }
    x[q] = firstRe;
    x[q + 1] = firstIm;
  }
  return true;
}

/** The solution of one substitution. */
const solution = [0.5];

/** Fills the complex n×n V with the normalized eigenvectors of Z·S·Zᵀ. Returns false if a pivot is too small. */
export function smallEigenvectors(s: number[], z: number[], values: readonly Eigenvalue[], v: number[]): boolean {
  const n = values.length;
  const x = solution;
  while (x.length < 2 * n) x.push(0);
  for (let k = 0; k < n; k++) {
    if (!substitute(s, n, k, values[k], x)) return false;
    const end = values[k].alpha.im === 0 ? k + 1 : k + 2;
    const column = 2 * n * k;
    for (let i = 0; i < n; i++) {
      let re = 0;
      let im = 0;
      for (let j = 0; j < end; j++) {
        re += z[i + j * n] * x[2 * j];
        im += z[i + j * n] * x[2 * j + 1];
      }
      v[column + 2 * i] = re;
      v[column + 2 * i + 1] = im;
    }
    standardizeEntries(v, column, n);
    if (end === k + 1) continue;
    for (let at = column; at < column + 2 * n; at += 2) {
      v[at + 2 * n] = v[at];
      v[at + 2 * n + 1] = 0 - v[at + 1];
    }
    k++;
  }
  return true;
}
