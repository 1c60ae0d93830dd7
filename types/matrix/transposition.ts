import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Floating, Mutable, Output, Square } from '../rules/constraints.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { View } from '../storage.js';

/** Transposes and adjoints. */
export interface MatrixTransposition<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The transpose, Aᵀ, as a new matrix. Complex entries are not conjugated: see `adjoint`.
   *
   * @shapes R×C gives C×R
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).transpose(); // => [[1, 4], [2, 5], [3, 6]]
   * ```
   */
  transpose(): Matrix<T, C, R>;

  /**
   * Transposes a square matrix in place.
   *
   * @shapes N×N is updated in place
   */
  transposeMut(this: Square<'transposeMut', R, C, Mutable<'transposeMut'>>): void;

  /**
   * Writes the transpose to `out`, and returns `out`.
   *
   * @shapes R×C gives C×R, in `out`
   */
  transposeTo<U extends DType, R2 extends Dim, C2 extends Dim, S extends View>(
    out: Output<'transposeTo', T, C, R, U, R2, C2, S>,
  ): Matrix<U, R2, C2, S>;

  /**
   * The conjugate transpose, Aᴴ, as a new matrix. For real entries it is the transpose.
   *
   * @shapes R×C gives C×R
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([complex(1, 2), complex(3, -4)]).adjoint(); // => [[1-2i, 3+4i]]
   * ```
   */
  adjoint(): Matrix<T, C, R>;

  /**
   * Replaces a square matrix with its conjugate transpose.
   *
   * @shapes N×N is updated in place
   */
  adjointMut(this: Square<'adjointMut', R, C, Mutable<'adjointMut'>>): void;

  /**
   * Writes the conjugate transpose to `out`, and returns `out`.
   *
   * @shapes R×C gives C×R, in `out`
   */
  adjointTo<U extends DType, R2 extends Dim, C2 extends Dim, S extends View>(
    out: Output<'adjointTo', T, C, R, U, R2, C2, S>,
  ): Matrix<U, R2, C2, S>;

  /**
   * (A + Aᵀ)/2, the nearest symmetric matrix. The result is exactly symmetric.
   *
   * @shapes N×N gives N×N
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [8, 3]]).symmetricPart(); // => [[1, 5], [5, 3]]
   * ```
   */
  symmetricPart(
    this: Floating<'symmetricPart', T, Square<'symmetricPart', R, C>>,
  ): Matrix<T, Agreed<R, C>, Agreed<R, C>>;

  /**
   * (A + Aᴴ)/2, the nearest Hermitian matrix. The result is exactly Hermitian.
   *
   * @shapes N×N gives N×N
   * @example
   * ```ts
   * import { complex, matrix } from 'conformable';
   *
   * matrix([[1, complex(2, 4)], [0, 3]]).hermitianPart(); // => [[1+0i, 1+2i], [1-2i, 3+0i]]
   * ```
   */
  hermitianPart(
    this: Floating<'hermitianPart', T, Square<'hermitianPart', R, C>>,
  ): Matrix<T, Agreed<R, C>, Agreed<R, C>>;
}
