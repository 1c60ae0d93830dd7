// The run-time twins of types/rules/bounds.ts, with the same sentences.
import { allocate } from '../storage/allocation.js';
import { type Dense, positionOf } from '../storage/dense.js';
import type { Layout } from '../storage/layout.js';
import { checkDtype } from './mixing.js';
import { describe } from './values.js';

export function checkSize(op: string, size: number, noun: string = 'size', least: number = 0): number {
  // Adding 0 turns −0 into 0.
  if (Number.isSafeInteger(size) && size >= least) return size + 0;
  throw new RangeError(`${op}: ${noun} ${describe(size)} is not a whole number from ${least} up`);
}

export function isIndex(index: number, size: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < size;
}

export function checkIndex(op: string, index: number, size: number): number {
  if (isIndex(index, size)) return index;
  throw outside(op, index, size);
}

function outside(op: string, index: number, size: number): RangeError {
  return new RangeError(`${op}: index ${describe(index)} is outside a size of ${size}`);
}

/** Checks that `length` consecutive indices from `start` lie below `size`. */
export function requireSpan(op: string, start: number, length: number, size: number): void {
  if (isIndex(start, size - length + 1)) return;
  throw new RangeError(`${op}: a span of ${length} from index ${describe(start)} does not fit in a size of ${size}`);
}

/** A matrix of zeros, for sizes and a type that come from the caller. */
export function allocateChecked(op: string, nrows: number, ncols: number, dtype: unknown): Dense {
  return allocate(checkDtype(op, dtype), checkSize(op, nrows), checkSize(op, ncols), op);
}

/** The position of entry (i, j). It is written out, so that V8 has room to inline several into a user's loop. */
export function locate(op: string, { layout }: Dense, i: number, j: number): number {
  const isWhole = typeof i === 'number' && typeof j === 'number' && i >>> 0 === i && j >>> 0 === j;
  if (!(isWhole && i < layout.nrows && j < layout.ncols)) refusePlace(op, layout, i, j);
  return layout.offset + i * layout.rowStep + j * layout.colStep;
}

function refusePlace(op: string, m: Layout, i: number, j: number): never {
  throw outside(op, ...(isIndex(i, m.nrows) ? ([j, m.ncols] as const) : ([i, m.nrows] as const)));
}

/** The position of entry k, counted down each column in turn. */
export function locateFlat(op: string, m: Dense, k: number): number {
  const { nrows } = m;
  checkIndex(op, k, nrows * m.ncols);
  return k < nrows ? positionOf(m, k, 0) : positionOf(m, k % nrows, Math.floor(k / nrows));
}
