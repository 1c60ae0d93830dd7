import type { MatrixView } from '../aliases.js';
import type { Dim } from '../sizes/dim.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { RightSide } from '../matrix/solving.js';
import type { ColumnOf } from '../matrix/vectors.js';
import type { Promote, Storable } from '../rules/mixing.js';

/** The factorization A = L·Lᴴ of an N×N positive definite matrix. */
export interface Cholesky<T extends DType, N extends Dim> {
  /** L, lower triangular, with a real and positive diagonal. */
  readonly l: Matrix<T, N, N>;

  /**
   * Solves A·X = B, in O(n²) operations for each column of B.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a pivot is no larger than its own rounding error, lₖₖ² ≤ n·eps·aₖₖ.
   * @example
   * ```ts
   * import { cholesky, matrix, vector } from 'conformable';
   *
   * cholesky(matrix([[4, 2], [2, 10]])).solve(vector([8, 22])); // => [1, 2]
   * ```
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    b: RightSide<'solve', T, N, N, U, R2, C2>,
  ): Matrix<Promote<T, U>, N & R2, C2>;

  /**
   * The inverse, A⁻¹, which is exactly symmetric or Hermitian.
   *
   * @shapes N×N gives N×N
   * @throws `SingularMatrixError` if the inverse would have no correct digit, even with the diagonal of A scaled to 1.
   * @example
   * ```ts
   * import { cholesky, matrix } from 'conformable';
   *
   * cholesky(matrix([[1, 1], [1, 2]])).inverse(); // => [[2, -1], [-1, 1]]
   * ```
   */
  inverse(): Matrix<T, N, N>;

  /**
   * The determinant, which is real for complex input too. Where it may be out of range, use `logDeterminant`. For a matrix
   * of whole numbers up to 16×16 it is exact, if it is below 2⁵³.
   *
   * @example
   * ```ts
   * import { cholesky, matrix } from 'conformable';
   *
   * cholesky(matrix([[4, 2], [2, 10]])).determinant(); // => 36
   * ```
   */
  determinant(): number;

  /**
   * The natural logarithm of the determinant. It is always finite.
   *
   * @example
   * ```ts
   * import { cholesky, matrix } from 'conformable';
   *
   * const { determinant, logDeterminant } = cholesky(matrix([[1e200, 0], [0, 1e200]]));
   * determinant(); // => Infinity
   * logDeterminant(); // => 921.03…
   * ```
   */
  logDeterminant(): number;

  /**
   * The factorization of A + σ·v·vᴴ, in O(n²) operations. This one is unchanged. A negative σ takes a term away.
   *
   * @shapes N×N and N×1 give `l` N×N
   * @param sigma - σ, the weight of the term.
   * @throws `NotPositiveDefiniteError` if the sum is not positive definite, and `RangeError` if v or σ is not finite.
   * @example
   * ```ts
   * import { cholesky, matrix, vector } from 'conformable';
   *
   * const prior = cholesky(matrix([[9, 0], [0, 1]]));
   * prior.rankOneUpdate(vector([2, 0]), 4).l; // => [[5, 0], [0, 1]]
   * ```
   */
  rankOneUpdate<U extends DType, R2 extends Dim, C2 extends Dim>(
    v: Storable<'rankOneUpdate', T, U, ColumnOf<'rankOneUpdate', N, R2, C2, MatrixView<U, R2, C2>>, [N, 1]>,
    sigma: number,
  ): Cholesky<T, N>;
}
