// How far a square sparse matrix is from its adjoint.
import { hypot } from '../machine/float.js';
import { listOf } from '../machine/list.js';
import { real } from '../scalar/pair.js';
import { multiple, sum } from './arithmetic.js';
import { type Compressed, find, firstEntry, modulusAt, transpose, valueAt } from './compressed.js';

export function diagonalModuli(a: Compressed): number[] {
  return listOf(a.ncols, (k) => modulusAt(a, find(a, k, k)));
}

/**
 * The first entry that is further from the conjugate of its mirror image than is allowed. `allowed` gets the size by which
 * to judge the pair: that of the larger, or √|aᵢᵢ·aⱼⱼ|, which shares their units.
 */
export function firstAsymmetry(
  a: Compressed,
  allowed: (size: number, i: number, j: number) => number,
): number[] | undefined {
  const roots = diagonalModuli(a).map((size) => (size < Infinity ? Math.sqrt(size) : 0));
  return firstEntry(a, (p, i, j) => {
    const q = find(a, j, i);
    const x = valueAt(a, p);
    const y = valueAt(a, q);
    if (x.re === y.re && x.im === -y.im) return false;
    const gap = hypot(x.re - y.re, x.im + y.im);
    return !(gap < Infinity && gap <= allowed(Math.max(modulusAt(a, p), modulusAt(a, q), roots[i] * roots[j]), i, j));
  });
}

/** (A + Aᴴ)/2, as A + (Aᴴ − A)/2, which cannot overflow where A is nearly Hermitian. Its pattern is symmetric. */
export function hermitianPart(op: string, a: Compressed): Compressed {
  const adjoint = transpose(a, -1);
  const isExact = (['starts', 'rows', 'values'] as const).every((list) => areEqual(a[list], adjoint[list]));
  return isExact ? a : sum(op, a, multiple(sum(op, adjoint, a, -1), real(0.5)));
}

function areEqual(x: ArrayLike<number>, y: ArrayLike<number>): boolean {
  for (let k = 0; k < x.length; k++) if (x[k] !== y[k]) return false;
  return true;
}
