// Single entries, between a matrix's storage and the values that users see.
import type { ComplexLike } from '../../types/complex.js';
import type { DType, Scalar } from '../../types/dtype.js';
import { isComplexLike } from '../complex/checks.js';
import { Complex } from '../complex/index.js';
import { describe } from '../checks/index.js';
import { copyInto } from './copying.js';
import { allocateLike, attached, Dense, diagonalOf, positionOf, realOf, widthOf } from './dense.js';

export type Entry = number | ComplexLike;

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
  attached(m);
  return widthOf(m.dtype) === 2 ? new Complex(m.data[position], m.data[position + 1]) : m.data[position];
}

/** Writes a value that has passed `checkEntry`. */
export function writeEntry(m: Dense, position: number, value: Entry): void {
  const isReal = typeof value === 'number';
  m.data[position] = isReal ? value : value.re;
  if (widthOf(m.dtype) === 2) m.data[position + 1] = isReal ? 0 : value.im;
}

export function entryAt(m: Dense, i: number, j: number): Scalar<DType> {
  return readEntry(m, positionOf(m, i, j));
}

/** The imaginary part of the entry at a position, which is 0 in a real matrix. */
export function imagAt(m: Dense, position: number): number {
  return widthOf(m.dtype) === 2 ? m.data[position + 1] : 0;
}

/** Fills a new matrix from a function, down each column in turn. */
export function tabulate(op: string, out: Dense, f: (i: number, j: number) => unknown): Dense {
  for (let j = 0; j < out.ncols; j++) {
    for (let i = 0; i < out.nrows; i++) writeEntry(out, positionOf(out, i, j), checkEntry(op, out.dtype, f(i, j)));
  }
  return out;
}

/**
 * A checked scalar for a matrix of the given type, as an operand whose steps are 0, so that it stands for a matrix of
 * any shape. It is real if the value is, and stays in double precision.
 */
export function constant(op: string, dtype: DType, value: unknown): Dense {
  const entry = checkEntry(op, dtype, value);
  // Starting from NaN gives the array the same kind as a small matrix's, so loops see no new one.
  const data = [NaN, 0];
  const m = new Dense(typeof entry === 'number' ? realOf(dtype) : dtype, 1, 1, 'view', data, 0, 0, 0, false);
  writeEntry(m, 0, entry);
  if (dtype === 'i32') data[0] |= 0;
  return m;
}

/** A real `constant` that needs no check. */
export function scalar(value: number): Dense {
  return constant('', 'f64', value);
}

/** The identity with the shape and type of `m`. */
export function identityLike(m: Dense): Dense {
  const identity = allocateLike(m);
  copyInto(scalar(1), diagonalOf(identity));
  return identity;
}
