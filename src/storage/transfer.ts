// Moves matrices into the kernel's arena and back. Call these inside `withScratch`.
import type { DType } from '../../types/dtype.js';
import { heap } from '../kernel/arena.js';
import { largestPart } from '../kernel/blas/entries.js';
import { type Block, reserveBlock, type Width } from '../kernel/block.js';
import { conjugateInPlace, copyInto } from './copying.js';
import { allocate, type Data, Dense, widthOf } from './dense.js';

/** A block as a matrix, until the next allocation. It ignores the block's sign. */
export function windowOnBlock(block: Block, data: Data = heap): Dense {
  const { at, rows, cols, rowStep, colStep, width } = block;
  return new Dense(width === 2 ? 'c128' : 'f64', rows, cols, 'view-mut', data, at, rowStep, colStep, false);
}

/** A column-major copy in double precision. A width of 2 makes a real matrix complex. */
export function load(m: Dense, width: Width = widthOf(m.dtype)): Block {
  const block = reserveBlock(m.nrows, m.ncols, width);
  copyInto(m, windowOnBlock(block));
  return block;
}

export function requireFinite(op: string, block: Block): Block {
  if (largestPart(block) < Infinity) return block;
  throw new RangeError(`${op}: the matrix holds NaN or Infinity`);
}

/** `load`, for the input of a factorization. */
export function loadFinite(op: string, m: Dense, width?: Width): Block {
  return requireFinite(op, load(m, width));
}

/** An owned copy of any view of a block. By default it stays in double precision, so that `load` restores it exactly. */
export function store(block: Block, dtype: DType = block.width === 2 ? 'c128' : 'f64'): Dense {
  const result = copyInto(windowOnBlock(block), allocate(dtype, block.rows, block.cols));
  return block.sign < 0 ? conjugateInPlace(result) : result;
}
