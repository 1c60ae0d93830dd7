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
   *
   * @shapes R×C gives a record
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, NaN]]).toJSON(); // => { version: 1, dtype: 'f64', shape: [2, 2], data: [1, 3, 2, 'NaN'] }
   * ```
   */
  toJSON(): StoredMatrix<T, R, C>;
}

/** Reading a matrix from JSON. */
export interface MatrixJsonFactories {
  /**
   * The matrix that `toJSON` stored, from the result of `JSON.parse`. Test its `dtype` to narrow it.
   *
   * @shapes A stored R×C gives R×C, with both sizes `Dynamic` in its type
   * @throws `ParseError` if the value is not in that format.
   * @throws `RangeError` if it claims more than 2^26 entries.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const text = JSON.stringify(Matrix.identity(2));
   * const a = Matrix.fromJSON(JSON.parse(text)); // => [[1, 0], [0, 1]]
   * a.dtype; // => 'f64'
   * ```
   */
  fromJSON(json: unknown): Loaded<undefined>;
  /**
   * The matrix that `toJSON` stored, checked against the options. It must have the given `shape`, and its entries must
   * fit the given `dtype` with no rounding.
   *
   * @shapes A stored R×C gives R×C, with the sizes of `shape` in its type
   * @throws `ParseError` if the value is not in that format.
   * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const text = JSON.stringify(Matrix.identity(2));
   * const a = Matrix.fromJSON(JSON.parse(text), { shape: [2, 2], dtype: 'f64' }); // Matrix<'f64', 2, 2>
   * a; // => [[1, 0], [0, 1]]
   * ```
   */
  fromJSON<const Options extends ReadOptions | undefined>(
    json: unknown,
    options: Options & WholeShape<'fromJSON', Options>,
  ): Loaded<Options>;
}
