import type { ComplexLike } from '../complex.js';
import type { ComplexOf, DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Alike, Floating, Mutable, Output, Shaped } from '../rules/constraints.js';
import type { Promote } from '../rules/mixing.js';
import type { Source } from '../rules/operands.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { View } from '../storage.js';

/** Arithmetic entry by entry. Real and complex operands mix. In `'i32'`, results wrap and scalars must be whole. */
export interface MatrixArithmetic<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The sum of two matrices of one shape.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([1, 2]);
   * v.add(vector([10, 20])); // => [11, 22]
   * v.add(vector([1, 2, 3])); // error: add: 2×1 and 3×1 differ
   * ```
   */
  add<R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Shaped<R, C>,
    rhs: Alike<'add', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * Adds `rhs` to this matrix.
   *
   * @shapes R×C is updated from R×C
   */
  addMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'addMut'>,
    rhs: Source<'addMut', T, R, C, U, R2, C2>,
  ): void;

  /**
   * Writes the sum to `out`, and returns `out`.
   *
   * @shapes R×C and R×C give R×C, in `out`
   */
  addTo<
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
    V extends DType,
    R3 extends Dim,
    C3 extends Dim,
    S extends View,
  >(
    rhs: Alike<'addTo', T, R, C, U, R2, C2>,
    out: Output<'addTo', Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>, V, R3, C3, S>,
  ): Matrix<V, R3, C3, S>;

  /**
   * The difference of two matrices of one shape: this one minus `rhs`.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([10, 20]).sub(vector([1, 2])); // => [9, 18]
   * ```
   */
  sub<R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Shaped<R, C>,
    rhs: Alike<'sub', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * Subtracts `rhs` from this matrix.
   *
   * @shapes R×C is updated from R×C
   */
  subMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'subMut'>,
    rhs: Source<'subMut', T, R, C, U, R2, C2>,
  ): void;

  /**
   * Writes the difference to `out`, and returns `out`.
   *
   * @shapes R×C and R×C give R×C, in `out`
   */
  subTo<
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
    V extends DType,
    R3 extends Dim,
    C3 extends Dim,
    S extends View,
  >(
    rhs: Alike<'subTo', T, R, C, U, R2, C2>,
    out: Output<'subTo', Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>, V, R3, C3, S>,
  ): Matrix<V, R3, C3, S>;

  /**
   * The matrix with the sign of every entry changed.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, -2]).neg(); // => [-1, 2]
   * ```
   */
  neg(): Matrix<T, R, C>;

  /**
   * Changes the sign of every entry.
   *
   * @shapes R×C is updated in place
   */
  negMut(this: Mutable<'negMut'>): void;

  /**
   * The matrix with `term` added to every entry, not only to the diagonal.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).addScalar(10); // => [[11, 12], [13, 14]]
   * ```
   */
  addScalar(term: ScalarLike<T>): Matrix<T, R, C>;
  /**
   * The matrix with a complex `term` added to every entry. The result is complex.
   *
   * @shapes R×C gives R×C
   */
  addScalar(term: Floating<'addScalar', T, ComplexLike>): Matrix<ComplexOf<T>, R, C>;

  /**
   * Adds `term` to every entry.
   *
   * @shapes R×C is updated in place
   */
  addScalarMut(this: Mutable<'addScalarMut'>, term: ScalarLike<T>): void;

  /**
   * The matrix with every entry multiplied by `factor`.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([1, 2]).scale(3); // => [3, 6]
   * vector([1, 2]).scale(complex(1, 1)); // => [1+1i, 2+2i]
   * ```
   */
  scale(factor: ScalarLike<T>): Matrix<T, R, C>;
  /**
   * The matrix with every entry multiplied by a complex `factor`. The result is complex.
   *
   * @shapes R×C gives R×C
   */
  scale(factor: Floating<'scale', T, ComplexLike>): Matrix<ComplexOf<T>, R, C>;

  /**
   * Multiplies every entry by `factor`.
   *
   * @shapes R×C is updated in place
   */
  scaleMut(this: Mutable<'scaleMut'>, factor: ScalarLike<T>): void;

  /**
   * The matrix with every entry divided by `divisor`. It divides as `componentDiv` does, and forms no reciprocal.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([3, 6]).unscale(2); // => [1.5, 3]
   * ```
   */
  unscale(divisor: ScalarLike<T>): Matrix<T, R, C>;
  /**
   * The matrix with every entry divided by a complex `divisor`. The result is complex.
   *
   * @shapes R×C gives R×C
   */
  unscale(divisor: Floating<'unscale', T, ComplexLike>): Matrix<ComplexOf<T>, R, C>;

  /**
   * Divides every entry by `divisor`.
   *
   * @shapes R×C is updated in place
   */
  unscaleMut(this: Mutable<'unscaleMut'>, divisor: ScalarLike<T>): void;

  /**
   * The entry-by-entry (Hadamard) product. For the matrix product, see `mul`.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.componentMul(a); // => [[1, 4], [9, 16]]
   * ```
   */
  componentMul<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Alike<'componentMul', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * Multiplies each entry by the matching entry of `rhs`.
   *
   * @shapes R×C is updated from R×C
   */
  componentMulMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'componentMulMut'>,
    rhs: Source<'componentMulMut', T, R, C, U, R2, C2>,
  ): void;

  /**
   * The entry-by-entry quotient. In `'i32'` it is rounded toward zero.
   *
   * @shapes R×C and R×C give R×C
   * @throws `RangeError` on division by zero in `'i32'`, which has no Infinity.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([7, -9]).componentDiv(vector([2, 4])); // => [3.5, -2.25]
   * vector([7, -9], 'i32').componentDiv(vector([2, 4], 'i32')); // => [3, -2]
   * ```
   */
  componentDiv<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Alike<'componentDiv', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * Divides each entry by the matching entry of `rhs`, as `componentDiv` does.
   *
   * @shapes R×C is updated from R×C
   */
  componentDivMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'componentDivMut'>,
    rhs: Source<'componentDivMut', T, R, C, U, R2, C2>,
  ): void;

  /**
   * Sets each entry y to α·(a·b) + β·y, from the matching entries of `a` and `b`. If β is 0, y is not read.
   *
   * @shapes R×C is updated from R×C and R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const y = vector([100, 200]);
   * y.cmpy(2, vector([1, 2]), vector([3, 4]), 1);
   * y; // => [106, 216]
   * ```
   */
  cmpy<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'cmpy'>,
    alpha: ScalarLike<T>,
    a: Source<'cmpy', T, R, C, U, R2, C2>,
    b: Source<'cmpy', T, Agreed<R, R2>, Agreed<C, C2>, V, R3, C3>,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets each entry y to α·(a/b) + β·y, from the matching entries of `a` and `b`. If β is 0, y is not read.
   *
   * @shapes R×C is updated from R×C and R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const y = vector([100, 200]);
   * y.cdpy(2, vector([6, 8]), vector([3, 2]), 1);
   * y; // => [104, 208]
   * ```
   */
  cdpy<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'cdpy'>,
    alpha: ScalarLike<T>,
    a: Source<'cdpy', T, R, C, U, R2, C2>,
    b: Source<'cdpy', T, Agreed<R, R2>, Agreed<C, C2>, V, R3, C3>,
    beta: ScalarLike<T>,
  ): void;
}
