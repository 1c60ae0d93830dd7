import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { NotComplex } from '../rules/constraints.js';
import type { OneLine } from '../rules/operands.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { Beside } from './iteration.js';
import type { SameReal } from './transforms.js';

/** The largest and smallest entries, and where they are. A NaN wins over every number. */
export interface MatrixExtrema<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The largest entry. As with `Math.max`, it is NaN if any is, and −Infinity if there are none.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, -9], [5, 2]]).max(); // => 5
   * ```
   */
  max(this: NotComplex<'max', T>): number;

  /**
   * The smallest entry. As with `Math.min`, it is NaN if any is, and Infinity if there are none.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, -9], [5, 2]]).min(); // => -9
   * ```
   */
  min(this: NotComplex<'min', T>): number;

  /**
   * The larger of each pair of matching entries, as `Math.max` gives it.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 5]).sup(vector([3, 2])); // => [3, 5]
   * ```
   */
  sup<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: NotComplex<'sup', T>,
    rhs: SameReal<'sup', T, U, Beside<'sup', R, C, U, R2, C2>, [R, C]>,
  ): Matrix<T, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * The smaller of each pair of matching entries, as `Math.min` gives it.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 5]).inf(vector([3, 2])); // => [1, 2]
   * ```
   */
  inf<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: NotComplex<'inf', T>,
    rhs: SameReal<'inf', T, U, Beside<'inf', R, C, U, R2, C2>, [R, C]>,
  ): Matrix<T, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * A row vector that holds each column's largest entry, as `rowSum` holds each column's sum.
   *
   * @shapes R×C gives 1×C
   * @throws `RangeError` if the columns are empty in `'i32'`, which has no Infinity.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 8, 3], [4, 5, 6]]).rowMax(); // => [[4, 8, 6]]
   * ```
   */
  rowMax(this: NotComplex<'rowMax', T>): Matrix<T, 1, C>;

  /**
   * A row vector that holds each column's smallest entry, as `rowSum` holds each column's sum.
   *
   * @shapes R×C gives 1×C
   * @throws `RangeError` if the columns are empty in `'i32'`, which has no Infinity.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 8, 3], [4, 5, 6]]).rowMin(); // => [[1, 5, 3]]
   * ```
   */
  rowMin(this: NotComplex<'rowMin', T>): Matrix<T, 1, C>;

  /**
   * A column vector that holds each row's largest entry, as `columnSum` holds each row's sum.
   *
   * @shapes R×C gives R×1
   * @throws `RangeError` if the rows are empty in `'i32'`, which has no Infinity.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 8, 3], [4, 5, 6]]).columnMax(); // => [8, 6]
   * ```
   */
  columnMax(this: NotComplex<'columnMax', T>): Matrix<T, R, 1>;

  /**
   * A column vector that holds each row's smallest entry, as `columnSum` holds each row's sum.
   *
   * @shapes R×C gives R×1
   * @throws `RangeError` if the rows are empty in `'i32'`, which has no Infinity.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 8, 3], [4, 5, 6]]).columnMin(); // => [1, 4]
   * ```
   */
  columnMin(this: NotComplex<'columnMin', T>): Matrix<T, R, 1>;

  /**
   * The largest absolute value or modulus of an entry, or 0 if there are none.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, -9, 5]).amax(); // => 9
   * ```
   */
  amax(): number;

  /**
   * The smallest absolute value or modulus of an entry, or Infinity if there are none.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, -2]).amin(); // => 2
   * ```
   */
  amin(): number;

  /**
   * The largest |re| + |im| of an entry, or 0 if there are none.
   * BLAS uses that sum as a cheap stand-in for the modulus.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * const v = vector([complex(3, -4), 6]);
   * v.camax(); // => 7
   * v.amax(); // => 6
   * ```
   */
  camax(): number;

  /**
   * The smallest |re| + |im| of an entry, or Infinity if there are none.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * const v = vector([complex(3, -4), 6]);
   * v.camin(); // => 6
   * v.amin(); // => 5
   * ```
   */
  camin(): number;

  /**
   * The index and the value of a vector's largest entry, or of its first NaN. Of equal entries, the first wins. For the
   * index alone, use `imax`.
   *
   * @shapes N×1 or 1×N gives an index and a number
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, 7]).argmax(); // => [2, 7]
   * ```
   */
  argmax(this: NotComplex<'argmax', T, OneLine<'argmax', R, C>>): [index: number, value: number];

  /**
   * The index and the value of a vector's smallest entry, or of its first NaN. Of equal entries, the first wins. For
   * the index alone, use `imin`.
   *
   * @shapes N×1 or 1×N gives an index and a number
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, 7]).argmin(); // => [1, -9]
   * ```
   */
  argmin(this: NotComplex<'argmin', T, OneLine<'argmin', R, C>>): [index: number, value: number];

  /**
   * The index of a vector's largest entry, or of its first NaN. Of equal entries, the first wins.
   *
   * @shapes N×1 or 1×N gives an index
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, 7, 7]).imax(); // => 2
   * ```
   */
  imax(this: NotComplex<'imax', T, OneLine<'imax', R, C>>): number;

  /**
   * The index of a vector's smallest entry, or of its first NaN. Of equal entries, the first wins.
   *
   * @shapes N×1 or 1×N gives an index
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, 7, -9]).imin(); // => 1
   * ```
   */
  imin(this: NotComplex<'imin', T, OneLine<'imin', R, C>>): number;

  /**
   * The index of the vector's entry with the largest absolute value or modulus, or of its first NaN. In a tie, the
   * first wins.
   *
   * @shapes N×1 or 1×N gives an index
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, 7]).iamax(); // => 1
   * ```
   */
  iamax(this: OneLine<'iamax', R, C>): number;

  /**
   * The index of the vector's entry with the smallest absolute value or modulus, or of its first NaN. In a tie, the
   * first wins.
   *
   * @shapes N×1 or 1×N gives an index
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([4, -9, 7]).iamin(); // => 0
   * ```
   */
  iamin(this: OneLine<'iamin', R, C>): number;

  /**
   * The index of the vector's entry with the largest |re| + |im|, or of its first NaN. In a tie, the first wins.
   *
   * @shapes N×1 or 1×N gives an index
   * @throws `RangeError` if the vector is empty.
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * const v = vector([complex(3, -4), 6]);
   * v.icamax(); // => 0
   * v.iamax(); // => 1
   * ```
   */
  icamax(this: OneLine<'icamax', R, C>): number;

  /**
   * The row and column of the entry with the largest absolute value or modulus, or of the first NaN. In a tie, the
   * first wins, counting down each column in turn.
   *
   * @shapes R×C gives a row index and a column index
   * @throws `RangeError` if the matrix is empty.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, -9], [5, 2]]).iamaxFull(); // => [0, 1]
   * ```
   */
  iamaxFull(): [i: number, j: number];

  /**
   * The row and column of the entry with the largest |re| + |im|, or of the first NaN. In a tie, the first wins,
   * counting down each column in turn.
   *
   * @shapes R×C gives a row index and a column index
   * @throws `RangeError` if the matrix is empty.
   * @example
   * ```ts
   * import { complex, matrix } from 'conformable';
   *
   * matrix([[1, 6], [complex(3, -4), 2]]).icamaxFull(); // => [1, 0]
   * ```
   */
  icamaxFull(): [i: number, j: number];
}
