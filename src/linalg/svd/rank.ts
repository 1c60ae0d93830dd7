// What follows from the singular values once the negligible ones are told from the rest.
import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { CutoffOptions, IterationOptions } from '../../../types/linalg/options.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { Dim, Dynamic } from '../../../types/sizes/dim.js';
import { scale, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { product } from '../../kernel/blas/product/product.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { EPSILON } from '../../kernel/machine/float.js';
import { type Dense, requireWithinLimit, store, typed } from '../../matrix/index.js';
import { floatInput, toleranceFor } from '../input.js';
import { decompose, type ScaledSvd } from './svd.js';

function decomposeWithRank(
  op: string,
  a: Dense,
  options: CutoffOptions | undefined,
  withVectors: boolean,
): ScaledSvd & { rank: number } {
  const tolerance = toleranceFor(op, a, options);
  const { values, exponent, vectors } = decompose(op, a, options, withVectors);
  return { values, exponent, vectors, rank: values.filter((value) => value > tolerance * values[0]).length };
}

/**
 * The numerical rank: how many singular values are above `tolerance`·σ₁, which by default is the level of rounding.
 *
 * @shapes R×C gives a number
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, rank } from 'conformable';
 *
 * const measured = matrix([[1, 2], [2, 4.000001]]);
 * rank(measured); // => 2
 * rank(measured, { tolerance: 1e-6 }); // => 1
 * ```
 */
export function rank<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'rank', T>,
  options?: CutoffOptions,
): number {
  return decomposeWithRank('rank', floatInput('rank', a), options, false).rank;
}

/**
 * The Moore–Penrose inverse, V·Σ⁺·Uᴴ. Singular values that {@link rank} would not count are taken as zero.
 * To apply it to something, `leastSquares` is faster and more accurate.
 *
 * @shapes R×C gives C×R
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, pseudoInverse } from 'conformable';
 *
 * pseudoInverse(matrix([[2, 0, 0], [0, 0, 0]])); // => [[0.5, 0], [0, 0], [0, 0]]
 * ```
 */
export function pseudoInverse<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'pseudoInverse', T>,
  options?: CutoffOptions,
): Matrix<T, C, R> {
  const m = floatInput('pseudoInverse', a);
  const { values, exponent, vectors, rank } = decomposeWithRank('pseudoInverse', m, options, true);
  const result = withScratch(() => {
    const [u, v] = vectors.map((form) => form(rank));
    // 2⁻⁵² over even a subnormal value is finite.
    for (let k = 0; k < rank; k++) scale(v.column(k), EPSILON / values[k]);
    const inverse = product(v, u.adjoint());
    scaleByPowerOfTwo(inverse, 52 - exponent);
    return store(inverse, m.dtype);
  });
  return typed(result);
}

/**
 * An orthonormal basis for the vectors x with A·x = 0, in its C − rank columns. The rank is judged as {@link rank} does.
 *
 * @shapes R×C gives C×K, where K is C less the rank
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, nullSpace } from 'conformable';
 *
 * const a = matrix([[1, 1, 0], [0, 0, 1]]);
 * const basis = nullSpace(a);
 * basis.shape; // => [3, 1]
 * a.mul(basis); // => [0, 0]
 * ```
 */
export function nullSpace<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'nullSpace', T>,
  options?: CutoffOptions,
): Matrix<T, C, Dynamic> {
  const m = floatInput('nullSpace', a);
  // The shape gives the fewest columns that the result can have, and the rank gives their number.
  requireWithinLimit('nullSpace', m.ncols, Math.max(0, m.ncols - m.nrows));
  const { vectors, rank } = decomposeWithRank('nullSpace', m, options, true);
  requireWithinLimit('nullSpace', m.ncols, m.ncols - rank);
  return typed(withScratch(() => store(vectors[1](m.ncols).part(0, rank), m.dtype)));
}

/**
 * The condition number in the 2-norm: the largest singular value over the smallest. It is Infinity if the smallest is
 * zero, and 1 for an empty matrix. Rounding seldom leaves an exact zero, so a singular matrix may give about 1/eps.
 *
 * @shapes R×C gives a number
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { conditionNumber, matrix } from 'conformable';
 *
 * conditionNumber(matrix([[10, 0], [0, 2]])); // => 5
 * ```
 */
export function conditionNumber<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'conditionNumber', T>,
  options?: IterationOptions,
): number {
  const { values } = decompose('conditionNumber', floatInput('conditionNumber', a), options, false);
  if (values.length === 0) return 1;
  return values[0] === 0 ? Infinity : values[0] / values[values.length - 1];
}
