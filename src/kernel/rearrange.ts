// Copies of a block in another order.
import { copy } from './blas/entries.js';
import { type Block, reserveBlock, type Width } from './block.js';

/** A column-major copy. A width of 2 makes a real block complex. */
export function withWidth(a: Block, width: Width): Block {
  const result = reserveBlock(a.rows, a.cols, width);
  copy(a, result);
  return result;
}

/** A copy whose column j is column `sourceOf(j)` of A. */
export function gatherColumns(a: Block, sourceOf: (j: number) => number): Block {
  const result = reserveBlock(a.rows, a.cols, a.width);
  for (let j = 0; j < a.cols; j++) copy(a.column(sourceOf(j)), result.column(j));
  return result;
}

/** A copy with its columns in the opposite order. */
export function mirrored(a: Block): Block {
  return gatherColumns(a, (j) => a.cols - 1 - j);
}

/** The adjoint with its rows and columns both reversed, which is upper triangular if A is. */
export function flipped(a: Block): Block {
  return mirrored(mirrored(a).adjoint());
}

/** A copy in which row k has moved to row `order[k]`. */
export function scatterRows(a: Block, order: readonly number[]): Block {
  const result = reserveBlock(a.rows, a.cols, a.width);
  order.forEach((row, k) => copy(a.row(k), result.row(row)));
  return result;
}
