import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { RankOptions } from '../../../types/linalg/options.js';
import type { Matrix } from '../../../types/matrix.js';
import type { RightSide } from '../../../types/matrix/solving.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { solveLeastSquares } from '../../kernel/direct/qr/least-squares.js';
import { withScratch } from '../../kernel/machine/arena.js';
import {
  checkRightSide,
  epsilonOf,
  loadFinite,
  operand,
  requireWithinLimit,
  store,
  typed,
  widthOf,
} from '../../matrix/index.js';
import { floatInput, toleranceFor } from '../input.js';

/**
 * The X that minimizes ‖A·X − B‖, column by column, for an A of any shape and rank. Where many do, it is the shortest.
 *
 * Rank is judged by pivoted QR with the columns of A scaled to equal length, so a column is never dropped for having
 * small units. `tolerance` applies to that scaled matrix. The length of X is measured without the scaling. The
 * exception is where huge columns cancel, and their rounding would make that X fit worse. Where QR alone would lose
 * digits, X is refined with residuals in twice the precision. For weights, the rank and the residuals, use {@link fit}.
 *
 * @shapes R×C and R×K give C×K
 * @throws `RangeError` if A or B holds NaN or Infinity.
 * @example
 * ```ts
 * import { leastSquares, matrix, vector } from 'conformable';
 *
 * // The intercept and the slope of the best line through three points.
 * leastSquares(matrix([[1, 0], [1, 1], [1, 2]]), vector([1, 2, 6])); // => [0.5, 2.5]
 * // The shortest solution of x + 2y = 5.
 * leastSquares(matrix([[1, 2]]), vector([5])); // => [1, 2]
 * ```
 */
export function leastSquares<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(
  a: MatrixView<T, R, C> & Floating<'leastSquares', T>,
  b: RightSide<'leastSquares', T, R, C, U, R2, C2>,
  options?: RankOptions,
): Matrix<Promote<T, U>, C, C2> {
  const op = 'leastSquares';
  const m = floatInput(op, a);
  const rightSide = operand(op, b);
  const dtype = checkRightSide(op, m, rightSide);
  requireWithinLimit(op, m.ncols, rightSide.ncols);
  const tolerance = toleranceFor(op, m, options);
  const solution = withScratch(() => {
    const [left, right] = [m, rightSide].map((side) => loadFinite(op, side, widthOf(dtype)));
    return store(solveLeastSquares(left, right, tolerance, { epsilon: epsilonOf(dtype) }).x, dtype);
  });
  return typed(solution);
}
