import type { Dim } from '../sizes/dim.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { RightSide } from '../matrix/solving.js';
import type { Promote } from '../rules/mixing.js';

/** The factorization A = L·Lᴴ of an N×N positive definite matrix. */
export interface Cholesky<T extends DType, N extends Dim> {
  /** L, lower triangular, with a real and positive diagonal. */
  readonly l: Matrix<T, N, N>;

  /**
   * Solves A·X = B, in O(n²) operations for each column of B.
   *
   * @throws `SingularMatrixError` if a pivot is no larger than its own rounding error, lₖₖ² ≤ n·eps·aₖₖ.
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    b: RightSide<'solve', T, N, N, U, R2, C2>,
  ): Matrix<Promote<T, U>, N & R2, C2>;

  /**
   * The inverse, A⁻¹, which is exactly symmetric or Hermitian.
   *
   * @throws `SingularMatrixError` if a pivot is no larger than its own rounding error.
   */
  inverse(): Matrix<T, N, N>;

  /** The determinant, which is real for complex input too. Where it may be out of range, use `logDeterminant`. */
  determinant(): number;

  /** The natural logarithm of the determinant. It is always finite. */
  logDeterminant(): number;
}
