import type { DType, RealOf, Scalar } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Floating, Square } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Sums, means and variances, computed in double precision. A result that is one number keeps that precision. */
export interface MatrixStatistics<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The sum of the entries. It is compensated, so it is as accurate as if added in twice the precision.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).sum(); // => 10
   * vector([1e20, 1, -1e20]).sum(); // => 1
   * ```
   */
  sum(): Scalar<T>;

  /**
   * The product of the entries, or 1 if there are none. It overflows or underflows only if the answer does.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).product(); // => 24
   * ```
   */
  product(): Scalar<T>;

  /**
   * The sum of the diagonal of a square matrix.
   *
   * @shapes N×N gives a number
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 7]]).trace(); // => 8
   * ```
   */
  trace(this: Square<'trace', R, C>): Scalar<T>;

  /**
   * The sum of the rows: a row vector that holds each column's sum.
   *
   * @shapes R×C gives 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).rowSum(); // => [[5, 7, 9]]
   * ```
   */
  rowSum(): Matrix<T, 1, C>;

  /**
   * Each column's sum, as a column vector: the transpose of `rowSum`.
   *
   * @shapes R×C gives C×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).rowSumTr(); // => [5, 7, 9]
   * ```
   */
  rowSumTr(): Matrix<T, C, 1>;

  /**
   * The sum of the columns: a column vector that holds each row's sum.
   *
   * @shapes R×C gives R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).columnSum(); // => [6, 15]
   * ```
   */
  columnSum(): Matrix<T, R, 1>;

  /**
   * The mean of the entries, or NaN if there are none. It is finite even if their sum would overflow.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 6]]).mean(); // => 3
   * ```
   */
  mean(this: Floating<'mean', T>): Scalar<T>;

  /**
   * The mean of the rows: a row vector that holds each column's mean.
   *
   * @shapes R×C gives 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [5, 6, 7]]).rowMean(); // => [[3, 4, 5]]
   * ```
   */
  rowMean(this: Floating<'rowMean', T>): Matrix<T, 1, C>;

  /**
   * Each column's mean, as a column vector: the transpose of `rowMean`.
   *
   * @shapes R×C gives C×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [5, 6, 7]]).rowMeanTr(); // => [3, 4, 5]
   * ```
   */
  rowMeanTr(this: Floating<'rowMeanTr', T>): Matrix<T, C, 1>;

  /**
   * The mean of the columns: a column vector that holds each row's mean.
   *
   * @shapes R×C gives R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [5, 6, 7]]).columnMean(); // => [2, 6]
   * ```
   */
  columnMean(this: Floating<'columnMean', T>): Matrix<T, R, 1>;

  /**
   * The mean of |x − mean|² over the entries, or NaN if there are none. It divides by n, not n − 1, and is real for
   * complex entries too. An offset in the data, however large, costs no accuracy.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 3, 5, 7]).variance(); // => 5
   * ```
   */
  variance(this: Floating<'variance', T>): number;

  /**
   * The variance of the rows: a row vector that holds each column's variance. It divides by R, not R − 1.
   *
   * @shapes R×C gives 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 3], [5, 9]]).rowVariance(); // => [[4, 9]]
   * ```
   */
  rowVariance(this: Floating<'rowVariance', T>): Matrix<RealOf<T>, 1, C>;

  /**
   * Each column's variance, as a column vector: the transpose of `rowVariance`.
   *
   * @shapes R×C gives C×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 3], [5, 9]]).rowVarianceTr(); // => [4, 9]
   * ```
   */
  rowVarianceTr(this: Floating<'rowVarianceTr', T>): Matrix<RealOf<T>, C, 1>;

  /**
   * The variance of the columns: a column vector that holds each row's variance. It divides by C, not C − 1.
   *
   * @shapes R×C gives R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 3], [5, 9]]).columnVariance(); // => [1, 4]
   * ```
   */
  columnVariance(this: Floating<'columnVariance', T>): Matrix<RealOf<T>, R, 1>;
}
