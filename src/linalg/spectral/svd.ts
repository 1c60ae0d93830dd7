import type { MatrixView, Vector } from '../../../types/aliases.js';
import type { Floating } from '../../../types/constraints.js';
import type { DimMin } from '../../../types/dim-arithmetic.js';
import type { Dim } from '../../../types/dim.js';
import type { DType, RealOf } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { Svd, SvdOptions } from '../../../types/linalg/svd.js';
import { withScratch } from '../../kernel/arena.js';
import { bidiagonalSvd } from '../../kernel/bidiagonal/svd.js';
import type { Block } from '../../kernel/block.js';
import { type Dense, typed } from '../../matrix/index.js';
import { floatInput } from '../input.js';
import { withLazy } from '../lazy.js';
import { innerSizes, reduceGeneral } from './bidiagonalize.js';
import { factor, keep, realVector, stepCounter } from './shared.js';

/** The SVD of 2⁻ᵉ·A, whose values can neither overflow nor underflow. */
export interface ScaledSvd {
  readonly values: number[];
  readonly exponent: number;
  /** If asked for, U and V. Each forms that many of its first columns, inside `withScratch`. */
  readonly vectors: ((cols: number) => Block)[];
}

export function decompose(
  op: string,
  a: Dense,
  options: IterationOptions | undefined,
  withVectors: boolean,
): ScaledSvd {
  const size = Math.min(a.nrows, a.ncols);
  const countStep = stepCounter(op, options, size);
  return withScratch(() => {
    const { band, exponent, sides } = reduceGeneral(op, a, withVectors);
    const { values, bases } = bidiagonalSvd(band, withVectors, countStep);
    // The bases come as V and U, which is the order for the transposed band of a wide matrix.
    if (a.nrows >= a.ncols) bases.reverse();
    const vectors = bases.map(keep).map((basis, k) => {
      return (cols: number) => sides[k](cols, basis().part(0, 0, size, Math.min(size, cols)));
    });
    return { values, exponent, vectors };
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
  const [uCols, vCols] = innerSizes(m, options);
  const { values, exponent, vectors } = decompose('svd', m, options, true);
  return typed(
    withLazy(
      {},
      {
        u: factor(() => vectors[0](uCols), dtype),
        singularValues: () => realVector(values, exponent, dtype),
        vh: factor(() => vectors[1](vCols).adjoint(), dtype),
      },
    ),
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
