// How far a square sparse matrix is from its adjoint.
import { hypot } from '../machine/float.js';
import { listOf } from '../machine/list.js';
import { real } from '../scalar/pair.js';
import { multiple, sum } from './arithmetic.js';
import { type Compressed, find, firstEntry, modulusAt, transpose } from './compressed.js';

export function diagonalModuli(a: Compressed): number[] {
  return listOf(a.ncols, (k) => modulusAt(a, find(a, k, k)));
}

/** Whether the pattern and the values are both mirrored. The entries of each row then come in the order of its column. */
function isExactlyHermitian({ ncols, starts, rows, values, width }: Compressed): boolean {
  const next = starts.slice();
  for (let j = 0; j < ncols; j++) {
    // The entries above the diagonal have been passed as mirror images, so one that is left has none.
    for (let p = next[j]; p < starts[j + 1]; p++) {
      const q = next[rows[p]]++;
      if (rows[p] < j || q >= starts[rows[p] + 1] || rows[q] !== j || values[p * width] !== values[q * width])
        return false;
      if (width === 2 && values[2 * p + 1] !== -values[2 * q + 1]) return false;
    }
  }
  return true;
}

/** Equal infinities do not differ. */
function differenceOf(x: number, y: number): number {
  return x === y ? 0 : x - y;
}

/** The gap that entry (i, j) may have, given the size by which to judge it: its own or its mirror image's, or √|aᵢᵢ·aⱼⱼ|. */
type Allowance = (size: number, i: number, j: number) => number;

/** The first entry that is further from the conjugate of its mirror image than is allowed. */
export function firstAsymmetry(a: Compressed, allowed: Allowance): number[] | undefined {
  const { values, width } = a;
  const roots = diagonalModuli(a).map((size) => (size < Infinity ? Math.sqrt(size) : 0));
  return firstEntry(a, (p, i, j) => {
    const q = find(a, j, i);
    const realGap = differenceOf(values[p * width], q < 0 ? 0 : values[q * width]);
    const imaginaryGap = width === 1 ? 0 : differenceOf(values[2 * p + 1], q < 0 ? 0 : -values[2 * q + 1]);
    if (realGap === 0 && imaginaryGap === 0) return false;
    const gap = hypot(realGap, imaginaryGap);
    return !(gap < Infinity && gap <= allowed(Math.max(modulusAt(a, p), modulusAt(a, q), roots[i] * roots[j]), i, j));
  });
}

/**
 * (A + Aᴴ)/2, whose pattern is symmetric, or else the first asymmetry that is not allowed. It is formed as A + (Aᴴ − A)/2,
 * which cannot overflow where A is nearly Hermitian.
 */
export function hermitianPart(op: string, a: Compressed, allowed: Allowance): Compressed | number[] {
  if (isExactlyHermitian(a)) return a;
  return firstAsymmetry(a, allowed) ?? sum(op, a, multiple(sum(op, transpose(a, -1), a, -1), real(0.5)));
}
