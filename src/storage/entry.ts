// Single entries, between a matrix's storage and the values that users see.
import type { ComplexLike } from '../../types/complex.js';
import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import { allocateLike } from './allocation.js';
import { copyInto } from './copying.js';
import { attached, type Dense, positionOf } from './dense.js';
import { isSingle, widthOf } from './dtype.js';
import { diagonalOf, scalar } from './windows.js';

export type Entry = number | ComplexLike;

export function readEntry(m: Dense, position: number): Scalar<DType> {
  const { data, dtype } = attached(m);
  return widthOf(dtype) === 2 ? new Complex(data[position], data[position + 1]) : data[position];
}

/** Writes a value that has passed `checkEntry`. */
export function writeEntry(m: Dense, position: number, value: Entry): void {
  const { data, dtype } = m;
  const re = typeof value === 'number' ? value : value.re;
  data[position] = isSingle(dtype) ? Math.fround(re) : re;
  if (widthOf(dtype) === 1) return;
  const im = typeof value === 'number' ? 0 : value.im;
  data[position + 1] = isSingle(dtype) ? Math.fround(im) : im;
}

export function entryAt(m: Dense, i: number, j: number): Scalar<DType> {
  return readEntry(m, positionOf(m, i, j));
}

/** The imaginary part of the entry at a position, which is 0 in a real matrix. */
export function imagAt(m: Dense, position: number): number {
  return widthOf(m.dtype) === 2 ? m.data[position + 1] : 0;
}

/** The identity with the shape and type of `m`. */
export function identityLike(m: Dense): Dense {
  const identity = allocateLike(m);
  copyInto(scalar(1), diagonalOf(identity));
  return identity;
}

/** The row and column of entry k. */
export function unflatten(m: Dense, k: number): [i: number, j: number] {
  return [k % m.nrows, Math.floor(k / m.nrows)];
}
