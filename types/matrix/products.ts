import type { MatrixView } from '../aliases.js';
import type { DType, Scalar } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Alike, Output, Shaped, Square } from '../rules/constraints.js';
import type { DoMix, Mixable, Promote } from '../rules/mixing.js';
import type { AgreeingShapes, CannotMultiply, Shape, ShapePair, ShapesAgree, Spelled } from '../rules/sentences.js';
import type { Unmatched } from '../rules/unmatched.js';
import type { Agreed } from '../sizes/agreement.js';
import type { DimMul } from '../sizes/arithmetic.js';
import type { Dim } from '../sizes/dim.js';
import type { View } from '../storage.js';

/** The right factor of a product whose left factor is R×C, of type T. */
export type RightFactor<
  Op extends string,
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = ForFactor.EntryTypesDoNotMix<T, U, Op, R, C, R2, C2>;

/** {@link RightFactor} as one conditional type, which keeps a call cheap as {@link ForAlike} does. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- it lets two rules be printed as one sentence
export declare namespace ForFactor {
  /** An R2×C2 matrix of U, if an R×C matrix of T can be multiplied by it. */
  type EntryTypesDoNotMix<
    T extends DType,
    U extends DType,
    Op extends string,
    R extends Dim,
    C extends Dim,
    R2 extends Dim,
    C2 extends Dim,
  > =
    DoMix<T, U> extends true
      ? CannotMultiply<[R, C], 'by', [R2, C2], Op, Matrix<U, R2, C2> | MatrixView<U, R2, C2>>
      : Unmatched.Parameter<Op, T, U, C, C2, 'dense', 'cannotMix'>;
}

/** `Ok` if the transpose of A has the shape B. */
export type TransposeDiffers<A extends Shape, _From extends 'from', B extends Shape, Op extends string, Ok> =
  ShapePair<[A[1], A[0]], B> extends AgreeingShapes<[A[1], A[0]], B>
    ? Ok
    : ShapesAgree<[A[1], A[0]], B, `${Op}: the transpose of ${Spelled<A>} and ${Spelled<B>} differ`, Ok>;

