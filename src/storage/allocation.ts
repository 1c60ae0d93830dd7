// New owned matrices, and the arrays that hold their entries.
import type { DType } from '../../types/dtype.js';
import { type Dense, denseOver } from './dense.js';
import { isSingle, widthOf } from './dtype.js';
import { ownedLayout, PLAIN_LIMIT } from './layout.js';
import { type Data, memoryOver } from './memory.js';
import type { Side } from './windows.js';

// Starting from a fraction makes V8 store raw doubles, and every slice inherits that.
const template = [0.5];
for (let k = 0; k < PLAIN_LIMIT; k++) template[k] = 0;

/** Doubles that are all 0 but for the first. The commonest lengths are literals, which V8 allocates with no call. */
export function plainData(length: number): number[] {
  if (length === 3) return [0.5, 0, 0];
  if (length === 4) return [0.5, 0, 0, 0];
  if (length === 16) return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  if (length === 9) return [0.5, 0, 0, 0, 0, 0, 0, 0, 0];
  return length === 2 ? [0.5, 0] : longerData(length);
}

function longerData(length: number): number[] {
  if (length === 6) return [0.5, 0, 0, 0, 0, 0];
  if (length === 8) return [0.5, 0, 0, 0, 0, 0, 0, 0];
  const data = template.slice(0, length);
  while (data.length < length) data.push(0);
  return data;
}

function zeroData(dtype: DType, length: number): Data {
  if (dtype === 'i32') return new Int32Array(length);
  if (length > PLAIN_LIMIT) return isSingle(dtype) ? new Float32Array(length) : new Float64Array(length);
  const data = plainData(length);
  if (length > 0) data[0] = 0;
  return data;
}

/** An owned matrix over column-major data. */
export function owned(dtype: DType, nrows: number, ncols: number, data: Data, foreign: boolean = false): Dense {
  return denseOver(ownedLayout(dtype, nrows, ncols), memoryOver(data, foreign));
}

/** Each size counts alone too: a 0×10¹⁵ matrix has no entries, but a loop over its columns would never end. */
export function requireWithinLimit(op: string, nrows: number, ncols: number): void {
  if (Math.max(nrows, ncols, nrows * ncols) > 2 ** 28) throw beyondLimit(op, nrows, ncols);
}

function beyondLimit(op: string, nrows: number, ncols: number): RangeError {
  return new RangeError(
    `${op}: ${nrows}×${ncols} has more than 2^28 ${nrows && ncols ? 'entries' : 'rows or columns'}`,
  );
}

/** An owned matrix of zeros, for sizes that are already known to be whole. */
export function allocate(dtype: DType, nrows: number, ncols: number, op: string = 'Matrix'): Dense {
  requireWithinLimit(op, nrows, ncols);
  return owned(dtype, nrows, ncols, zeroData(dtype, nrows * ncols * widthOf(dtype)));
}

/** A matrix of zeros with the shape of `m`, but for one side. */
export function allocateAlong(m: Dense, side: Side, size: number, dtype: DType = m.dtype): Dense {
  return side === 'nrows' ? allocate(dtype, size, m.ncols) : allocate(dtype, m.nrows, size);
}

/** A matrix of zeros with the shape of `m`. */
export function allocateLike(m: Dense, dtype: DType = m.dtype): Dense {
  return allocate(dtype, m.nrows, m.ncols);
}
