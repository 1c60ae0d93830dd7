import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { NotComplex } from '../rules/constraints.js';
import type { OneLine } from '../rules/operands.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { Beside } from './iteration.js';
import type { SameReal } from './transforms.js';

/**
 * The largest and smallest entries, and where they are. The first NaN wins if there is one, and otherwise the first of
 * equals, counting down each column in turn. Asking for an index in an empty matrix throws `RangeError`, and so does
 * asking for the extremes of empty rows or columns in `'i32'`, which has no Infinity.
 */
export interface MatrixExtrema<T extends DType, R extends Dim, C extends Dim> {
  /** The largest entry. As with `Math.max`, it is NaN if any is, and −Infinity if there are none. */
  max(this: NotComplex<'max', T>): number;

  /** The smallest entry. As with `Math.min`, it is NaN if any is, and Infinity if there are none. */
  min(this: NotComplex<'min', T>): number;

  /** The larger of each pair of matching entries, as `Math.max` gives it. */
  sup<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: NotComplex<'sup', T>,
    rhs: SameReal<'sup', T, U, Beside<'sup', R, C, U, R2, C2>, [R, C]>,
  ): Matrix<T, Agreed<R, R2>, Agreed<C, C2>>;

  /** The smaller of each pair of matching entries, as `Math.min` gives it. */
  inf<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: NotComplex<'inf', T>,
    rhs: SameReal<'inf', T, U, Beside<'inf', R, C, U, R2, C2>, [R, C]>,
  ): Matrix<T, Agreed<R, R2>, Agreed<C, C2>>;

  /** A row vector that holds each column's largest entry, shaped as `rowSum` is. */
  rowMax(this: NotComplex<'rowMax', T>): Matrix<T, 1, C>;

  /** A row vector that holds each column's smallest entry, shaped as `rowSum` is. */
  rowMin(this: NotComplex<'rowMin', T>): Matrix<T, 1, C>;

  /** A column vector that holds each row's largest entry, shaped as `columnSum` is. */
  columnMax(this: NotComplex<'columnMax', T>): Matrix<T, R, 1>;

  /** A column vector that holds each row's smallest entry, shaped as `columnSum` is. */
  columnMin(this: NotComplex<'columnMin', T>): Matrix<T, R, 1>;

  /** The largest absolute value or modulus of an entry, or 0 if there are none. */
  amax(): number;

  /** The smallest absolute value or modulus of an entry, or Infinity if there are none. */
  amin(): number;

  /** The largest |re| + |im| of an entry, which is BLAS's cheap stand-in for the modulus, or 0 if there are none. */
  camax(): number;

  /** The smallest |re| + |im| of an entry, or Infinity if there are none. */
  camin(): number;

  /** The index and the value of a vector's largest entry. For the index alone, use `imax`. */
  argmax(this: NotComplex<'argmax', T, OneLine<'argmax', R, C>>): [index: number, value: number];

  /** The index and the value of a vector's smallest entry. For the index alone, use `imin`. */
  argmin(this: NotComplex<'argmin', T, OneLine<'argmin', R, C>>): [index: number, value: number];

  /** The index of a vector's largest entry, or of its first NaN. Of equal entries, the first wins. */
  imax(this: NotComplex<'imax', T, OneLine<'imax', R, C>>): number;

  /** The index of a vector's smallest entry, or of its first NaN. Of equal entries, the first wins. */
  imin(this: NotComplex<'imin', T, OneLine<'imin', R, C>>): number;

  /** The index of the vector's entry with the largest absolute value or modulus. */
  iamax(this: OneLine<'iamax', R, C>): number;

  /** The index of the vector's entry with the smallest absolute value or modulus. */
  iamin(this: OneLine<'iamin', R, C>): number;

  /** The index of the vector's entry with the largest |re| + |im|. */
  icamax(this: OneLine<'icamax', R, C>): number;

  /** The row and column of the entry with the largest absolute value or modulus. */
  iamaxFull(): [i: number, j: number];

  /** The row and column of the entry with the largest |re| + |im|. */
  icamaxFull(): [i: number, j: number];
}
