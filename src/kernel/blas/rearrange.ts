// Copies of a block in another order.
import { heap } from '../machine/arena.js';
import { type Block, reserveBlock } from '../machine/block.js';
import { listOf } from '../machine/list.js';
import { copy } from './entries.js';

/** Fills column j from entries `step` apart. It makes no views, which would dominate the time for a small block. */
function fillColumn(target: Block, j: number, from: number, step: number, sign: number): void {
  const { rows, width } = target;
  for (let i = 0, to = target.index(0, j); i < rows; i++, from += step, to += width) {
    heap[to] = heap[from];
    if (width === 2) heap[to + 1] = sign * heap[from + 1];
  }
}

/** A copy of the columns in this list. */
export function selectColumns(a: Block, list: readonly number[]): Block {
  const result = reserveBlock(a.rows, list.length, a.width);
  for (let j = 0; j < list.length; j++) fillColumn(result, j, a.index(0, list[j]), a.rowStep, a.sign);
  return result;
}

/** A copy of the rows in this list, from all columns or from those in a second list. */
export function selectRows(a: Block, rows: readonly number[], columns?: readonly number[]): Block {
  const result = reserveBlock(rows.length, columns?.length ?? a.cols, a.width);
  for (let j = 0; j < result.cols; j++) {
    const source = columns ? columns[j] : j;
    for (let i = 0; i < rows.length; i++) result.set(i, j, a.re(rows[i], source), a.im(rows[i], source));
  }
  return result;
}

/** A copy with its columns in the opposite order. */
export function mirrored(a: Block): Block {
  const backwards = listOf(a.cols, (j) => a.cols - 1 - j);
  return selectColumns(a, backwards);
}

/** The adjoint with its rows and columns both reversed, which is upper triangular if A is. */
export function flipped(a: Block): Block {
  const result = reserveBlock(a.cols, a.rows, a.width);
  for (let j = 0; j < a.rows; j++) fillColumn(result, j, a.index(a.rows - 1 - j, a.cols - 1), -a.colStep, -a.sign);
  return result;
}

/** The order that undoes a permutation. */
export function inverseOrder(order: readonly number[]): number[] {
  const places = [...order];
  order.forEach((index, k) => (places[index] = k));
  return places;
}

/** A copy in which row k has moved to row `order[k]`. */
export function scatterRows(a: Block, order: readonly number[]): Block {
  return selectRows(a, inverseOrder(order));
}

/** Makes column j what column `order[j]` was. Pass a transpose to permute rows. */
export function permuteColumns(a: Block, order: readonly number[]): void {
  if (order.some((source, j) => source !== j)) copy(selectColumns(a, order), a);
}
