import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Cholesky } from '../../../types/linalg/cholesky.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { NotPositiveDefiniteError } from '../../errors.js';
import { mirrorLowerTriangle } from '../../kernel/blas/entries.js';
import { solveSmallCholesky } from '../../kernel/direct/cholesky/small.js';
import { solveCholesky } from '../../kernel/direct/cholesky/solve.js';
import { diagonalProduct } from '../../kernel/direct/lu/determinant.js';
import { exactIfWhole } from '../../kernel/direct/lu/whole.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { logarithm } from '../../kernel/scalar/elementary.js';
import {
  type Dense,
  type Erased,
  fromPacked,
  load,
  packedOf,
  plainData,
  requireRegular,
  singularAt,
  store,
  typed,
  type Wild,
  windowOnBlock,
} from '../../matrix/index.js';
import { isSettingButNoIndex, refuseForeignCall } from '../../surplus.js';
import { squareInput } from '../input.js';
import { withLazy } from '../lazy.js';
import { isSmallRightSide, type Solver, solveWith } from '../solver.js';
import { type Factor, factorOf, inverseFrom, liftedOf, lowerOf, updated } from './factor.js';

type Members = Erased<Cholesky<Wild, Wild>>;

function solve(this: Factor, b: Dense): Dense {
  const { dtype, nrows, kept } = this;
  const x =
    Array.isArray(kept) &&
    isSmallRightSide(this, b) &&
    solveSmallCholesky(kept, nrows, packedOf(b), plainData(nrows * b.ncols), b.ncols);
  return x ? fromPacked(dtype, nrows, b.ncols, x) : solveInArena(this, b);
}

function solveInArena(factor: Factor, b: Dense): Dense {
  const solver: Solver = (op, x) => {
    requireRegular(op, factor.singularPivot());
    solveCholesky(liftedOf(factor, x.width), factor.exponents, x);
    return x;
  };
  return solveWith(solver, factor, b);
}

function inverse(this: Factor): Dense {
  requireRegular('inverse', this.singularPivot());
  const x = inverseFrom(this);
  if (x) return x;
  throw singularAt('inverse', this.nrows - 1);
}

/** det(L), as a fraction in [1, 2) and an exponent. */
function rootOfDeterminant(factor: Factor): [number, number] {
  const { re, exponent } = withScratch(() => diagonalProduct(liftedOf(factor)));
  return [re, factor.exponents.reduce((sum, lift) => sum - lift, exponent)];
}

function determinant(this: Factor): number {
  const [fraction, exponent] = rootOfDeterminant(this);
  const re = timesPowerOfTwo(fraction * fraction, 2 * exponent);
  const { whole } = this;
  if (!whole) return re;
  return withScratch(() => {
    const a = load(whole);
    mirrorLowerTriangle(a);
    return exactIfWhole(windowOnBlock(a), a.width, { re, im: 0 }).re;
  });
}

function logDeterminant(this: Factor): number {
  return 2 * logarithm(...rootOfDeterminant(this));
}

function rankOneUpdate(this: Factor, v: Dense, sigma: number): Members {
  return orThrow('rankOneUpdate', updated('rankOneUpdate', this, v, sigma));
}

function lower(this: Factor): Dense {
  return withScratch(() => store(lowerOf(this), this.dtype));
}

/** A bound function is cheaper than a closure, both to make and to call once. */
function members(factor: Factor): Members {
  return withLazy(
    {
      solve: solve.bind(factor),
      inverse: inverse.bind(factor),
      determinant: determinant.bind(factor),
      logDeterminant: logDeterminant.bind(factor),
      rankOneUpdate: rankOneUpdate.bind(factor),
    },
    { l: lower.bind(factor) },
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
 * @shapes N×N gives `l` N×N
 * @throws `NotPositiveDefiniteError` with the first pivot that is not positive, and `RangeError` if the lower triangle
 * holds NaN or Infinity.
 * @example
 * ```ts
 * import { cholesky, matrix, vector } from 'conformable';
 *
 * const { l, solve } = cholesky(matrix([[4, 2], [2, 10]]));
 * l; // => [[2, 0], [1, 3]]
 * solve(vector([6, 12])); // => [1, 1]
 * ```
 */
export function cholesky<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'cholesky', R, C, MatrixView<T, R, C> & Floating<'cholesky', T>>,
): Cholesky<T, Agreed<R, C>> {
  refuseForeignCall('cholesky', arguments, 1, isSettingButNoIndex, 'l.adjoint() for the upper factor');
  return typed(orThrow('cholesky', factorOf('cholesky', squareInput('cholesky', a))));
}

/**
 * As {@link cholesky}, but gives `undefined` if A is not positive definite, which makes it the cheapest test of that.
 *
 * @shapes N×N gives `l` N×N, or `undefined`
 * @throws `RangeError` if the lower triangle holds NaN or Infinity.
 * @example
 * ```ts
 * import { matrix, tryCholesky } from 'conformable';
 *
 * tryCholesky(matrix([[4, 2], [2, 10]]))?.l; // => [[2, 0], [1, 3]]
 * tryCholesky(matrix([[1, 2], [2, 1]])); // => undefined
 * ```
 */
export function tryCholesky<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'tryCholesky', R, C, MatrixView<T, R, C> & Floating<'tryCholesky', T>>,
): Cholesky<T, Agreed<R, C>> | undefined {
  refuseForeignCall('tryCholesky', arguments, 1, isSettingButNoIndex, 'l.adjoint() for the upper factor');
  const result = factorOf('tryCholesky', squareInput('tryCholesky', a));
  return typeof result === 'number' ? undefined : typed<Cholesky<T, Agreed<R, C>>>(members(result));
}
