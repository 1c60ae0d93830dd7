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

/** The layout, and single entries. Indices start at 0, and a single index counts down each column in turn. */
export interface MatrixAccess<T extends DType, R extends Dim, C extends Dim> {
  /** The number of entries. */
  readonly size: NoInfer<DimMul<R, C>>;
  /** The numbers of rows and columns. */
  readonly shape: readonly [nrows: R, ncols: C];
  /** How many entries apart in memory the rows are, and the columns. An owned matrix has `[1, nrows]`. */
  readonly strides: readonly [rows: number, columns: number];

  /** The first entry of a column or row vector. To write it, use `set(0, value)`. */
  readonly x: Coordinate<'x', 0, T, R, C>;
  /** The second entry of a column or row vector. */
  readonly y: Coordinate<'y', 1, T, R, C>;
  /** The third entry of a column or row vector. */
  readonly z: Coordinate<'z', 2, T, R, C>;
  /** The fourth entry of a column or row vector. */
  readonly w: Coordinate<'w', 3, T, R, C>;

  /**
   * Entry `k` of a vector, or of a matrix counted down each column in turn.
   *
   * @throws `RangeError` outside the matrix.
   */
  get<K extends number>(k: FlatIndex<'get', K, R, C>): Scalar<T>;
  /**
   * The entry in row `i` and column `j`, counted from 0.
   *
   * @throws `RangeError` outside the matrix.
   */
  get<I extends number, J extends number>(i: Index<'get', I, R>, j: Index<'get', J, C>): Scalar<T>;

  /** The entry that `get(i, j)` or `get(i)` gives, or `undefined` outside the matrix. */
  tryGet(i: number, j?: number): Scalar<T> | undefined;

  /**
   * Writes entry `k` of a vector, or of a matrix counted down each column in turn.
   *
   * @throws `RangeError` outside the matrix.
   */
  set<K extends number>(this: Mutable<'set'>, k: FlatIndex<'set', K, R, C>, value: ScalarLike<T>): void;
  /**
   * Writes the entry in row `i` and column `j`.
   *
   * @throws `RangeError` outside the matrix.
   */
  set<I extends number, J extends number>(
    this: Mutable<'set'>,
    i: Index<'set', I, R>,
    j: Index<'set', J, C>,
    value: ScalarLike<T>,
  ): void;

  /** The row and column of the entry that `get(k)` reads. */
  vectorToMatrixIndex<K extends number>(k: FlatIndex<'vectorToMatrixIndex', K, R, C>): [i: number, j: number];
}
