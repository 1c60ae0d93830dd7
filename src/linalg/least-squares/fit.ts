import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Fit, FitOptions } from '../../../types/linalg/fit.js';
import type { RightSide } from '../../../types/matrix/solving.js';
import type { Floating, NotComplex } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { NeedsShape } from '../../../types/rules/sentences.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clone } from '../../kernel/blas/entries.js';
import { addProduct } from '../../kernel/blas/product/product.js';
import { selectRows } from '../../kernel/blas/rearrange.js';
import { solveLeastSquares } from '../../kernel/direct/qr/least-squares.js';
import { withScratch } from '../../kernel/machine/arena.js';
import {
  checkOptions,
  checkRightSide,
  epsilonOf,
  loadFinite,
  operand,
  requireWithinLimit,
  store,
  typed,
  widthOf,
} from '../../matrix/index.js';
import { checkFlag, floatInput, toleranceFor } from '../input.js';
import { weightedRows } from '../weights.js';

/** The square roots of the weights, spread evenly about 1 to stay in range. */
function rowScalesFor(weights: readonly number[]): number[] {
  const roots = weights.map(Math.sqrt);
  const least = roots.reduce((x, y) => Math.min(x, y), Infinity);
  const largest = roots.reduce((x, y) => Math.max(x, y), 0);
  const middle = Math.sqrt(least) * Math.sqrt(largest);
  return roots.map((root) => root / middle);
}

/**
 * Fits A·X to B as {@link leastSquares} does, but takes weights, and gives the `rank` and the `residuals` too. A heavy
 * row does not hide the light ones, so a huge weight can hold the fit to a point.
 *
 * @shapes R×C and R×K give `solution` C×K and `residuals` R×K
 * @throws `RangeError` if A or B holds NaN or Infinity, or a weight is negative or not finite.
 * @example
 * ```ts
 * import { fit, matrix, vector } from 'conformable';
 *
 * const a = matrix([[1, 0], [1, 1], [1, 2]]);
 * const b = vector([1, 2, 6]);
 * fit(a, b); // => { solution: [0.5, 2.5], rank: 2, residuals: [0.5, -1, 0.5] }
 * // The best line through the first point.
 * fit(a, b, { weights: [1e16, 1, 1] }).solution; // => [1, 2.2]
 * ```
 */
export function fit<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  W extends DType = 'f64',
  N extends Dim = Agreed<R, R2>,
>(
  a: MatrixView<T, R, C> & Floating<'fit', T>,
  b: RightSide<'fit', T, R, C, U, R2, C2>,
  options?: FitOptions<
    NeedsShape<[Agreed<R, R2>, 1], 'not', [N, 1], 'fit', MatrixView<W, N, 1> & NotComplex<'fit', W>>
  >,
): Fit<Promote<T, U>, Agreed<R, R2>, C, C2> {
  const op = 'fit';
  const m = floatInput(op, a);
  const rightSide = operand(op, b);
  const dtype = checkRightSide(op, m, rightSide);
  requireWithinLimit(op, m.ncols, rightSide.ncols);
  const { weights, scaleColumns = true } = checkOptions(op, options) ?? {};
  checkFlag(op, 'scaleColumns', scaleColumns);
  const weighted = weights === undefined ? undefined : weightedRows(op, weights, m.nrows);
  const tolerance = toleranceFor(op, { dtype, nrows: weighted?.rows.length ?? m.nrows, ncols: m.ncols }, options);
  const settings = { epsilon: epsilonOf(dtype), scaleColumns, rowScales: weighted && rowScalesFor(weighted.weights) };
  const result = withScratch(() => {
    const [design, residuals] = [m, rightSide].map((side) => loadFinite(op, side, widthOf(dtype)));
    const [left, right] = [design, residuals].map((side) => (weighted ? selectRows(side, weighted.rows) : clone(side)));
    const { x, rank } = solveLeastSquares(left, right, tolerance, settings);
    addProduct(residuals, -1, design, x);
    return { solution: store(x, dtype), rank, residuals: store(residuals, dtype) };
  });
  return typed(result);
}
