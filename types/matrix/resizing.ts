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
  /**
   * The entries (k, k), copied to a column vector. The matrix need not be square.
   *
   * @shapes R×C gives K×1, with K = min(R, C)
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).diagonal(); // => [1, 5]
   * ```
   */
  diagonal(): Matrix<T, DimMin<R, C>, 1>;

  /**
   * A copy with zeros below the diagonal.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).upperTriangle(); // => [[1, 2], [0, 4]]
   * ```
   */
  upperTriangle(): Matrix<T, R, C>;

  /**
   * A copy with zeros above the diagonal.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).lowerTriangle(); // => [[1, 0], [3, 4]]
   * ```
   */
  lowerTriangle(): Matrix<T, R, C>;

  /**
   * A copy of the given rows, in the given order. An index may repeat.
   *
   * @shapes R×C and K indices give K×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4], [5, 6]]).selectRows([2, 0]); // => [[5, 6], [1, 2]]
   * ```
   */
  selectRows<const X extends ArrayLike<number>>(indices: Indices<'selectRows', X, R>): Matrix<T, X['length'], C>;

  /**
   * A copy of the given columns, in the given order. An index may repeat.
   *
   * @shapes R×C and K indices give R×K
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).selectColumns([2, 0]); // => [[3, 1], [6, 4]]
   * ```
   */
  selectColumns<const X extends ArrayLike<number>>(indices: Indices<'selectColumns', X, C>): Matrix<T, R, X['length']>;

  /**
   * A copy without row `i`.
   *
   * @shapes R×C gives (R−1)×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4], [5, 6]]).removeRow(1); // => [[1, 2], [5, 6]]
   * ```
   */
  removeRow<I extends number>(i: Index<'removeRow', I, R>): Matrix<T, DimSub<R, 1>, C>;

  /**
   * A copy without the `n` rows that start at row `i`.
   *
   * @shapes R×C gives (R−n)×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 2, 3, 4]).removeRows(1, 2); // => [1, 4]
   * ```
   */
  removeRows<I extends number, N extends Dim>(i: I, n: Span<'removeRows', I, N, R>): Matrix<T, DimSub<R, N>, C>;

  /**
   * A copy without the given rows, which may be listed in any order.
   *
   * @shapes R×C and K indices give (R−K)×C
   * @throws `RangeError` if an index is repeated.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 2, 3, 4]).removeRowsAt([2, 0]); // => [2, 4]
   * ```
   */
  removeRowsAt<const X extends ArrayLike<number>>(
    indices: DistinctIndices<'removeRowsAt', X, R>,
  ): Matrix<T, DimSub<R, X['length']>, C>;

  /**
   * A copy without column `j`.
   *
   * @shapes R×C gives R×(C−1)
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).removeColumn(1); // => [[1, 3], [4, 6]]
   * ```
   */
  removeColumn<J extends number>(j: Index<'removeColumn', J, C>): Matrix<T, R, DimSub<C, 1>>;

  /**
   * A copy without the `n` columns that start at column `j`.
   *
   * @shapes R×C gives R×(C−n)
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3, 4]]).removeColumns(1, 2); // => [[1, 4]]
   * ```
   */
  removeColumns<J extends number, N extends Dim>(j: J, n: Span<'removeColumns', J, N, C>): Matrix<T, R, DimSub<C, N>>;

  /**
   * A copy without the given columns, which may be listed in any order.
   *
   * @shapes R×C and K indices give R×(C−K)
   * @throws `RangeError` if an index is repeated.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3, 4]]).removeColumnsAt([2, 0]); // => [[2, 4]]
   * ```
   */
  removeColumnsAt<const X extends ArrayLike<number>>(
    indices: DistinctIndices<'removeColumnsAt', X, C>,
  ): Matrix<T, R, DimSub<C, X['length']>>;

  /**
   * A copy with a new row, filled with `value` or 0.
   *
   * @shapes R×C gives (R+1)×C
   * @param i - The index of the new row. To append it, pass `nrows`.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).insertRow(1, 9); // => [[1, 2], [9, 9], [3, 4]]
   * ```
   */
  insertRow<I extends number>(i: Gap<'insertRow', I, R>, value?: ScalarLike<T>): Matrix<T, DimAdd<R, 1>, C>;

  /**
   * A copy with `n` new rows, filled with `value` or 0.
   *
   * @shapes R×C gives (R+n)×C
   * @param i - The index of the first new row. To append them, pass `nrows`.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 2]).insertRows(1, 3); // => [1, 0, 0, 0, 2]
   * ```
   */
  insertRows<I extends number, N extends Dim>(
    i: Gap<'insertRows', I, R>,
    n: Size<'insertRows', N>,
    value?: ScalarLike<T>,
  ): Matrix<T, DimAdd<R, N>, C>;

  /**
   * A copy with a new column, filled with `value` or 0.
   *
   * @shapes R×C gives R×(C+1)
   * @param j - The index of the new column. To append it, pass `ncols`.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).insertColumn(0, 9); // => [[9, 1, 2], [9, 3, 4]]
   * ```
   */
  insertColumn<J extends number>(j: Gap<'insertColumn', J, C>, value?: ScalarLike<T>): Matrix<T, R, DimAdd<C, 1>>;

  /**
   * A copy with `n` new columns, filled with `value` or 0.
   *
   * @shapes R×C gives R×(C+n)
   * @param j - The index of the first new column. To append them, pass `ncols`.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2]]).insertColumns(1, 3); // => [[1, 0, 0, 0, 2]]
   * ```
   */
  insertColumns<J extends number, N extends Dim>(
    j: Gap<'insertColumns', J, C>,
    n: Size<'insertColumns', N>,
    value?: ScalarLike<T>,
  ): Matrix<T, R, DimAdd<C, N>>;

  /**
   * A copy of a column vector with one more entry at its end. Unlike an array's `push`, it leaves the vector alone.
   *
   * @shapes N×1 gives (N+1)×1
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([1, 2]);
   * v.push(3); // => [1, 2, 3]
   * v; // => [1, 2]
   * ```
   */
  push(this: OneColumn<'push', R, C>, value: ScalarLike<T>): Matrix<T, DimAdd<R, 1>, 1>;

  /**
   * A copy that is cut or padded at the bottom and the right. Unlike in `reshape`, each entry keeps its row and column.
   *
   * @shapes R×C gives `nrows`×`ncols`
   * @param value - What to pad with, 0 by default.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).resize(1, 3); // => [[1, 2, 0]]
   * ```
   */
  resize<R2 extends Dim, C2 extends Dim>(
    nrows: Size<'resize', R2>,
    ncols: Size<'resize', C2>,
    value?: ScalarLike<T>,
  ): Matrix<T, R2, C2>;

  /**
   * A copy that is cut or padded at the bottom.
   *
   * @shapes R×C gives `nrows`×C
   * @param value - What to pad with, 0 by default.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).resizeVertically(3, 9); // => [[1, 2], [3, 4], [9, 9]]
   * ```
   */
  resizeVertically<R2 extends Dim>(nrows: Size<'resizeVertically', R2>, value?: ScalarLike<T>): Matrix<T, R2, C>;

  /**
   * A copy that is cut or padded at the right.
   *
   * @shapes R×C gives R×`ncols`
   * @param value - What to pad with, 0 by default.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).resizeHorizontally(3, 9); // => [[1, 2, 9], [3, 4, 9]]
   * ```
   */
  resizeHorizontally<C2 extends Dim>(ncols: Size<'resizeHorizontally', C2>, value?: ScalarLike<T>): Matrix<T, R, C2>;

  /**
   * A copy with the same entries in another shape. They are read and written down each column in turn, as in MATLAB
   * and unlike NumPy's default.
   *
   * @shapes R×C gives `nrows`×`ncols`, with as many entries
   * @throws `ShapeError` if the number of entries would change.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([1, 2, 3, 4, 5, 6]);
   * v.reshape(2, 3); // => [[1, 3, 5], [2, 4, 6]]
   * v.reshape(2, 2); // error: cannot reshape 6×1 to 2×2
   * ```
   */
  reshape<R2 extends Dim, C2 extends Dim>(
    this: Check<IsSameCount<R, C, R2, C2>, `reshape: cannot reshape ${ShapeText<R, C>} to ${ShapeText<R2, C2>}`>,
    nrows: Size<'reshape', R2>,
    ncols: Size<'reshape', C2>,
  ): Matrix<T, R2, C2>;
}
