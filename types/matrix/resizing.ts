import type { AxisParts } from '../axes/parts.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Against, Check, Gap, Index, Size, Span, Unnamed } from '../rules/bounds.js';
import type { OneColumn } from '../rules/constraints.js';
import type { DimAdd, DimMin, DimMul, DimSub } from '../sizes/arithmetic.js';
import type { Decimal } from '../sizes/decimal.js';
import type { Dim, ShapeText } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';

/** A list of indices below the given size. Entries of another axis are refused together, in one error. */
// The rule comes before X, because the compiler cuts short the end of a long type.
export type Indices<Op extends string, X extends ArrayLike<number>, Size extends Dim> = Unnamed<
  Op,
  AxisParts.OwnIndex<Op, X[number], Size, { readonly [K in keyof X & `${number}`]: Index<Op, X[K] & number, Size> }> & X
>;

/** The first literal that a list holds twice. */
export type Repeated<X, Seen = never> = X extends readonly [infer I extends number, ...infer Rest]
  ? IsProven<Rest, Decimal.Of<I> extends string ? 'yes' : 'no'> extends true
    ? I extends Seen
      ? I
      : Repeated<Rest, Seen | I>
    : Repeated<Rest, Seen>
  : never;

/** `'bad'` if the literals show that a list holds an index twice. */
export type IsDistinct<X> = X extends unknown ? ([Repeated<X>] extends [never] ? 'ok' : 'bad') : never;

/** A list of distinct indices below the given size. */
export type DistinctIndices<Op extends string, X extends ArrayLike<number>, Size extends Dim> = Unnamed<
  Op,
  Indices<Op, X, Size> & Check<IsDistinct<X>, `${Op}: index ${Repeated<X>} is repeated`>
>;

/** `'bad'` if the literals show that the two shapes have different numbers of entries. */
export type IsSameCount<R extends Dim, C extends Dim, R2 extends Dim, C2 extends Dim> = R2 extends unknown
  ? C2 extends unknown
    ? Against<DimMul<R2, C2>, R, C>['count']
    : never
  : never;

/** New matrices made of this one's entries. Where a method adds entries, they are `value`, or 0 by default. */
export interface MatrixResizing<T extends DType, R extends Dim, C extends Dim> {
  /** The entries (k, k), copied to a column vector. The matrix need not be square. */
  diagonal(): Matrix<T, DimMin<R, C>, 1>;

  /** A copy with zeros below the diagonal. */
  upperTriangle(): Matrix<T, R, C>;

  /** A copy with zeros above the diagonal. */
  lowerTriangle(): Matrix<T, R, C>;

  /** A copy of the given rows, in the given order. An index may repeat. */
  selectRows<const X extends ArrayLike<number>>(indices: Indices<'selectRows', X, R>): Matrix<T, X['length'], C>;

  /** A copy of the given columns, in the given order. An index may repeat. */
  selectColumns<const X extends ArrayLike<number>>(indices: Indices<'selectColumns', X, C>): Matrix<T, R, X['length']>;

  /** A copy without row `i`. */
  removeRow<I extends number>(i: Index<'removeRow', I, R>): Matrix<T, DimSub<R, 1>, C>;

  /** A copy without the `n` rows that start at row `i`. */
  removeRows<I extends number, N extends Dim>(i: I, n: Span<'removeRows', I, N, R>): Matrix<T, DimSub<R, N>, C>;

  /**
   * A copy without the given rows, which may be listed in any order.
   *
   * @throws `RangeError` if an index is repeated.
   */
  removeRowsAt<const X extends ArrayLike<number>>(
    indices: DistinctIndices<'removeRowsAt', X, R>,
  ): Matrix<T, DimSub<R, X['length']>, C>;

  /** A copy without column `j`. */
  removeColumn<J extends number>(j: Index<'removeColumn', J, C>): Matrix<T, R, DimSub<C, 1>>;

  /** A copy without the `n` columns that start at column `j`. */
  removeColumns<J extends number, N extends Dim>(j: J, n: Span<'removeColumns', J, N, C>): Matrix<T, R, DimSub<C, N>>;

  /**
   * A copy without the given columns, which may be listed in any order.
   *
   * @throws `RangeError` if an index is repeated.
   */
  removeColumnsAt<const X extends ArrayLike<number>>(
    indices: DistinctIndices<'removeColumnsAt', X, C>,
  ): Matrix<T, R, DimSub<C, X['length']>>;

  /** A copy with a new row `i`, filled with `value` or 0. An `i` of `nrows` appends. */
  insertRow<I extends number>(i: Gap<'insertRow', I, R>, value?: ScalarLike<T>): Matrix<T, DimAdd<R, 1>, C>;

  /** A copy with `n` new rows from row `i`, filled with `value` or 0. */
  insertRows<I extends number, N extends Dim>(
    i: Gap<'insertRows', I, R>,
    n: Size<'insertRows', N>,
    value?: ScalarLike<T>,
  ): Matrix<T, DimAdd<R, N>, C>;

  /** A copy with a new column `j`, filled with `value` or 0. A `j` of `ncols` appends. */
  insertColumn<J extends number>(j: Gap<'insertColumn', J, C>, value?: ScalarLike<T>): Matrix<T, R, DimAdd<C, 1>>;

  /** A copy with `n` new columns from column `j`, filled with `value` or 0. */
  insertColumns<J extends number, N extends Dim>(
    j: Gap<'insertColumns', J, C>,
    n: Size<'insertColumns', N>,
    value?: ScalarLike<T>,
  ): Matrix<T, R, DimAdd<C, N>>;

  /** A copy of a column vector with one more entry at its end. Unlike an array's `push`, it leaves the vector alone. */
  push(this: OneColumn<'push', R, C>, value: ScalarLike<T>): Matrix<T, DimAdd<R, 1>, 1>;

  /** A copy cut or padded with `value` or 0 at the bottom and right. Each entry keeps its (i, j): compare `reshape`. */
  resize<R2 extends Dim, C2 extends Dim>(
    nrows: Size<'resize', R2>,
    ncols: Size<'resize', C2>,
    value?: ScalarLike<T>,
  ): Matrix<T, R2, C2>;

  /** A copy cut or padded with `value` or 0 at the bottom. */
  resizeVertically<R2 extends Dim>(nrows: Size<'resizeVertically', R2>, value?: ScalarLike<T>): Matrix<T, R2, C>;

  /** A copy cut or padded with `value` or 0 at the right. */
  resizeHorizontally<C2 extends Dim>(ncols: Size<'resizeHorizontally', C2>, value?: ScalarLike<T>): Matrix<T, R, C2>;

  /**
   * A copy with the same entries in another shape. They are read and written down each column in turn, as in MATLAB
   * and unlike NumPy's default.
   *
   * @throws `ShapeError` if the number of entries would change.
   *
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([1, 2, 3, 4, 5, 6]);
   * v.reshape(2, 3).toArray(); // [[1, 3, 5], [2, 4, 6]]
   * v.reshape(2, 2); // error: cannot reshape 6×1 to 2×2
   * ```
   */
  reshape<R2 extends Dim, C2 extends Dim>(
    this: Check<IsSameCount<R, C, R2, C2>, `reshape: cannot reshape ${ShapeText<R, C>} to ${ShapeText<R2, C2>}`>,
    nrows: Size<'reshape', R2>,
    ncols: Size<'reshape', C2>,
  ): Matrix<T, R2, C2>;
}
