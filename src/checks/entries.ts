// Values from the caller, on their way to becoming entries.
import type { DType } from '../../types/dtype.js';
import { isComplexLike } from '../complex/checks.js';
import { rounded } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { complexOf, realOf, widthOf } from '../storage/dtype.js';
import { type Entry, writeEntry } from '../storage/entry.js';
import { repeated } from '../storage/windows.js';
import { describe } from './values.js';

/** A value that a matrix of this type can hold. A whole number beyond 32 bits wraps in `'i32'`; a fraction is refused. */
export function checkEntry(op: string, dtype: DType, value: unknown): Entry {
  const fits =
    typeof value === 'number'
      ? dtype !== 'i32' || Number.isInteger(value)
      : widthOf(dtype) === 2 && isComplexLike(value);
  if (fits) return value as Entry;
  throw notAnEntry(op, dtype, value);
}

export function notAnEntry(op: string, dtype: DType, value: unknown): TypeError {
  if (typeof value === 'number') return new TypeError(`${op}: ${value} is not a whole number, as i32 needs`);
  if (isComplexLike(value))
    return new TypeError(`${op}: cannot store a complex number in ${dtype}; use '${complexOf(dtype)}' entries`);
  return new TypeError(`${op}: ${describe(value)} is not a number`);
}

/** Fills a new matrix from a function, down each column in turn. */
export function tabulate(op: string, out: Dense, f: (i: number, j: number) => unknown): Dense {
  const { dtype, nrows, ncols, data, rowStep, colStep, offset } = out;
  const takesAnyNumber = dtype === 'f64' || dtype === 'f32';
  for (let j = 0; j < ncols; j++) {
    for (let i = 0, p = offset + j * colStep; i < nrows; i++, p += rowStep) {
      const value = f(i, j);
      if (takesAnyNumber && typeof value === 'number') data[p] = value;
      else writeEntry(out, p, checkEntry(op, dtype, value));
    }
  }
  return rounded(out);
}

/** A checked scalar for a matrix of the given type, as a `repeated` operand. It is real if the value is. */
export function constant(op: string, dtype: DType, value: unknown): Dense {
  const entry = checkEntry(op, dtype, value);
  if (typeof entry !== 'number') return repeated(dtype, entry.re, entry.im);
  return repeated(realOf(dtype), dtype === 'i32' ? entry | 0 : entry, 0);
}
