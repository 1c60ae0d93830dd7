import type { MatrixView, Vector } from '../../../types/aliases.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { DimMin } from '../../../types/sizes/arithmetic.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DType, RealOf } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { Svd, SvdOptions } from '../../../types/linalg/svd.js';
import { withScratch } from '../../kernel/arena.js';
import { type CountStep, sortValues } from '../../kernel/divide-and-conquer/band.js';
import { isSmall, rotateToBidiagonal } from '../../kernel/divide-and-conquer/small.js';
import { iterateBidiagonal } from '../../kernel/bidiagonal/iterate.js';
import { bidiagonalSvd } from '../../kernel/bidiagonal/svd.js';
import { normalizeHigh } from '../../kernel/blas/entries.js';
import { type Block, identity } from '../../kernel/block.js';
import { type Dense, typed } from '../../matrix/index.js';
import { floatInput, innerSizes } from '../input.js';
import { factor, keep, lazy } from '../lazy.js';
import { loadTall, reduceTall } from './bidiagonalize.js';
import { realVector, stepCounter } from '../bands.js';

/** The SVD of 2⁻ᵉ·A, whose values can neither overflow nor underflow. */
export interface ScaledSvd {
  readonly values: number[];
  readonly exponent: number;
  /** If asked for, U and V. Each forms that many of its first columns, inside `withScratch`. */
  readonly vectors: ((cols: number) => Block)[];
}

/** The values of a block that is not wide, and its V and then its U. */
function decomposeTall(a: Block, withVectors: boolean, countStep: CountStep): Omit<ScaledSvd, 'exponent'> {
  const { rows, cols } = a;
  const small = isSmall(a);
  const bases = withVectors ? [identity(cols, cols, 1), identity(small ? rows : cols, small ? rows : cols, 1)] : [];
  const [v, u] = bases;
  const { band, sides } = small ? { band: rotateToBidiagonal(a, v, u) } : reduceTall(a, withVectors);
  if (small) iterateBidiagonal(band, 0, cols, countStep, v, u);
  else bidiagonalSvd(band, countStep, v, u);
  return {
    values: sortValues(band.d, -1, bases),
    vectors: bases.map(keep).map((restore, k) => (count) => {
      const basis = restore();
      const leading = basis.part(0, 0, basis.rows, Math.min(count, basis.cols));
      return sides ? sides[k](count, leading) : leading;
    }),
  };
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
 * @example
 * ```ts
 * import { matrix, svd } from 'conformable';
 *
 * const a = matrix([[3, 2, 2], [2, 3, -2]]);
 * const { u, singularValues, vh } = svd(a); // 2×2, the values 5 and 3, and 2×3
 * const rankOne = u.mul(matrix([[singularValues.get(0, 0), 0], [0, 0]])).mul(vh);
 * const basis = svd(a, { full: true }).vh; // 3×3
 * ```
 *
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 */
export function svd<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false>(
  a: MatrixView<T, R, C> & Floating<'svd', T>,
  options?: SvdOptions<Full>,
): Svd<T, R, C, NoInfer<Full>> {
  const m = floatInput('svd', a);
  const { dtype } = m;
  const [uCols, vCols] = innerSizes('svd', m, options);
  const { values, exponent, vectors } = decompose('svd', m, options, true);
  return typed(
    lazy({
      u: factor(() => vectors[0](uCols), dtype),
      singularValues: () => realVector(values, exponent, dtype),
      vh: factor(() => vectors[1](vCols).adjoint(), dtype),
    }),
  );
}

/**
 * The singular values, descending, without the work for vectors. They match those of {@link svd} up to rounding.
 *
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 */
export function singularValues<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'singularValues', T>,
  options?: IterationOptions,
): Vector<RealOf<T>, DimMin<R, C>> {
  const m = floatInput('singularValues', a);
  const { values, exponent } = decompose('singularValues', m, options, false);
  return typed(realVector(values, exponent, m.dtype));
}
