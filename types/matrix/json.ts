import type { DType } from '../dtype.js';
import type { Loaded, ReadOptions, WholeShape } from '../loading.js';
import type { Dim } from '../sizes/dim.js';

/** A matrix as plain JSON. The format is stable: every later release reads version 1. */
export interface StoredMatrix<T extends DType = DType, R extends Dim = Dim, C extends Dim = Dim> {
  /** The version of the format. */
  version: 1;
  /** The entry type. */
  dtype: T;
  /** The numbers of rows and columns. */
  shape: [nrows: R, ncols: C];
  /** The entries, column by column. A complex one takes two places, `re` and `im`. Strings stand for what JSON lacks. */
  data: (number | 'NaN' | 'Infinity' | '-Infinity' | '-0')[];
}

/** Storing a matrix as JSON. */
export interface MatrixJson<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The form that `JSON.stringify` writes and `Matrix.fromJSON` reads. It keeps every value, NaN, infinities and −0
   * included.
   */
  toJSON(): StoredMatrix<T, R, C>;
}

/** Reading a matrix from JSON. */
export interface MatrixJsonFactories {
  /**
   * The matrix that `toJSON` stored, from the result of `JSON.parse`. Test its `dtype` to narrow it.
   *
   * @throws `ParseError` if the value is not in that format.
   * @throws `RangeError` if it claims more than 2^26 entries.
   */
  fromJSON(json: unknown): Loaded<undefined>;
  /**
   * The matrix that `toJSON` stored, which must have the given shape, or fit the given entry type with no rounding.
   *
   * @throws `ParseError` if the value is not in that format.
   * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const text = JSON.stringify(Matrix.identity(3));
   * const a = Matrix.fromJSON(JSON.parse(text), { shape: [3, 3], dtype: 'f64' }); // Matrix<'f64', 3, 3>
   * console.log(a.get(2, 2)); // 1
   * ```
   */
  fromJSON<const Options extends ReadOptions | undefined>(
    json: unknown,
    options: Options & WholeShape<'fromJSON', Options>,
  ): Loaded<Options>;
}
