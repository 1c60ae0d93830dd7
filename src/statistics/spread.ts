// The spread of a table whose rows are observations and whose columns are variables.
import type { MatrixView, RowVector } from '../../types/aliases.js';
import type { DType, RealOf } from '../../types/dtype.js';
import type { Matrix } from '../../types/matrix.js';
import type { Floating, NotComplex } from '../../types/rules/constraints.js';
import type { NeedsShape } from '../../types/rules/sentences.js';
import type { Dim } from '../../types/sizes/dim.js';
import type { StatisticsOptions } from '../../types/statistics.js';
import { product } from '../kernel/blas/product/product.js';
import { makeHermitian } from '../kernel/blas/sums.js';
import { divideEntries } from '../kernel/blas/triangular/solve.js';
import { withScratch } from '../kernel/machine/arena.js';
import { type Block, reserveBlock } from '../kernel/machine/block.js';
import { listOf } from '../kernel/machine/list.js';
import { rescale } from '../kernel/scaling/scaling.js';
import { floatInput } from '../linalg/input.js';
import { realOf, requireWithinLimit, store, typed } from '../matrix/index.js';
import { degreesOfFreedom, deviationsOf, sampleOf } from './deviations.js';

/** Σ x·xᴴ, with each row taken as a column vector x. */
function scatterOf(deviations: Block): Block {
  return makeHermitian(product(deviations.transpose(), deviations.conjugate()));
}

/**
 * The covariance matrix of a table whose rows are observations: Σ (x − mean)·(x − mean)ᴴ / (n − 1) over the rows x, each
 * taken as a column vector. It is exactly Hermitian, and an offset in the data, however large, costs no accuracy.
 *
 * @shapes R×C gives C×C
 * @throws `RangeError` if the table holds NaN or Infinity, or counts no more rows than `ddof`, or a weight is negative
 * or not finite.
 * @example
 * ```ts
 * import { covariance, matrix } from 'conformable';
 *
 * const table = matrix([[1, 10], [2, 30], [3, 20]]);
 * covariance(table); // => [[1, 5], [5, 100]]
 * // The first two rows count once each, and the sum is divided by 2.
 * covariance(table, { weights: [1, 1, 0], ddof: 0 }); // => [[0.25, 5], [5, 100]]
 * ```
 */
export function covariance<T extends DType, R extends Dim, C extends Dim, W extends DType = 'f64', N extends Dim = R>(
  table: MatrixView<T, R, C> & Floating<'covariance', T>,
  options?: StatisticsOptions<
    NeedsShape<[R, 1], 'not', [N, 1], 'covariance', MatrixView<W, N, 1> & NotComplex<'covariance', W>>
  >,
): Matrix<T, C, C> {
  const op = 'covariance';
  const m = floatInput(op, table);
  requireWithinLimit(op, m.ncols, m.ncols);
  const sample = sampleOf(op, m, options);
  const divisor = degreesOfFreedom(op, sample);
  const result = withScratch(() => {
    const { deviations, exponents } = deviationsOf(op, sample);
    const scatter = scatterOf(deviations);
    divideEntries(scatter, divisor, 0);
    rescale(scatter, exponents, exponents);
    return store(scatter, m.dtype);
  });
  return typed(result);
}

/**
 * Pearson's correlations between the columns of a table: its {@link covariance} with every column scaled to variance 1.
 * The diagonal is exactly 1, and no real entry lies outside −1 to 1. `ddof` cancels, so it changes no entry.
 *
 * @shapes R×C gives C×C
 * @throws `RangeError` if a column is constant, the table holds NaN or Infinity, or a weight is negative or not finite;
 * and without weights, if it has no more rows than `ddof`.
 * @example
 * ```ts
 * import { correlation, matrix } from 'conformable';
 *
 * correlation(matrix([[1, 10], [2, 30], [3, 20]])); // => [[1, 0.5], [0.5, 1]]
 * ```
 */
export function correlation<T extends DType, R extends Dim, C extends Dim, W extends DType = 'f64', N extends Dim = R>(
  table: MatrixView<T, R, C> & Floating<'correlation', T>,
  options?: StatisticsOptions<
    NeedsShape<[R, 1], 'not', [N, 1], 'correlation', MatrixView<W, N, 1> & NotComplex<'correlation', W>>
  >,
): Matrix<T, C, C> {
  const op = 'correlation';
  const m = floatInput(op, table);
  requireWithinLimit(op, m.ncols, m.ncols);
  const sample = sampleOf(op, m, options);
  const result = withScratch(() => {
    const scatter = scatterOf(deviationsOf(op, sample).deviations);
    const squares = listOf(m.ncols, (k) => scatter.re(k, k));
    if (squares.includes(0)) throw new RangeError(`${op}: column ${squares.indexOf(0)} is constant`);
    for (let j = 0; j < m.ncols; j++) {
      for (let i = 0; i < m.ncols; i++) {
        // Rounding can put an entry just past its bound.
        const bound = Math.max(Math.sqrt(squares[i] * squares[j]), scatter.abs(i, j));
        scatter.set(i, j, scatter.re(i, j) / bound, scatter.im(i, j) / bound);
      }
    }
    return store(scatter, m.dtype);
  });
  return typed(result);
}

/**
 * The standard deviation of each column of a table, in a real row shaped as `rowMean` is. These are the square roots of
 * the diagonal of {@link covariance}, so they divide by n − 1, where `rowVariance` divides by n.
 *
 * @shapes R×C gives 1×C
 * @throws `RangeError` if the table holds NaN or Infinity, or counts no more rows than `ddof`, or a weight is negative
 * or not finite.
 * @example
 * ```ts
 * import { matrix, standardDeviations } from 'conformable';
 *
 * standardDeviations(matrix([[1, 10], [2, 30], [3, 20]])); // => [[1, 10]]
 * ```
 */
export function standardDeviations<
  T extends DType,
  R extends Dim,
  C extends Dim,
  W extends DType = 'f64',
  N extends Dim = R,
>(
  table: MatrixView<T, R, C> & Floating<'standardDeviations', T>,
  options?: StatisticsOptions<
    NeedsShape<[R, 1], 'not', [N, 1], 'standardDeviations', MatrixView<W, N, 1> & NotComplex<'standardDeviations', W>>
  >,
): RowVector<RealOf<T>, C> {
  const op = 'standardDeviations';
  const m = floatInput(op, table);
  const sample = sampleOf(op, m, options);
  const divisor = degreesOfFreedom(op, sample);
  const result = withScratch(() => {
    const { deviations, exponents } = deviationsOf(op, sample);
    const row = reserveBlock(1, m.ncols, 1);
    for (let j = 0; j < m.ncols; j++) row.set(0, j, Math.sqrt(scatterOf(deviations.column(j)).re(0, 0) / divisor));
    rescale(row, [], exponents);
    return store(row, realOf(m.dtype));
  });
  return typed(result);
}
