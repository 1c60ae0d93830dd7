// Products with |A|, the matrix of the sizes of the entries, from which componentwise error bounds are made.
// The size of a complex entry is |re| + |im|.
import { heap, release, reserve } from '../machine/arena.js';
import { type Block, reserveBlock, type Width, zeros } from '../machine/block.js';
import { listOf } from '../machine/list.js';
import { columnRoutines } from '../machine/routines.js';
import { clone, isColumnMajor } from './entries.js';

/** |A| in a new real block. */
export function sizesOfEntries(a: Block): Block {
  const sizes = reserveBlock(a.rows, a.cols, 1);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0, from = a.index(0, j), to = sizes.index(0, j); i < a.rows; i++, from += a.rowStep) {
      heap[to + i] = Math.abs(heap[from]) + (a.width === 2 ? Math.abs(heap[from + 1]) : 0);
    }
  }
  return sizes;
}

/** |A|·v, without forming |A|. */
export function timesSizes(a: Block, v: readonly number[]): number[] {
  const { rows, cols, width } = a;
  const x = reserve(cols);
  const source = isColumnMajor(a) ? a : clone(a);
  // The two parts of a complex entry are summed apart, as two rows.
  const sums = zeros(rows, 1, width);
  for (let j = 0; j < cols; j++) heap[x + j] = v[j];
  columnRoutines().addSizes(rows * width, cols, source.at, source.colStep, x, sums.at);
  const result = listOf(rows, (i) => sums.re(i, 0) + sums.im(i, 0));
  release(x);
  return result;
}

/** The golden ratio less 1, whose multiples have fractional parts with no pattern that a matrix is likely to share. */
export const GOLDEN_FRACTION = 0.6180339887498949;

/** A new column with these sizes, each times a fixed but irregular factor whose size is between ½ and 1. */
export function irregularColumn(sizes: readonly number[], width: Width): Block {
  const column = reserveBlock(sizes.length, 1, width);
  for (let i = 0; i < sizes.length; i++) {
    const fraction = ((i + 1) * (i + 1) * GOLDEN_FRACTION) % 1;
    column.set(i, 0, sizes[i] * (fraction < 0.5 ? fraction - 1 : fraction));
  }
  return column;
}
