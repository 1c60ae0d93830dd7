// Copies of a block in another order.
import { heap } from './arena.js';
import { copy } from './blas/entries.js';
import { type Block, reserveBlock, type Width } from './block.js';

/** A column-major copy. A width of 2 makes a real block complex. */
export function withWidth(a: Block, width: Width): Block {
  const result = reserveBlock(a.rows, a.cols, width);
  copy(a, result);
  return result;
}

/** Fills column j from entries `step` apart. It makes no views, which would cost a small block more than the copying. */
function fillColumn(target: Block, j: number, from: number, step: number, sign: number): void {
  const { rows, width } = target;
  for (let i = 0, to = target.index(0, j); i < rows; i++, from += step, to += width) {
    heap[to] = heap[from];
    if (width === 2) heap[to + 1] = sign * heap[from + 1];
  }
}

/** A copy whose column j is column `sourceOf(j)` of A. */
export function gatherColumns(a: Block, sourceOf: (j: number) => number): Block {
  const result = reserveBlock(a.rows, a.cols, a.width);
  for (let j = 0; j < a.cols; j++) fillColumn(result, j, a.index(0, sourceOf(j)), a.rowStep, a.sign);
  return result;
}

/** A copy with its columns in the opposite order. */
export function mirrored(a: Block): Block {
  return gatherColumns(a, (j) => a.cols - 1 - j);
}

/** The adjoint with its rows and columns both reversed, which is upper triangular if A is. */
export function flipped(a: Block): Block {
  const result = reserveBlock(a.cols, a.rows, a.width);
  for (let j = 0; j < a.rows; j++) fillColumn(result, j, a.index(a.rows - 1 - j, a.cols - 1), -a.colStep, -a.sign);
  return result;
}

/** A copy in which row k has moved to row `order[k]`. */
export function scatterRows(a: Block, order: readonly number[]): Block {
  const result = reserveBlock(a.rows, a.cols, a.width);
  order.forEach((row, k) => copy(a.row(k), result.row(row)));
  return result;
}
