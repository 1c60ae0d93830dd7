import type { DType, RealOf, Scalar } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Floating, Square } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Sums, means and variances. All are computed in double precision, and a single number is returned in it. */
export interface MatrixStatistics<T extends DType, R extends Dim, C extends Dim> {
  /** The sum of the entries. It is compensated, so it is as accurate as if added in twice the precision. */
  sum(): Scalar<T>;

  /** The product of the entries, or 1 if there are none. It overflows or underflows only if the answer does. */
  product(): Scalar<T>;

  /** The sum of the diagonal of a square matrix. */
  trace(this: Square<'trace', R, C>): Scalar<T>;

  /** The sum of the rows: a row vector that holds each column's sum. */
  rowSum(): Matrix<T, 1, C>;

  /** Each column's sum, as a column vector: the transpose of `rowSum`. */
  rowSumTr(): Matrix<T, C, 1>;

  /** The sum of the columns: a column vector that holds each row's sum. */
  columnSum(): Matrix<T, R, 1>;

  /** The mean of the entries, or NaN if there are none. It is finite even if their sum would overflow. */
  mean(this: Floating<'mean', T>): Scalar<T>;

  /** The mean of the rows: a row vector that holds each column's mean. */
  rowMean(this: Floating<'rowMean', T>): Matrix<T, 1, C>;

  /** Each column's mean, as a column vector: the transpose of `rowMean`. */
  rowMeanTr(this: Floating<'rowMeanTr', T>): Matrix<T, C, 1>;

  /** The mean of the columns: a column vector that holds each row's mean. */
  columnMean(this: Floating<'columnMean', T>): Matrix<T, R, 1>;

  /**
   * The mean of |x − mean|² over the entries, or NaN if there are none. It divides by n, not n − 1, and is real for
   * complex entries too. An offset in the data, however large, costs no accuracy.
   */
  variance(this: Floating<'variance', T>): number;

  /** The variance of the rows: a row vector that holds each column's variance. */
  rowVariance(this: Floating<'rowVariance', T>): Matrix<RealOf<T>, 1, C>;

  /** Each column's variance, as a column vector: the transpose of `rowVariance`. */
  rowVarianceTr(this: Floating<'rowVarianceTr', T>): Matrix<RealOf<T>, C, 1>;

  /** The variance of the columns: a column vector that holds each row's variance. */
  columnVariance(this: Floating<'columnVariance', T>): Matrix<RealOf<T>, R, 1>;
}
