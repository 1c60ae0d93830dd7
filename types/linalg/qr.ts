import type { DimMin } from '../sizes/arithmetic.js';
import type { Dim } from '../sizes/dim.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { RightSide } from '../matrix/solving.js';
import type { Promote } from '../rules/mixing.js';
import type { InnerDim, RankOptions } from './options.js';

/** The factorization A = Q·R of an R×C matrix. It is thin unless `Full` is true. */
export interface Qr<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false> {
  /** Q, with orthonormal columns. It is R×min(R, C), or R×R if full. */
  readonly q: Matrix<T, R, InnerDim<Full, R, DimMin<R, C>>>;
  /** R, upper triangular, with a real diagonal of either sign. It is min(R, C)×C, or R×C if full. */
  readonly r: Matrix<T, InnerDim<Full, R, DimMin<R, C>>, C>;

  /**
   * Solves A·X = B for an A of full rank, without forming Q. If A is tall, X minimizes ‖A·X − B‖. If it is wide,
   * X is the shortest of the many solutions, which takes a new factorization at each call.
   * For an A that may be rank-deficient, use {@link leastSquares}.
   *
   * @shapes R×C and R×K give C×K
   * @throws `SingularMatrixError` if a pivot is no larger than its own rounding error. That means that a relative
   * change within the default `tolerance` would make the columns dependent. A wide A is refused if {@link leastSquares}
   * finds its rows dependent.
   * @example
   * ```ts
   * import { matrix, qr, vector } from 'conformable';
   *
   * // The intercept and the slope of the line through three points.
   * qr(matrix([[1, 0], [1, 1], [1, 2]])).solve(vector([1, 3, 5])); // => [1, 2]
   * ```
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    b: RightSide<'solve', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, C, C2>;
}

/** The factorization A·P = Q·R of an R×C matrix, in which the diagonal of R does not grow in magnitude. */
export interface ColPivQr<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false> extends Qr<
  T,
  R,
  C,
  Full
> {
  /** P, the permutation matrix that reorders the columns. */
  readonly p: Matrix<T, C, C>;

  /**
   * Estimates from R how many singular values are above `tolerance`·σ₁. It is dependable where they have a clear gap
   * at the cut-off; the function {@link rank} computes them.
   *
   * @example
   * ```ts
   * import { colPivQr, matrix } from 'conformable';
   *
   * const { rank } = colPivQr(matrix([[1, 2], [2, 4.000001]]));
   * rank(); // => 2
   * rank({ tolerance: 1e-6 }); // => 1
   * ```
   */
  rank(options?: RankOptions): number;
}
