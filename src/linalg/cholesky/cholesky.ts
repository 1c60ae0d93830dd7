import type { MatrixView } from '../../../types/aliases.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DType } from '../../../types/dtype.js';
import type { Cholesky } from '../../../types/linalg/cholesky.js';
import { NotPositiveDefiniteError } from '../../errors.js';
import { withScratch } from '../../kernel/arena.js';
import { mirrorLowerTriangle } from '../../kernel/blas/entries.js';
import { invertCholesky, solveCholesky } from '../../kernel/cholesky/solve.js';
import { logarithm } from '../../kernel/elementary.js';
import { diagonalProduct } from '../../kernel/lu/determinant.js';
import { exactIfWhole } from '../../kernel/lu/whole.js';
import { timesPowerOfTwo } from '../../kernel/scalar.js';
import { solveSmallCholesky } from '../../kernel/small/cholesky.js';
import {
  type Dense,
  epsilonOf,
  type Erased,
  fromPacked,
  load,
  requireRegular,
  singularAt,
  store,
  typed,
  type Wild,
  windowOnBlock,
} from '../../matrix/index.js';
import { squareInput } from '../input.js';
import { withLazy } from '../lazy.js';
import { smallRightSide, type Solver, solveWith } from '../solver.js';
import { type Factor, factorOf, liftedOf, lowerOf, updated } from './factor.js';

type Members = Erased<Cholesky<Wild, Wild>>;

function solve(factor: Factor, b: Dense): Dense {
  const { dtype, nrows, kept } = factor;
  const x = Array.isArray(kept) && smallRightSide(factor, b);
  return x ? fromPacked(dtype, nrows, b.ncols, solveSmallCholesky(kept, nrows, x, b.ncols)) : solveInArena(factor, b);
}

function solveInArena(factor: Factor, b: Dense): Dense {
  const solver: Solver = (op, x) => {
    requireRegular(op, factor.singularPivot);
    solveCholesky(liftedOf(factor, x.width), factor.shifts, x);
    return x;
  };
  return solveWith(solver, factor, b);
}

function inverse(factor: Factor): Dense {
  requireRegular('inverse', factor.singularPivot);
  return withScratch(() => {
    const x = invertCholesky(liftedOf(factor), factor.shifts, epsilonOf(factor.dtype));
    if (x) return store(x, factor.dtype);
    throw singularAt('inverse', factor.nrows - 1);
  });
}

/** det(L), as a fraction in [1, 2) and an exponent. */
function rootOfDeterminant(factor: Factor): [number, number] {
  const { re, exponent } = withScratch(() => diagonalProduct(liftedOf(factor)));
  return [re, factor.shifts.reduce((sum, shift) => sum - shift, exponent)];
}

function determinant(factor: Factor): number {
  const [fraction, exponent] = rootOfDeterminant(factor);
  const re = timesPowerOfTwo(fraction * fraction, 2 * exponent);
  const { whole } = factor;
  if (!whole) return re;
  return withScratch(() => {
    const a = load(whole);
    mirrorLowerTriangle(a);
    return exactIfWhole(windowOnBlock(a), a.width, { re, im: 0 }).re;
  });
}

function members(factor: Factor): Members {
  return withLazy(
    {
      solve: (b: Dense) => solve(factor, b),
      inverse: () => inverse(factor),
      determinant: () => determinant(factor),
      logDeterminant: () => 2 * logarithm(...rootOfDeterminant(factor)),
      rankOneUpdate: (v: Dense, sigma: number) => orThrow('rankOneUpdate', updated('rankOneUpdate', factor, v, sigma)),
    },
    { l: () => withScratch(() => store(lowerOf(factor), factor.dtype)) },
  );
}

function orThrow(op: string, result: Factor | number): Members {
  if (typeof result !== 'number') return members(result);
  throw new NotPositiveDefiniteError(`${op}: the matrix is not positive definite at pivot ${result}`, result);
}

/**
 * Factorizes a symmetric or Hermitian positive definite matrix as A = L·Lᴴ, in half the time of {@link lu}.
 * It reads only the lower triangle, and uses only the real part of the diagonal.
 *
 * @example
 * ```ts
 * import { cholesky, matrix, vector } from 'conformable';
 *
 * const { l, solve, logDeterminant } = cholesky(matrix([[4, 2], [2, 10]])); // l has the rows 2, 0 and 1, 3
 * solve(vector([6, 12])); // 1, 1
 * logDeterminant(); // ln 36
 * ```
 *
 * @throws `NotPositiveDefiniteError` with the first pivot that is not positive, and `RangeError` if the lower triangle
 * holds NaN or Infinity.
 */
export function cholesky<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'cholesky', R, C, MatrixView<T, R, C> & Floating<'cholesky', T>>,
): Cholesky<T, R & C> {
  return typed(orThrow('cholesky', factorOf('cholesky', squareInput('cholesky', a))));
}

/**
 * As {@link cholesky}, but gives `undefined` if A is not positive definite, which makes it the cheapest test of that.
 *
 * @throws `RangeError` if the lower triangle holds NaN or Infinity.
 */
export function tryCholesky<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'tryCholesky', R, C, MatrixView<T, R, C> & Floating<'tryCholesky', T>>,
): Cholesky<T, R & C> | undefined {
  const result = factorOf('tryCholesky', squareInput('tryCholesky', a));
  return typeof result === 'number' ? undefined : typed<Cholesky<T, R & C>>(members(result));
}
