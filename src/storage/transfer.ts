// Moves matrices into the kernel's arena and back. Call these inside `withScratch`.
import type { DType } from '../../types/dtype.js';
import { largestPart } from '../kernel/blas/entries.js';
import { heap } from '../kernel/machine/arena.js';
import { type Block, reserveBlock, type Width } from '../kernel/machine/block.js';
import { allocate, owned, plainData } from './allocation.js';
import { conjugateInPlace, copyInto } from './copying.js';
import { type Dense, denseOver } from './dense.js';
import { realOf, widthOf } from './dtype.js';
import { layoutOf, PLAIN_LIMIT, tagOf } from './layout.js';
import { type Data, memoryOver } from './memory.js';
import { fromPacked, gathered, isPacked, roundPacked } from './packed.js';

/** Up to this many doubles a loop beats a call to `set`. */
const BULK_LENGTH = 48;

/** A block as a matrix, until the next allocation. It ignores the block's sign. */
export function windowOnBlock(block: Block, data: Data = heap): Dense {
  const { at, rows, cols, rowStep, colStep, width } = block;
  return denseOver(
    layoutOf(width === 2 ? 'c128' : 'f64', rows, cols, 'view-mut', at, rowStep, colStep),
    memoryOver(data, false),
  );
}

/** A column-major copy in double precision. A width of 2 makes a real matrix complex. */
export function load(m: Dense, width: Width = widthOf(m.dtype)): Block {
  const block = reserveBlock(m.nrows, m.ncols, width);
  if (width === widthOf(m.dtype) && isPacked(m)) loadPacked(m.data as number[], block);
  else if (width === 1 && m.tag > 0) loadPacked(gathered(m), block);
  else copyInto(m, windowOnBlock(block));
  return block;
}

function loadPacked(x: number[], { at, rows, cols, colStep, width }: Block): void {
  const length = rows * width;
  if (colStep === length && x.length > BULK_LENGTH) return heap.set(x, at);
  for (let j = 0, k = 0; j < cols; j++, at += colStep) {
    for (let i = 0; i < length; i++) heap[at + i] = x[k++];
  }
}

/** The doubles of a block of at most `PLAIN_LIMIT`, packed. */
function packedFrom({ at, rows, cols, rowStep, colStep, width, sign }: Block): number[] {
  const z = plainData(rows * cols * width);
  if (rowStep === width && colStep === rows * width && sign > 0) {
    for (let k = 0; k < z.length; k++) z[k] = heap[at + k];
    return z;
  }
  for (let j = 0, k = 0; j < cols; j++, at += colStep) {
    for (let i = 0, p = at; i < rows; i++, p += rowStep) {
      z[k++] = heap[p];
      if (width === 2) z[k++] = sign * heap[p + 1];
    }
  }
  return z;
}

export function refuseEntry(op: string, i: number, j: number, value: number): never {
  throw new RangeError(`${op}: entry (${i}, ${j}) is ${value}`);
}

/** Refuses the first entry, column by column, that has a part that is NaN or infinite. */
export function requireFinite(op: string, block: Block): Block {
  if (largestPart(block) < Infinity) return block;
  for (let j = 0; j < block.cols; j++) {
    for (let i = 0; i < block.rows; i++) {
      for (const part of [block.re(i, j), block.im(i, j)]) if (!Number.isFinite(part)) refuseEntry(op, i, j, part);
    }
  }
  return block;
}

/** `load`, for the input of a factorization. */
export function loadFinite(op: string, m: Dense, width?: Width): Block {
  return requireFinite(op, load(m, width));
}

/** An owned copy of any view of a block. By default it stays in double precision, so that `load` restores it exactly. */
export function store(block: Block, dtype: DType = block.width === 2 ? 'c128' : 'f64'): Dense {
  const { rows, cols, width } = block;
  if (width === 1 && tagOf(dtype, rows, cols) > 0) return fromPacked(dtype, rows, cols, packedFrom(block));
  if (width === widthOf(dtype) && rows * cols * width <= PLAIN_LIMIT) {
    return owned(dtype, rows, cols, roundPacked(realOf(dtype), packedFrom(block)));
  }
  const result = copyInto(windowOnBlock(block), allocate(dtype, rows, cols));
  return block.sign < 0 ? conjugateInPlace(result) : result;
}
