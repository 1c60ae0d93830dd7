import type { ComplexLike } from '../complex.js';
import type { ComplexOf, DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Alike, Floating, Mutable, Output, Shaped } from '../rules/constraints.js';
import type { Promote } from '../rules/mixing.js';
import type { Source } from '../rules/operands.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { View } from '../storage.js';

/** Arithmetic that works entry by entry. Real and complex operands mix, and `'i32'` wraps and takes whole scalars. */
export interface MatrixArithmetic<T extends DType, R extends Dim, C extends Dim> {
  /** The sum of two matrices of one shape. */
  add<R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Shaped<R, C>,
    rhs: Alike<'add', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /** Adds `rhs` to this matrix. */
  addMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'addMut'>,
    rhs: Source<'addMut', T, R, C, U, R2, C2>,
  ): void;

  /** Writes the sum to `out`, and returns `out`. */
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

  /** The difference of two matrices of one shape. */
  sub<R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Shaped<R, C>,
    rhs: Alike<'sub', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /** Subtracts `rhs` from this matrix. */
  subMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'subMut'>,
    rhs: Source<'subMut', T, R, C, U, R2, C2>,
  ): void;

  /** Writes the difference to `out`, and returns `out`. */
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

  /** The matrix with the sign of every entry changed. */
  neg(): Matrix<T, R, C>;

  /** Changes the sign of every entry. */
  negMut(this: Mutable<'negMut'>): void;

  /** The matrix with `term` added to every entry, not only to the diagonal. */
  addScalar(term: ScalarLike<T>): Matrix<T, R, C>;
  /** A complex term gives a complex matrix. */
  addScalar(term: Floating<'addScalar', T, ComplexLike>): Matrix<ComplexOf<T>, R, C>;

  /** Adds `term` to every entry. */
  addScalarMut(this: Mutable<'addScalarMut'>, term: ScalarLike<T>): void;

  /** The matrix with every entry multiplied by `factor`. */
  scale(factor: ScalarLike<T>): Matrix<T, R, C>;
  /** A complex factor gives a complex matrix. */
  scale(factor: Floating<'scale', T, ComplexLike>): Matrix<ComplexOf<T>, R, C>;

  /** Multiplies every entry by `factor`. */
  scaleMut(this: Mutable<'scaleMut'>, factor: ScalarLike<T>): void;

  /** The matrix with every entry divided by `divisor`. It divides as `componentDiv` does, and forms no reciprocal. */
  unscale(divisor: ScalarLike<T>): Matrix<T, R, C>;
  /** A complex divisor gives a complex matrix. */
  unscale(divisor: Floating<'unscale', T, ComplexLike>): Matrix<ComplexOf<T>, R, C>;

  /** Divides every entry by `divisor`. */
  unscaleMut(this: Mutable<'unscaleMut'>, divisor: ScalarLike<T>): void;

  /** The entry-by-entry (Hadamard) product. For the matrix product, see `mul`. */
  componentMul<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Alike<'componentMul', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /** Multiplies each entry by the matching entry of `rhs`. */
  componentMulMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'componentMulMut'>,
    rhs: Source<'componentMulMut', T, R, C, U, R2, C2>,
  ): void;

  /**
   * The entry-by-entry quotient. In `'i32'` it is rounded toward zero.
   *
   * @throws `RangeError` on division by zero in `'i32'`, which has no Infinity.
   */
  componentDiv<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Alike<'componentDiv', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /** Divides each entry by the matching entry of `rhs`, as `componentDiv` does. */
  componentDivMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'componentDivMut'>,
    rhs: Source<'componentDivMut', T, R, C, U, R2, C2>,
  ): void;

  /** Sets each entry y to α·(a·b) + β·y, from the matching entries of `a` and `b`. If β is 0, y is not read. */
  cmpy<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'cmpy'>,
    alpha: ScalarLike<T>,
    a: Source<'cmpy', T, R, C, U, R2, C2>,
    b: Source<'cmpy', T, Agreed<R, R2>, Agreed<C, C2>, V, R3, C3>,
    beta: ScalarLike<T>,
  ): void;

  /** Sets each entry y to α·(a/b) + β·y, from the matching entries of `a` and `b`. If β is 0, y is not read. */
  cdpy<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'cdpy'>,
    alpha: ScalarLike<T>,
    a: Source<'cdpy', T, R, C, U, R2, C2>,
    b: Source<'cdpy', T, Agreed<R, R2>, Agreed<C, C2>, V, R3, C3>,
    beta: ScalarLike<T>,
  ): void;
}
