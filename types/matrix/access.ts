import type { DType, Scalar, ScalarLike } from '../dtype.js';
import type { Check, FlatIndex, Index, IsBelow } from '../rules/bounds.js';
import type { Mismatch, Mutable } from '../rules/constraints.js';
import type { DimMul } from '../sizes/arithmetic.js';
import type { Dim, ShapeText, SizeText } from '../sizes/dim.js';
import type { Labels } from '../sizes/labelled.js';

/** Entry K of a vector, or a Mismatch if the literals show that there is none. */
export type Coordinate<
  Name extends string,
  K extends number,
  T extends DType,
  R extends Dim,
  C extends Dim,
> = R extends unknown
  ? C extends unknown
    ? 1 extends Labels.Without<R | C>
      ? Check<IsBelow<K, DimMul<R, C>>, `${Name}: index ${K} is outside a size of ${SizeText<DimMul<R, C>>}`, Scalar<T>>
      : Mismatch<`${Name}: ${ShapeText<R, C>} is not a vector`>
    : never
  : never;

/** Sizes, strides and single entries. Indices start at 0, and a single index counts down each column in turn. */
export interface MatrixAccess<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The number of entries.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 3).size; // => 6
   * ```
   */
  readonly size: NoInfer<DimMul<R, C>>;
  /**
   * The numbers of rows and columns.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 3).shape; // => [2, 3]
   * ```
   */
  readonly shape: readonly [nrows: R, ncols: C];
  /**
   * The distances in memory from one row to the next, and from one column to the next, counted in entries. An owned
   * matrix has `[1, nrows]`.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(4, 3);
   * a.strides; // => [1, 4]
   * a.view(0, 0, 2, 3, [2, 1]).strides; // => [2, 4]
   * ```
   */
  readonly strides: readonly [rows: number, columns: number];

  /**
   * The first entry of a column or row vector. To write it, use `set(0, value)`.
   *
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([5, 6, 7, 8]).x; // => 5
   * ```
   */
  readonly x: Coordinate<'x', 0, T, R, C>;
  /**
   * The second entry of a column or row vector.
   *
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([5, 6, 7, 8]).y; // => 6
   * ```
   */
  readonly y: Coordinate<'y', 1, T, R, C>;
  /**
   * The third entry of a column or row vector.
   *
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([5, 6, 7, 8]).z; // => 7
   * ```
   */
  readonly z: Coordinate<'z', 2, T, R, C>;
  /**
   * The fourth entry of a column or row vector.
   *
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([5, 6, 7, 8]).w; // => 8
   * ```
   */
  readonly w: Coordinate<'w', 3, T, R, C>;

  /**
   * Entry `k` of a vector, or of a matrix counted down each column in turn.
   *
   * @shapes R×C gives a number
   * @throws `RangeError` outside the matrix.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.get(1); // => 3
   * a.get(0, 1); // => 2
   * ```
   */
  get<K extends number>(k: FlatIndex<'get', K, R, C>): Scalar<T>;
  /**
   * The entry in row `i` and column `j`, counted from 0.
   *
   * @shapes R×C gives a number
   * @throws `RangeError` outside the matrix.
   */
  get<I extends number, J extends number>(i: Index<'get', I, R>, j: Index<'get', J, C>): Scalar<T>;

  /**
   * The entry that `get(i, j)` or `get(i)` gives, or `undefined` outside the matrix.
   *
   * @shapes R×C gives a number or `undefined`
   * @param i - The row. Without `j`, it counts the entries down each column in turn.
   * @param j - The column.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.tryGet(1, 0); // => 3
   * a.tryGet(2, 0); // => undefined
   * ```
   */
  tryGet(i: number, j?: number): Scalar<T> | undefined;

  /**
   * Writes entry `k` of a vector, or of a matrix counted down each column in turn.
   *
   * @shapes R×C is updated in place
   * @throws `RangeError` outside the matrix.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.set(1, 5);
   * a.set(0, 1, 7);
   * a; // => [[0, 7], [5, 0]]
   * ```
   */
  set<K extends number>(this: Mutable<'set'>, k: FlatIndex<'set', K, R, C>, value: ScalarLike<T>): void;
  /**
   * Writes the entry in row `i` and column `j`.
   *
   * @shapes R×C is updated in place
   * @throws `RangeError` outside the matrix.
   */
  set<I extends number, J extends number>(
    this: Mutable<'set'>,
    i: Index<'set', I, R>,
    j: Index<'set', J, C>,
    value: ScalarLike<T>,
  ): void;

  /**
   * The row and column of the entry that `get(k)` reads.
   *
   * @shapes R×C gives a row index and a column index
   * @throws `RangeError` outside the matrix.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 3).vectorToMatrixIndex(4); // => [0, 2]
   * ```
   */
  vectorToMatrixIndex<K extends number>(k: FlatIndex<'vectorToMatrixIndex', K, R, C>): [i: number, j: number];
}
