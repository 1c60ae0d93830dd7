// What the symmetric eigenproblem and the SVD share once a matrix is reduced to two real diagonals.
import { copy, largestPart, scaleByPowerOfTwo } from '../blas/entries.js';
import { type Block, reserveBlock } from '../block.js';
import { exponentOf } from '../scalar.js';

/** A real symmetric tridiagonal or upper bidiagonal matrix. `e[k]` is entry (k, k + 1). */
export interface Band {
  readonly d: number[];
  readonly e: number[];
}

/** Called before each step of an iteration. It throws when there have been too many. */
export type CountStep = () => void;

/** The values of a band in order, and the matrices whose columns are its vectors, if those were asked for. */
export interface Spectrum {
  readonly values: number[];
  readonly bases: Block[];
}

/** Divide and conquer leaves blocks up to this size to QR iteration. */
export const LEAF_SIZE = 25;

/** The exponent of the largest entry after `rescale`. Sums of squares still cannot overflow. */
const TOP_EXPONENT = 400;
/** An off-diagonal entry under 10⁻²¹⁰ of the largest counts as zero. A bulge made from a larger one cannot underflow. */
const NEGLIGIBLE = 1e-90;

/**
 * Like `normalize`, but it leaves the largest part high in the range, so that entries 10⁴⁰⁰ times smaller keep their
 * digits. Every band comes from a matrix scaled this way.
 */
export function rescale(a: Block): number {
  const exponent = exponentOf(largestPart(a)) - TOP_EXPONENT;
  scaleByPowerOfTwo(a, -exponent);
  return exponent;
}

/** The first index, no less than `from`, of the unreduced block that ends at index `last`. */
export function blockStart(e: readonly number[], from: number, last: number): number {
  while (last > from && Math.abs(e[last - 1]) > NEGLIGIBLE) last--;
  return last;
}

/**
 * Calls `sweep` on unreduced blocks until the band is diagonal from index `from` up to `to`. A sweep runs from `first` to
 * `last` by a `step` of ±1, so the entry of `e` between k and k + step is at k + (step >> 1). It starts at the larger end,
 * which keeps the small values of a graded matrix accurate.
 */
export function sweepUntilDiagonal(
  { d, e }: Band,
  from: number,
  to: number,
  sweep: (first: number, last: number, step: number) => void,
): void {
  let downwards = true;
  for (let last = to - 1, previousStart = to; last > from;) {
    const start = blockStart(e, from, last);
    if (start === last) {
      last--;
      continue;
    }
    // Turning round within a block would throw away the progress made at one end.
    if (last < previousStart) downwards = Math.abs(d[start]) >= Math.abs(d[last]);
    previousStart = start;
    if (downwards) sweep(start, last, 1);
    else sweep(last, start, -1);
  }
}

/** The indices of `keys`, in ascending order of key for a direction of 1 and descending for −1. Ties keep their order. */
export function sortedIndices(keys: readonly number[], direction: number = 1): number[] {
  return keys.map((_, k) => k).sort((j, k) => direction * (keys[j] - keys[k]));
}

/** A new block whose columns are these columns of A. */
export function gatherColumns(a: Block, columns: readonly number[]): Block {
  const result = reserveBlock(a.rows, columns.length, a.width);
  columns.forEach((column, k) => copy(a.column(column), result.column(k)));
  return result;
}

export function sortSpectrum(values: readonly number[], bases: readonly Block[], direction: number): Spectrum {
  const order = sortedIndices(values, direction);
  return { values: order.map((k) => values[k]), bases: bases.map((basis) => gatherColumns(basis, order)) };
}
