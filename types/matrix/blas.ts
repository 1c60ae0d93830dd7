import type { MatrixView } from '../aliases.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Agree, Mutable, OneColumn, Square } from '../rules/constraints.js';
import type { Storable } from '../rules/mixing.js';
import type { Source } from '../rules/operands.js';
import type { CannotMultiply, CannotMultiplyThe, CannotWrite } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim, ShapeText } from '../sizes/dim.js';

/** An R×C matrix can stand to the right of a factor with `Inner` columns, which the message calls `Left`. */
export type Multipliable<
  Op extends string,
  Left extends string,
  Inner extends Dim,
  R extends Dim,
  C extends Dim,
  Ok,
> = Agree<Inner, R, `${Op}: cannot multiply ${Left} by ${ShapeText<R, C>}`, Ok>;

/** An R×C matrix can hold an R2×C2 result. */
export type Receives<Op extends string, R extends Dim, C extends Dim, R2 extends Dim, C2 extends Dim, Ok> = CannotWrite<
  [R2, C2],
  'to',
  [R, C],
  Op,
  Ok
>;

/** Updates in place, named as in BLAS. The matrix that is updated may overlap the operands. */
export interface MatrixBlas<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Sets this vector or matrix, y, to α·x + β·y. β is 1 by default.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×C is updated from R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const position = vector([0, 10]);
   * position.axpy(0.5, vector([2, -4]));
   * position; // => [1, 8]
   * ```
   */
  axpy<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'axpy'>,
    alpha: ScalarLike<T>,
    x: Source<'axpy', T, R, C, U, R2, C2>,
    beta?: ScalarLike<T>,
  ): void;

  /**
   * Sets this column vector, y, to α·A·x + β·y.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×1 is updated from R×K and K×1
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const y = vector([100, 200]);
   * y.gemv(2, matrix([[1, 2], [3, 4]]), vector([1, 1]), 1);
   * y; // => [106, 214]
   * ```
   */
  gemv<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: OneColumn<'gemv', R, C, Mutable<'gemv'>>,
    alpha: ScalarLike<T>,
    a: Storable<'gemv', T, U, MatrixView<U, R2, C2>, [R, Dim]>,
    x: Storable<
      'gemv',
      T,
      V,
      OneColumn<
        'gemv',
        R3,
        C3,
        CannotMultiply<[R2, C2], 'by', [R3, C3], 'gemv', Receives<'gemv', R, C, R2, C3, MatrixView<V, R3, C3>>>
      >,
      [C2, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this column vector, y, to α·Aᵀ·x + β·y.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×1 is updated from K×R and K×1
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const y = vector([100, 200]);
   * y.gemvTr(2, matrix([[1, 2], [3, 4]]), vector([1, 1]), 1);
   * y; // => [108, 212]
   * ```
   */
  gemvTr<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: OneColumn<'gemvTr', R, C, Mutable<'gemvTr'>>,
    alpha: ScalarLike<T>,
    a: Storable<'gemvTr', T, U, MatrixView<U, R2, C2>, [Dim, R]>,
    x: Storable<
      'gemvTr',
      T,
      V,
      OneColumn<
        'gemvTr',
        R3,
        C3,
        CannotMultiplyThe<
          'transpose of',
          [R2, C2],
          'by',
          [R3, C3],
          'gemvTr',
          Receives<'gemvTr', R, C, C2, C3, MatrixView<V, R3, C3>>
        >
      >,
      [R2, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this column vector, y, to α·Aᴴ·x + β·y, where Aᴴ is the conjugate transpose.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×1 is updated from K×R and K×1
   * @example
   * ```ts
   * import { complex, Matrix, matrix, vector } from 'conformable';
   *
   * const y = Matrix.zeros(2, 1, 'c128');
   * y.gemvAd(1, matrix([[complex(1, 2), complex(3, 4)]]), vector([10]), 0);
   * y; // => [10-20i, 30-40i]
   * ```
   */
  gemvAd<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: OneColumn<'gemvAd', R, C, Mutable<'gemvAd'>>,
    alpha: ScalarLike<T>,
    a: Storable<'gemvAd', T, U, MatrixView<U, R2, C2>, [Dim, R]>,
    x: Storable<
      'gemvAd',
      T,
      V,
      OneColumn<
        'gemvAd',
        R3,
        C3,
        CannotMultiplyThe<
          'adjoint of',
          [R2, C2],
          'by',
          [R3, C3],
          'gemvAd',
          Receives<'gemvAd', R, C, C2, C3, MatrixView<V, R3, C3>>
        >
      >,
      [R2, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this column vector, y, to α·A·x + β·y for a symmetric A, of which only the lower triangle is used.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes N×1 is updated from N×N and N×1
   * @example
   * ```ts
   * import { Matrix, matrix, vector } from 'conformable';
   *
   * const y = Matrix.zeros(2, 1);
   * // A is read as [[1, 2], [2, 3]].
   * y.sygemv(1, matrix([[1, 99], [2, 3]]), vector([1, 1]), 0);
   * y; // => [3, 5]
   * ```
   */
  sygemv<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: OneColumn<'sygemv', R, C, Mutable<'sygemv'>>,
    alpha: ScalarLike<T>,
    a: Storable<'sygemv', T, U, Square<'sygemv', R2, C2, MatrixView<U, R2, C2>>, [R, R]>,
    x: Storable<
      'sygemv',
      T,
      V,
      OneColumn<
        'sygemv',
        R3,
        C3,
        CannotMultiply<
          [R2, Agreed<R2, C2>],
          'by',
          [R3, C3],
          'sygemv',
          Receives<'sygemv', R, C, Agreed<R2, C2>, C3, MatrixView<V, R3, C3>>
        >
      >,
      [R, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this column vector, y, to α·A·x + β·y for a Hermitian A, of which only the lower triangle is used. As in BLAS,
   * the diagonal is taken to be real. If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes N×1 is updated from N×N and N×1
   * @example
   * ```ts
   * import { complex, Matrix, matrix, vector } from 'conformable';
   *
   * const y = Matrix.zeros(2, 1, 'c128');
   * // A is read as [[1, -2i], [2i, 3]].
   * y.hegemv(1, matrix([[1, 99], [complex(0, 2), 3]]), vector([1, 1]), 0);
   * y; // => [1-2i, 3+2i]
   * ```
   */
  hegemv<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: OneColumn<'hegemv', R, C, Mutable<'hegemv'>>,
    alpha: ScalarLike<T>,
    a: Storable<'hegemv', T, U, Square<'hegemv', R2, C2, MatrixView<U, R2, C2>>, [R, R]>,
    x: Storable<
      'hegemv',
      T,
      V,
      OneColumn<
        'hegemv',
        R3,
        C3,
        CannotMultiply<
          [R2, Agreed<R2, C2>],
          'by',
          [R3, C3],
          'hegemv',
          Receives<'hegemv', R, C, Agreed<R2, C2>, C3, MatrixView<V, R3, C3>>
        >
      >,
      [R, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * The rank-one update: sets this matrix, A, to α·x·yᵀ + β·A for column vectors x and y.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×C is updated from R×1 and C×1
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * const a = Matrix.identity(2);
   * a.ger(1, vector([1, 2]), vector([10, 20]), 1);
   * a; // => [[11, 20], [20, 41]]
   * ```
   */
  ger<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'ger'>,
    alpha: ScalarLike<T>,
    x: Storable<'ger', T, U, OneColumn<'ger', R2, C2, MatrixView<U, R2, C2>>, [R, 1]>,
    y: Storable<'ger', T, V, OneColumn<'ger', R3, C3, Receives<'ger', R, C, R2, R3, MatrixView<V, R3, C3>>>, [C, 1]>,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this matrix, A, to α·x·yᴴ + β·A: `ger` with y conjugated.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×C is updated from R×1 and C×1
   * @example
   * ```ts
   * import { complex, Matrix, vector } from 'conformable';
   *
   * const a = Matrix.zeros(1, 2, 'c128');
   * a.gerc(1, vector([10]), vector([complex(1, 2), complex(3, 4)]), 0);
   * a; // => [[10-20i, 30-40i]]
   * ```
   */
  gerc<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'gerc'>,
    alpha: ScalarLike<T>,
    x: Storable<'gerc', T, U, OneColumn<'gerc', R2, C2, MatrixView<U, R2, C2>>, [R, 1]>,
    y: Storable<'gerc', T, V, OneColumn<'gerc', R3, C3, Receives<'gerc', R, C, R2, R3, MatrixView<V, R3, C3>>>, [C, 1]>,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets the lower triangle of this symmetric matrix, A, to that of α·x·yᵀ + β·A. Nothing above the diagonal is read
   * or written. If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes N×N is updated from N×1 and N×1
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * const [a, x] = [Matrix.zeros(2, 2), vector([2, 3])];
   * a.syger(1, x, x, 0);
   * a; // => [[4, 0], [6, 9]]
   * ```
   */
  syger<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Square<'syger', R, C, Mutable<'syger'>>,
    alpha: ScalarLike<T>,
    x: Storable<'syger', T, U, OneColumn<'syger', R2, C2, MatrixView<U, R2, C2>>, [R, 1]>,
    y: Storable<
      'syger',
      T,
      V,
      OneColumn<'syger', R3, C3, Receives<'syger', Agreed<R, C>, Agreed<R, C>, R2, R3, MatrixView<V, R3, C3>>>,
      [C, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets the lower triangle of this Hermitian matrix, A, to that of α·x·yᴴ + β·A. Nothing above the diagonal is read
   * or written. If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes N×N is updated from N×1 and N×1
   * @example
   * ```ts
   * import { complex, Matrix, vector } from 'conformable';
   *
   * const [a, x] = [Matrix.zeros(2, 2, 'c128'), vector([complex(0, 2), 3])];
   * a.hegerc(1, x, x, 0);
   * a; // => [[4+0i, 0+0i], [0-6i, 9+0i]]
   * ```
   */
  hegerc<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Square<'hegerc', R, C, Mutable<'hegerc'>>,
    alpha: ScalarLike<T>,
    x: Storable<'hegerc', T, U, OneColumn<'hegerc', R2, C2, MatrixView<U, R2, C2>>, [R, 1]>,
    y: Storable<
      'hegerc',
      T,
      V,
      OneColumn<'hegerc', R3, C3, Receives<'hegerc', Agreed<R, C>, Agreed<R, C>, R2, R3, MatrixView<V, R3, C3>>>,
      [C, 1]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this matrix, C, to α·A·B + β·C. It may itself be A or B.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×C is updated from R×K and K×C
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const [a, c] = [matrix([[1, 2, 3], [4, 5, 6]]), Matrix.identity(2)];
   * c.gemm(2, a, a.transpose(), 1);
   * c; // => [[29, 64], [64, 155]]
   * c.gemm(2, c, a, 1); // error: gemm: cannot write 2×3 to 2×2
   * ```
   */
  gemm<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'gemm'>,
    alpha: ScalarLike<T>,
    a: Storable<'gemm', T, U, MatrixView<U, R2, C2>, [R, Dim]>,
    b: Storable<
      'gemm',
      T,
      V,
      CannotMultiply<[R2, C2], 'by', [R3, C3], 'gemm', Receives<'gemm', R, C, R2, C3, MatrixView<V, R3, C3>>>,
      [C2, C]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this matrix, C, to α·Aᵀ·B + β·C.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×C is updated from K×R and K×C
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const c = Matrix.identity(2);
   * c.gemmTr(1, matrix([[1, 2]]), matrix([[10, 30]]), 1);
   * c; // => [[11, 30], [20, 61]]
   * ```
   */
  gemmTr<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'gemmTr'>,
    alpha: ScalarLike<T>,
    a: Storable<'gemmTr', T, U, MatrixView<U, R2, C2>, [Dim, R]>,
    b: Storable<
      'gemmTr',
      T,
      V,
      CannotMultiplyThe<
        'transpose of',
        [R2, C2],
        'by',
        [R3, C3],
        'gemmTr',
        Receives<'gemmTr', R, C, C2, C3, MatrixView<V, R3, C3>>
      >,
      [R2, C]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this matrix, C, to α·Aᴴ·B + β·C, where Aᴴ is the conjugate transpose.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes R×C is updated from K×R and K×C
   * @example
   * ```ts
   * import { complex, Matrix, matrix } from 'conformable';
   *
   * const [a, c] = [matrix([[1, complex(0, 2)]]), Matrix.zeros(2, 2, 'c128')];
   * c.gemmAd(1, a, a, 0);
   * c; // => [[1+0i, 0+2i], [0-2i, 4+0i]]
   * ```
   */
  gemmAd<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'gemmAd'>,
    alpha: ScalarLike<T>,
    a: Storable<'gemmAd', T, U, MatrixView<U, R2, C2>, [Dim, R]>,
    b: Storable<
      'gemmAd',
      T,
      V,
      CannotMultiplyThe<
        'adjoint of',
        [R2, C2],
        'by',
        [R3, C3],
        'gemmAd',
        Receives<'gemmAd', R, C, C2, C3, MatrixView<V, R3, C3>>
      >,
      [R2, C]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this matrix, C, to α·rhsᵀ·mid·rhs + β·C for a square `mid`. Nothing is conjugated.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes N×N is updated from `mid` K×K and `rhs` K×N
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const c = Matrix.zeros(2, 2);
   * c.quadform(1, matrix([[1, 0], [0, 10]]), matrix([[1, 2], [0, 1]]), 0);
   * c; // => [[1, 2], [2, 14]]
   * ```
   */
  quadform<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'quadform'>,
    alpha: ScalarLike<T>,
    mid: Storable<'quadform', T, U, Square<'quadform', R2, C2, MatrixView<U, R2, C2>>>,
    rhs: Storable<
      'quadform',
      T,
      V,
      CannotMultiply<
        [R2, Agreed<R2, C2>],
        'by',
        [R3, C3],
        'quadform',
        Receives<'quadform', R, C, C3, C3, MatrixView<V, R3, C3>>
      >,
      [C2, C]
    >,
    beta: ScalarLike<T>,
  ): void;

  /**
   * Sets this matrix, C, to α·lhs·mid·lhsᵀ + β·C for a square `mid`. Nothing is conjugated.
   * If β is zero, the old entries are not read, so they may be NaN.
   *
   * @shapes N×N is updated from `lhs` N×K and `mid` K×K
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * // Carries a covariance through one step of a linear model: P ← F·P·Fᵀ.
   * const p = Matrix.identity(2);
   * p.quadformTr(1, matrix([[1, 1], [0, 1]]), p, 0);
   * p; // => [[2, 1], [1, 1]]
   * ```
   */
  quadformTr<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'quadformTr'>,
    alpha: ScalarLike<T>,
    lhs: Storable<'quadformTr', T, U, MatrixView<U, R2, C2>, [R, Dim]>,
    mid: Storable<
      'quadformTr',
      T,
      V,
      Square<
        'quadformTr',
        R3,
        C3,
        CannotMultiply<
          [R2, C2],
          'by',
          [Agreed<R3, C3>, Agreed<R3, C3>],
          'quadformTr',
          Receives<'quadformTr', R, C, R2, R2, MatrixView<V, R3, C3>>
        >
      >,
      [C2, C2]
    >,
    beta: ScalarLike<T>,
  ): void;
}
