// P·A = L·U by Gaussian elimination with partial pivoting. Halving the columns recursively leaves nearly all the work to the
// matrix product (Toledo). LAPACK's dgetrf2 does the same job.
import { largestPart } from '../../blas/entries.js';
import { addProduct } from '../../blas/product/product.js';
import { divideEntries, solveTriangular, splitPoint } from '../../blas/triangular/solve.js';
import { heap, release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { columnRoutines } from '../../machine/routines.js';
import { pivotSearch, type PivotSearch } from '../../scaling/pivots.js';
import type { Scaling } from '../../scaling/scaling.js';

/** A panel this narrow takes its columns one at a time, as products of so little depth do not repay packing. */
const NARROW_PANEL = 8;

/**
 * Overwrites A with U, and with L below it. L has a unit diagonal, which is not stored. Step k exchanged rows k and
 * `swaps[k]`. A zero pivot is left in U and eliminates nothing. Complex candidates are compared by their larger part, so
 * no multiplier is above √2. With a `scaling` they are compared as it would make them, and the multipliers have no bound.
 */
export function factorLu(a: Block, scaling?: Scaling): number[] {
  const steps = Math.min(a.rows, a.cols);
  const swaps: number[] = [];
  factorColumns(a, 0, steps, swaps, scaling && pivotSearch(a, scaling));
  finishRows(a, 0, steps, a.cols, swaps);
  return swaps;
}

/** Applies the exchanges of steps `from` to `to` to the rows of a column-major block. */
export function swapRows(a: Block, swaps: readonly number[], from: number = 0, to: number = swaps.length): void {
  const { width } = a;
  const gaps = reserve((to - from) * width);
  for (let k = from, at = gaps; k < to; k++, at += width) heap[at] = heap[at + width - 1] = (swaps[k] - k) * width;
  columnRoutines().exchange((to - from) * width, a.cols, gaps, a.index(from, 0), a.colStep);
  release(gaps);
}

function factorColumns(a: Block, from: number, to: number, swaps: number[], search?: PivotSearch): void {
  if (to - from <= NARROW_PANEL) {
    const panel = a.part(0, 0, a.rows, to);
    for (let k = from; k < to; k++) {
      swaps[k] = search ? search(k, k + 1)[0] : largestRow(a, k);
      eliminate(panel, from, k, swaps);
    }
    return;
  }
  const middle = from + splitPoint(to - from);
  factorColumns(a, from, middle, swaps, search);
  const u = finishRows(a, from, middle, to, swaps);
  addProduct(a.part(middle, middle, a.rows - middle, u.cols), -1, a.part(middle, from, a.rows - middle, u.rows), u);
  factorColumns(a, middle, to, swaps, search);
  swapRows(a.part(0, from, a.rows, middle - from), swaps, middle, to);
}

/** Carries steps `from` to `middle` into the columns from `middle` to `to`, and returns the rows of U that this completes. */
function finishRows(a: Block, from: number, middle: number, to: number, swaps: number[]): Block {
  const u = a.part(from, middle, middle - from, to - middle);
  if (u.cols > 0) {
    swapRows(a.part(0, middle, a.rows, u.cols), swaps, from, middle);
    solveTriangular(a.part(from, from, u.rows, u.rows), 'lower', 'unit', u);
  }
  return u;
}

/** The first row from `from` on that holds the largest part of column j. */
export function largestRow(a: Block, j: number, from: number = j): number {
  const largest = largestPart(a.column(j, from));
  let at = a.index(from, j);
  while (Math.abs(heap[at]) < largest) at++;
  return (at - a.index(0, j)) >> (a.width - 1);
}

/** Step k of elimination, on the columns from `from` on, with the pivot that is in row `swaps[k]`. */
export function eliminate(a: Block, from: number, k: number, swaps: readonly number[]): void {
  swapRows(a.part(0, from), swaps, k, k + 1);
  const multipliers = a.column(k, k + 1);
  if (a.re(k, k) !== 0 || a.im(k, k) !== 0) divideEntries(multipliers, a.re(k, k), a.im(k, k));
  addProduct(a.part(k + 1, k + 1), -1, multipliers, a.row(k, k + 1));
}
