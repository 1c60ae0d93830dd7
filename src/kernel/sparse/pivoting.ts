// The LU factorization of one front, with threshold pivoting (Duff and Reid, 1984). A pivot must lie in a row and a column
// that are fully summed, and be at least `threshold` times the largest entry in its column. A column that has none is delayed.
import { swapColumns } from '../blas/entries.js';
import { addProduct } from '../blas/product/product.js';
import { divideEntries, solveTriangular } from '../blas/triangular/solve.js';
import type { Block } from '../machine/block.js';
import { powerOfTwo } from '../machine/float.js';
import { largestOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import type { Front } from './fronts.js';

/** Columns that are eliminated one at a time before a product updates the others. */
const PANEL = 16;
/** No row counts for less than 2 to this power beside another, so that its weighted entries do not underflow. */
const LEAST_WEIGHT = -500;

const DELAYED = -1;
const ZERO_COLUMN = -2;

/** The row of a pivot for column j at step k. It is the diagonal if that will do, and otherwise the largest candidate. */
function pivotRow(f: Block, weights: number[], threshold: number, summed: number, k: number, j: number): number {
  const { rows, width } = f;
  let best = k;
  let bestSize = 0;
  let largest = 0;
  for (let i = k, at = f.index(k, j); i < rows; i++, at += width) {
    const size = sizeAt(at, width) * weights[i];
    if (size > largest) largest = size;
    if (i < summed && size > bestSize) [best, bestSize] = [i, size];
  }
  if (largest === 0) return ZERO_COLUMN;
  if (sizeAt(f.index(j, j), width) * weights[j] > threshold * largest) return j;
  return bestSize >= threshold * largest ? best : DELAYED;
}

function swap(list: number[], k: number, other: number): void {
  [list[k], list[other]] = [list[other], list[k]];
}

/** Carries the steps from `from` up to `to` into `count` columns, which start at column j. */
function updateColumns(f: Block, from: number, to: number, j: number, count: number): void {
  if (count === 0) return;
  const u = f.part(from, j, to - from, count);
  solveTriangular(f.part(from, from, u.rows, u.rows), 'lower', 'unit', u);
  addProduct(f.part(to, j, f.rows - to, count), -1, f.part(to, from, f.rows - to, u.rows), u);
}

/** Candidates are compared as if the row of each rank were multiplied by 2 to the power `exponentOf(rank)`. */
export function eliminateWithPivoting(
  { block: f, rows, columns }: Front,
  summed: number,
  threshold: number,
  exponentOf: (rank: number) => number,
): { pivots: number; brokeDown: boolean } {
  const top = largestOf(rows.length, (i) => exponentOf(rows[i]));
  const weights = rows.map((rank) => powerOfTwo(Math.max(LEAST_WEIGHT, exponentOf(rank) - top)));
  let k = 0;
  // A column that fails stays in the panel, and is tried again after the next columns have joined.
  for (let end = 0; end < summed;) {
    const from = k;
    end = Math.min(summed, end + PANEL);
    for (let j = k; j < end; j++) {
      const i = pivotRow(f, weights, threshold, summed, k, j);
      if (i === DELAYED) continue;
      if (j !== k) swapColumns(f, k, j);
      swap(columns, k, j);
      if (i === ZERO_COLUMN) return { pivots: k, brokeDown: true };
      if (i !== k) swapColumns(f.transpose(), k, i);
      swap(rows, k, i);
      swap(weights, k, i);
      const multipliers = f.column(k, k + 1);
      divideEntries(multipliers, f.re(k, k), f.im(k, k));
      addProduct(
        f.part(k + 1, k + 1, multipliers.rows, end - k - 1),
        -1,
        multipliers,
        f.part(k, k + 1, 1, end - k - 1),
      );
      k++;
    }
    updateColumns(f, from, k, end, summed - end);
  }
  updateColumns(f, 0, k, summed, f.cols - summed);
  return { pivots: k, brokeDown: false };
}
