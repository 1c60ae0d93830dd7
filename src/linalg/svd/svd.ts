import type { MatrixView, Vector } from '../../../types/aliases.js';
import type { DType, RealOf } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { Svd, SvdOptions } from '../../../types/linalg/svd.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { OptionOr, OptionsArgument } from '../../../types/rules/optional.js';
import type { DimMin } from '../../../types/sizes/arithmetic.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { normalizeHigh } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, identity } from '../../kernel/machine/block.js';
import { type CountStep, sortValues } from '../../kernel/spectral/band/band.js';
import { isSmall, rotateToBidiagonal, SMALL_SIZE } from '../../kernel/spectral/band/small.js';
import { iterateBidiagonal } from '../../kernel/spectral/svd/iterate.js';
import { bidiagonalSvd } from '../../kernel/spectral/svd/svd.js';
import { type Dense, type Erased, store, typed, type Wild } from '../../matrix/index.js';
import { realVector, stepCounter } from '../bands.js';
import { floatInput, innerSizes } from '../input.js';
import { factor, keep, lazy, limited } from '../lazy.js';
import { isRealUpTo } from '../small.js';
import { loadTall, reduceTall } from './bidiagonalize.js';

/** The SVD of 2⁻ᵉ·A, whose values can neither overflow nor underflow. */
export interface ScaledSvd {
  readonly values: number[];
  readonly exponent: number;
  /** If asked for, U and V. Each forms that many of its first columns, inside `withScratch`. */
  readonly vectors: ((cols: number) => Block)[];
}

/** The values of a small block that is not wide. `bases` holds two identities, which become V and U, or nothing. */
function decomposeSmall(a: Block, countStep: CountStep, bases: readonly Block[]): number[] {
  const band = rotateToBidiagonal(a, bases[0], bases[1]);
  iterateBidiagonal(band, 0, a.cols, countStep, bases[0], bases[1]);
  return sortValues(band.d, -1, bases);
}

function leadingColumns(basis: Block, count: number): Block {
  return basis.part(0, 0, basis.rows, Math.min(count, basis.cols));
}

/** The values of a block that is not wide, and its V and then its U. */
function decomposeTall(a: Block, withVectors: boolean, countStep: CountStep): Omit<ScaledSvd, 'exponent'> {
  const bases = withVectors ? [a.cols, isSmall(a) ? a.rows : a.cols].map((n) => identity(n, n, 1)) : [];
  if (isSmall(a)) {
    const values = decomposeSmall(a, countStep, bases);
    return { values, vectors: bases.map(keep).map((restore) => (count) => leadingColumns(restore(), count)) };
  }
  const { band, sides } = reduceTall(a, withVectors);
  bidiagonalSvd(band, countStep, bases[0], bases[1]);
  return {
    values: sortValues(band.d, -1, bases),
    vectors: bases.map(keep).map((restore, k) => (count) => sides[k](count, leadingColumns(restore(), count))),
  };
}

/** Rotations leave the vectors of a small matrix finished, so there is nothing to put off. */
function smallSvd(
  m: Dense,
  uCols: number,
  vCols: number,
  options?: IterationOptions,
): Erased<Svd<Wild, Wild, Wild, Wild>> {
  const { dtype, nrows, ncols } = m;
  const countStep = stepCounter('svd', options, Math.min(nrows, ncols));
  return withScratch(() => {
    const tall = loadTall('svd', m);
    const exponent = normalizeHigh(tall);
    const u = identity(nrows, nrows, 1);
    const v = identity(ncols, ncols, 1);
    const values = decomposeSmall(tall, countStep, nrows < ncols ? [u, v] : [v, u]);
    return {
      u: store(leadingColumns(u, uCols), dtype),
      singularValues: realVector(values, exponent, dtype),
      vh: store(leadingColumns(v, vCols).transpose(), dtype),
    };
  });
}

export function decompose(
  op: string,
  a: Dense,
  options: IterationOptions | undefined,
  withVectors: boolean,
): ScaledSvd {
  const countStep = stepCounter(op, options, Math.min(a.nrows, a.ncols));
  return withScratch(() => {
    const tall = loadTall(op, a);
    const exponent = normalizeHigh(tall);
    const { values, vectors } = decomposeTall(tall, withVectors, countStep);
    // The V of a wide matrix's adjoint is its own U.
    return { values, exponent, vectors: a.nrows < a.ncols ? vectors : vectors.reverse() };
  });
}

/**
 * The singular value decomposition, A = U·Σ·Vᴴ, by Householder bidiagonalization and then divide and conquer.
 * Each singular value is right to a few eps times the largest. For the values alone, {@link singularValues} is faster.
 *
 * @shapes R×C gives `u` R×K, `singularValues` K×1 and `vh` K×C, with K = min(R, C), or R×R, K×1 and C×C if `full`
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { Matrix, matrix, svd } from 'conformable';
 *
 * const a = matrix([[3, 2, 2], [2, 3, -2]]);
 * const { u, singularValues, vh } = svd(a);
 * singularValues; // => [5, 3]
 * u.mul(Matrix.fromDiagonal(singularValues)).mul(vh); // => [[3, 2, 2], [2, 3, -2]]
 * svd(a, { full: true }).vh; // Matrix<'f64', 3, 3>
 * ```
 */
export function svd<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false, Passed = never>(
  a: MatrixView<T, R, C> & Floating<'svd', T>,
  ...options: OptionsArgument<SvdOptions<Full>, 'full', Full, false, Passed>
): Svd<T, R, C, OptionOr<'full', Full, false, Passed>>;
export function svd(a: unknown, options?: SvdOptions): Svd<DType, Dim, Dim, boolean> {
  const m = floatInput('svd', a);
  const { dtype } = m;
  const [uCols, vCols] = innerSizes('svd', m, options);
  if (isRealUpTo(m, SMALL_SIZE)) return typed(smallSvd(m, uCols, vCols, options));
  const { values, exponent, vectors } = decompose('svd', m, options, true);
  const u = factor(() => vectors[0](uCols), dtype);
  const vh = factor(() => vectors[1](vCols).adjoint(), dtype);
  return typed(
    lazy({
      u: limited('svd', m.nrows, uCols, u),
      singularValues: () => realVector(values, exponent, dtype),
      vh: limited('svd', vCols, m.ncols, vh),
    }),
  );
}

/**
 * The singular values, descending, without the work for vectors. They match those of {@link svd} up to rounding.
 *
 * @shapes R×C gives K×1, with K = min(R, C)
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, singularValues } from 'conformable';
 *
 * singularValues(matrix([[3, 2, 2], [2, 3, -2]])); // => [5, 3]
 * ```
 */
export function singularValues<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'singularValues', T>,
  options?: IterationOptions,
): Vector<RealOf<T>, DimMin<R, C>> {
  const m = floatInput('singularValues', a);
  const { values, exponent } = decompose('singularValues', m, options, false);
  return typed(realVector(values, exponent, m.dtype));
}
