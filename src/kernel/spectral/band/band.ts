// What the symmetric eigenproblem and the SVD share once a matrix is reduced to two real diagonals.
import { swapColumns } from '../../blas/entries.js';
import type { Block } from '../../machine/block.js';

/** A real symmetric tridiagonal or upper bidiagonal matrix. `e[k]` is entry (k, k + 1). */
export interface Band {
  readonly d: number[];
  readonly e: number[];
}

/** Called before each step of an iteration. It throws when there have been too many. */
export type CountStep = () => void;

/** Divide and conquer leaves blocks up to this size to QR iteration. */
export const LEAF_SIZE = 25;

/**
 * An off-diagonal entry up to this size counts as zero, so that no bulge made from one can underflow and stall the
 * iteration. The bound is relative: `normalizeHigh` has scaled the matrix, and this is 10⁻²¹⁰ of its largest entry.
 */
const MAX_NEGLIGIBLE_ENTRY = 1e-90;

/** The first index, no less than `from`, of the unreduced block that ends at index `last`. */
export function blockStart(e: readonly number[], from: number, last: number): number {
  while (last > from && Math.abs(e[last - 1]) > MAX_NEGLIGIBLE_ENTRY) last--;
  return last;
}

/**
 * Calls `sweep` on unreduced blocks until the band is diagonal from index `from` up to `to`. A sweep runs from `first`
 * to `last` by a `step` of ±1, so the entry of `e` between k and k + step is at k + (step >> 1). It starts at the
 * larger end, as LAPACK's dsteqr and dbdsqr do, which on a graded matrix takes fewer sweeps and loses fewer digits.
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
    // The direction is chosen once for a block. Reversing it would discard the convergence made at one end.
    if (last < previousStart) downwards = Math.abs(d[start]) >= Math.abs(d[last]);
    previousStart = start;
    if (downwards) sweep(start, last, 1);
    else sweep(last, start, -1);
  }
}

/** Sorts the values, ascending for a direction of 1 and descending for −1, and the columns of each basis with them. */
export function sortValues(values: number[], direction: number, bases: readonly Block[]): number[] {
  // Selection moves each column at most once.
  for (let j = 0; j < values.length; j++) {
    let best = j;
    for (let k = j + 1; k < values.length; k++) if (direction * values[k] < direction * values[best]) best = k;
    if (best === j) continue;
    const value = values[best];
    values[best] = values[j];
    values[j] = value;
    for (const basis of bases) swapColumns(basis, j, best);
  }
  return values;
}
