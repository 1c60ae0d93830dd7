// What a sparse matrix holds, with its shape erased, and the checks of one as an argument. class.ts adds the methods.
import type { DType } from '../../types/dtype.js';
import {
  type Compressed,
  compressedOver,
  firstEntry,
  largestStoredPart,
  valueAt,
  widen,
} from '../kernel/sparse/compressed.js';
import {
  checkDtype,
  type Dense,
  describe,
  isDense,
  isSingle,
  operand,
  owned,
  refuseEntry,
  requireFloating,
  shapeText,
  widthOf,
} from '../matrix/index.js';

/** Marks sparse matrices from every copy of the package. Copies read each other's fields, so new ones need a new key. */
export const SPARSE_BRAND: unique symbol = /* @__PURE__ */ Symbol.for('conformable.sparse.1');

export interface Stored {
  readonly dtype: DType;
  /** Single precision is held in doubles that are rounded to it. */
  readonly entries: Compressed;
}

export interface Sparse extends Stored {
  readonly nrows: number;
  readonly ncols: number;
}

export function isSparse(value: unknown): value is Sparse {
  return (value as { readonly [SPARSE_BRAND]?: unknown } | null | undefined)?.[SPARSE_BRAND] === true;
}

export function sparseOperand(op: string, value: unknown): Sparse {
  if (isSparse(value)) return value;
  const got = isDense(value) ? `a dense ${shapeText(value)} one; use SparseMatrix.fromDense()` : describe(value);
  throw new TypeError(`${op}: expected a sparse matrix, got ${got}`);
}

export function eitherOperand(op: string, value: unknown): Sparse | Dense {
  return isSparse(value) ? value : operand(op, value);
}

export function checkFloatType(op: string, given: unknown): DType {
  const dtype = checkDtype(op, given);
  requireFloating(op, { dtype });
  return dtype;
}

/** These entries in a type that is at least as wide. */
export function storedAs(dtype: DType, entries: Compressed): Stored {
  const a = widen(entries, widthOf(dtype));
  return { dtype, entries: isSingle(dtype) ? compressedOver(a, a.width, a.values.map(Math.fround)) : a };
}

/** The stored entries as a dense column in double precision, to be read. */
export function valuesOf({ rows, values, width }: Compressed): Dense {
  return owned(width === 2 ? 'c128' : 'f64', rows.length, 1, values);
}

/** Refuses the first entry, column by column, that has a part that is NaN or infinite. */
export function requireFiniteEntries(op: string, a: Compressed): Compressed {
  if (largestStoredPart(a) < Infinity) return a;
  const position = Math.floor(a.values.findIndex((part) => !Number.isFinite(part)) / a.width);
  const [i, j] = firstEntry(a, (p) => p === position) as number[];
  const { re, im } = valueAt(a, position);
  return refuseEntry(op, i, j, Number.isFinite(re) ? im : re);
}
