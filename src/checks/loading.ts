// The checks that every way in shares: files, stored JSON and schemas.
import type { DType } from '../../types/dtype.js';
import type { ReadOptions } from '../../types/loading.js';
import { ShapeError } from '../errors.js';
import { copyOf } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { isSingle, widthOf } from '../storage/dtype.js';
import { checkNamedOptions } from './arguments.js';
import { checkSize } from './bounds.js';
import { checkDtype } from './mixing.js';
import { describe } from './values.js';

export function checkReadOptions(op: string, options: ReadOptions): void {
  checkNamedOptions(op, options, '{ shape, dtype, maxEntries }');
  checkDtype(op, options.dtype);
}

/** Holds the shape that an input claims against the options. Call it before allocating or looping. */
export function checkClaim(op: string, nrows: number, ncols: number, options: ReadOptions): void {
  const { shape = [null, null], maxEntries = 2 ** 26 } = options;
  // Each size counts alone too: a 10^15×0 matrix has no entries, but a loop over its rows would never end.
  if (!(Math.max(nrows, ncols, nrows * ncols) <= maxEntries)) {
    throw new RangeError(`${op}: ${nrows}×${ncols} is more than maxEntries, ${describe(maxEntries)}`);
  }
  if (shape?.length !== 2) throw new TypeError(`${op}: shape is not [nrows, ncols]`);
  const [rows, cols] = Array.from(shape, (size) => (size === null ? size : checkSize(op, size)));
  if ((rows ?? nrows) !== nrows || (cols ?? ncols) !== ncols) {
    throw new ShapeError(`${op}: expected ${rows ?? '?'}×${cols ?? '?'}, got ${nrows}×${ncols}`);
  }
}

/**
 * Whether a type holds the real (0) or imaginary (1) part of an entry. Decimal text has no precision of its own, so it
 * may be rounded to single precision, short of overflowing.
 */
export function holds(dtype: DType, value: number, part: number, isDecimal: boolean): boolean {
  if (part >= widthOf(dtype)) return value === 0;
  if (dtype === 'i32') return value === (value | 0);
  const stored = isSingle(dtype) ? Math.fround(value) : value;
  return Object.is(stored, value) || (isDecimal && Number.isFinite(stored));
}

/** An owned matrix that was just read, in the type that was asked for. */
export function convertLoaded(op: string, m: Dense, wanted: DType = m.dtype, isDecimal: boolean = false): Dense {
  if (wanted === m.dtype) return m;
  const dtype = checkDtype(op, wanted);
  const width = widthOf(m.dtype);
  const lost = m.data.findIndex((value, k) => !holds(dtype, value, k % width, isDecimal));
  if (lost < 0) return copyOf(m, dtype);
  const k = Math.floor(lost / width);
  const place = `(${k % m.nrows}, ${Math.floor(k / m.nrows)})`;
  throw new TypeError(`${op}: ${dtype} cannot hold ${m.data[lost]}${lost % width ? 'i' : ''} at ${place}`);
}