/** Matrix and dot products. */
export interface MatrixProducts<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The matrix product, A·B. If one factor is real and the other complex, the product is complex.
   *
   * @shapes R×C by C×K gives R×K
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const a = matrix([[1, 2, 3], [4, 5, 6]]);
   * a.mul(vector([1, 0, 1])); // => [4, 10]
   * a.mul(a); // error: mul: cannot multiply 2×3 by 2×3
   * ```
   */
  mul<R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Shaped<R, C>,
    rhs: RightFactor<'mul', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, R, C2>;

  /**
   * The product with the transpose, Aᵀ·B, which is not formed.
   *
   * @shapes R×C and R×K give C×K
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const a = matrix([[1, 2, 3], [4, 5, 6]]);
   * a.trMul(vector([1, 1])); // => [5, 7, 9]
   * ```
   */
  trMul<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: RightFactor<'trMul', T, C, R, U, R2, C2>,
  ): Matrix<Promote<T, U>, C, C2>;

  /**
   * The product with the conjugate transpose, Aᴴ·B.
   *
   * @shapes R×C and R×K give C×K
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * const z = vector([complex(0, 1), 2]);
   * z.adMul(z).get(0); // => 5+0i
   * z.trMul(z).get(0); // => 3+0i
   * ```
   */
  adMul<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: RightFactor<'adMul', T, C, R, U, R2, C2>,
  ): Matrix<Promote<T, U>, C, C2>;

  /**
   * The product A·Bᵀ, without forming the transpose. Nothing is conjugated.
   *
   * @shapes R×C and K×C give R×K
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 2]).mulTr(vector([3, 4, 5])); // => [[3, 4, 5], [6, 8, 10]]
   * ```
   */
  mulTr<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Mixable<'mulTr', T, U, CannotMultiply<[R, C], 'by', [C2, R2], 'mulTr', MatrixView<U, R2, C2>>, [Dim, C]>,
  ): Matrix<Promote<T, U>, R, R2>;

  /**
   * Writes A·B to `out`, which may be either factor, and returns it.
   *
   * @shapes R×C by C×K is written to R×K
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const [swap, x] = [matrix([[0, 1], [1, 0]]), vector([3, 4])];
   * swap.mulTo(x, x);
   * x; // => [4, 3]
   * ```
   */
  mulTo<
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
    V extends DType,
    R3 extends Dim,
    C3 extends Dim,
    S extends View,
  >(
    rhs: RightFactor<'mulTo', T, R, C, U, R2, C2>,
    out: Output<'mulTo', Promote<T, U>, R, C2, V, R3, C3, S>,
  ): Matrix<V, R3, C3, S>;

  /**
   * Writes Aᵀ·B to `out`, which may be either factor, and returns it.
   *
   * @shapes R×C and R×K are written to C×K
   * @example
   * ```ts
   * import { Matrix, matrix, vector } from 'conformable';
   *
   * const a = matrix([[1, 2, 3], [4, 5, 6]]);
   * a.trMulTo(vector([1, 1]), Matrix.zeros(3, 1)); // => [5, 7, 9]
   * ```
   */
  trMulTo<
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
    V extends DType,
    R3 extends Dim,
    C3 extends Dim,
    S extends View,
  >(
    rhs: RightFactor<'trMulTo', T, C, R, U, R2, C2>,
    out: Output<'trMulTo', Promote<T, U>, C, C2, V, R3, C3, S>,
  ): Matrix<V, R3, C3, S>;

  /**
   * Writes Aᴴ·B to `out`, which may be either factor, and returns it.
   *
   * @shapes R×C and R×K are written to C×K
   * @example
   * ```ts
   * import { complex, Matrix, vector } from 'conformable';
   *
   * const z = vector([complex(0, 1), 2]);
   * z.adMulTo(z, Matrix.zeros(1, 1, 'c128')).get(0); // => 5+0i
   * ```
   */
  adMulTo<
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
    V extends DType,
    R3 extends Dim,
    C3 extends Dim,
    S extends View,
  >(
    rhs: RightFactor<'adMulTo', T, C, R, U, R2, C2>,
    out: Output<'adMulTo', Promote<T, U>, C, C2, V, R3, C3, S>,
  ): Matrix<V, R3, C3, S>;

  /**
   * The Kronecker product, A ⊗ B: a block for each entry of A, which holds that entry times B. Sizes multiply.
   *
   * @shapes R×C and P×Q give (R·P)×(C·Q)
   * @example
   * ```ts
   * import { matrix, rowVector } from 'conformable';
   *
   * rowVector([1, 10]).kronecker(matrix([[1, 2], [3, 4]])); // => [[1, 2, 10, 20], [3, 4, 30, 40]]
   * ```
   */
  kronecker<R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Shaped<R, C>,
    rhs: Mixable<'kronecker', T, U, Matrix<U, R2, C2> | MatrixView<U, R2, C2>>,
  ): Matrix<Promote<T, U>, DimMul<R, R2>, DimMul<C, C2>>;

  /**
   * The matrix to a whole power, by repeated squaring. The power 0 is the identity, and a negative one inverts first.
   *
   * @shapes N×N gives N×N
   * @throws `SingularMatrixError` for a negative power of a singular matrix.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const shear = matrix([[1, 2], [0, 1]]);
   * shear.pow(3); // => [[1, 6], [0, 1]]
   * shear.pow(-1); // => [[1, -2], [0, 1]]
   * ```
   */
  pow(this: Square<'pow', R, C>, exponent: number): Matrix<T, Agreed<R, C>, Agreed<R, C>>;

  /**
   * The sum of the products of matching entries, for vectors or matrices of one shape. Unlike NumPy's `dot` it is never a
   * matrix product: that is `mul`. Nothing is conjugated: the inner product of complex vectors is `dotc`.
   * Single-precision entries are summed in double precision.
   *
   * @shapes R×C and R×C give a number
   * @example
   * ```ts
   * import { Matrix, matrix, vector } from 'conformable';
   *
   * vector([1, 2, 3]).dot(vector([4, 5, 6])); // => 32
   * matrix([[1, 2], [3, 4]]).dot(Matrix.identity(2)); // => 5
   * ```
   */
  dot<U extends DType, R2 extends Dim, C2 extends Dim>(rhs: Alike<'dot', T, R, C, U, R2, C2>): Scalar<Promote<T, U>>;

  /**
   * The inner product xᴴ·y: `dot` with this operand conjugated. For real entries the two are the same.
   *
   * @shapes R×C and R×C give a number
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * const z = vector([complex(0, 1), 2]);
   * z.dotc(z); // => 5+0i
   * z.dot(z); // => 3+0i
   * ```
   */
  dotc<U extends DType, R2 extends Dim, C2 extends Dim>(rhs: Alike<'dotc', T, R, C, U, R2, C2>): Scalar<Promote<T, U>>;

  /**
   * The `dot` of this matrix's transpose with `rhs`. It pairs a row with a column, and for matrices it is the trace of A·B.
   *
   * @shapes R×C and C×R give a number
   * @example
   * ```ts
   * import { rowVector, vector } from 'conformable';
   *
   * rowVector([1, 2, 3]).trDot(vector([4, 5, 6])); // => 32
   * ```
   */
  trDot<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Mixable<'trDot', T, U, TransposeDiffers<[R, C], 'from', [R2, C2], 'trDot', MatrixView<U, R2, C2>>, [C, R]>,
  ): Scalar<Promote<T, U>>;
}
