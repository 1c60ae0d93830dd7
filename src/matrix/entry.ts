// Single entries, between a matrix's storage and the values that users see.
import type { ComplexLike } from '../../types/complex.js';
import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import { describe } from './checks.js';
import { type Dense, widthOf } from './dense.js';

export type Entry = number | ComplexLike;

export function isComplexLike(value: unknown): value is ComplexLike {
  const parts = value as Partial<ComplexLike> | null | undefined;
  return typeof parts?.re === 'number' && typeof parts.im === 'number';
}

/** A value that a matrix of this type can hold. A whole number beyond 32 bits wraps in `'i32'`; a fraction is refused. */
export function checkEntry(op: string, dtype: DType, value: unknown): Entry {
  if (typeof value === 'number') {
    if (dtype !== 'i32' || Number.isInteger(value)) return value;
    throw new TypeError(`${op}: ${value} is not a whole number, as i32 needs`);
  }
  if (!isComplexLike(value)) throw new TypeError(`${op}: ${describe(value)} is not a number`);
  if (widthOf(dtype) === 2) return value;
  throw new TypeError(`${op}: cannot store a complex number in ${dtype}`);
}

export function readEntry(m: Dense, position: number): Scalar<DType> {
  return widthOf(m.dtype) === 2 ? new Complex(m.data[position], m.data[position + 1]) : m.data[position];
}

/** Writes a value that has passed `checkEntry`. */
export function writeEntry(m: Dense, position: number, value: Entry): void {
  const isReal = typeof value === 'number';
  m.data[position] = isReal ? value : value.re;
  if (widthOf(m.dtype) === 2) m.data[position + 1] = isReal ? 0 : value.im;
}
