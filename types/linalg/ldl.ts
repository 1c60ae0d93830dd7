import type { Dim } from '../sizes/dim.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { RightSide } from '../matrix/solving.js';
import type { Promote } from '../rules/mixing.js';

/** The factorization P·A·Pᵀ = L·D·Lᴴ of an N×N symmetric or Hermitian matrix. */
export interface Ldl<T extends DType, N extends Dim> {
  /** L, lower triangular with ones on its diagonal. No entry is above 2.8 in magnitude, or 4 if complex. */
  readonly l: Matrix<T, N, N>;
  /**
   * D, Hermitian and block diagonal. Its blocks are 1×1, or 2×2 with one eigenvalue of each sign.
   * For a positive semidefinite A it is diagonal, with a 0 for each rank that A lacks.
   */
  readonly d: Matrix<T, N, N>;
  /** P, the permutation matrix that reorders the rows. */
  readonly p: Matrix<T, N, N>;

  /**
   * Solves A·X = B, in O(n²) operations for each column of B.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a pivot is 0.
   * @example
   * ```ts
   * import { ldl, matrix, vector } from 'conformable';
   *
   * ldl(matrix([[0, 1], [1, 0]])).solve(vector([2, 3])); // => [3, 2]
   * ```
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    b: RightSide<'solve', T, N, N, U, R2, C2>,
  ): Matrix<Promote<T, U>, N & R2, C2>;

  /**
   * How many eigenvalues of A are above, below and at zero. They are counted in D, which has the same numbers.
   *
   * @example
   * ```ts
   * import { ldl, matrix } from 'conformable';
   *
   * ldl(matrix([[2, 0, 1], [0, 2, 1], [1, 1, 0]])).inertia(); // => { positive: 2, negative: 1, zero: 0 }
   * ```
   */
  inertia(): { readonly positive: number; readonly negative: number; readonly zero: number };
}
