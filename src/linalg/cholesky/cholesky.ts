import type { MatrixView } from '../../../types/aliases.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DType } from '../../../types/dtype.js';
import type { Cholesky } from '../../../types/linalg/cholesky.js';
import { NotPositiveDefiniteError } from '../../errors.js';
import { withScratch } from '../../kernel/arena.js';
import { mirrorLowerTriangle } from '../../kernel/blas/entries.js';
import { negated, rescale, type Shifts } from '../../kernel/blas/scaling.js';
import type { Block, Width } from '../../kernel/block.js';
import { factorCholesky } from '../../kernel/cholesky/factor.js';
import { packLower, unpackLower } from '../../kernel/cholesky/packed.js';
import { liftDiagonal, solveCholesky } from '../../kernel/cholesky/solve.js';
import { logarithm } from '../../kernel/elementary.js';
import { diagonalProduct } from '../../kernel/lu/determinant.js';
import { timesPowerOfTwo } from '../../kernel/scalar.js';
import {
  type Dense,
  epsilonOf,
  type Erased,
  load,
  requireFinite,
  requireRegular,
  store,
  typed,
  type Wild,
} from '../../matrix/index.js';
import { type Outline, outlineOf, squareInput } from '../input.js';
import { factor, withLazy } from '../lazy.js';
import { invertWith, type Solver, solveWith } from '../solver.js';

type Members = Erased<Cholesky<Wild, Wild>>;

/** The factorization, or the index of the first pivot that is not positive. */
function decompose(op: string, input: unknown): Members | number {
  const m = squareInput(op, input);
  return withScratch(() => {
    const a = load(m);
    for (let j = 0; j < a.cols; j++) requireFinite(op, a.column(j, j));
    const shifts = liftDiagonal(a);
    const errors = shifts.map((_, k) => a.rows * epsilonOf(m.dtype) * a.re(k, k));
    const failed = factorCholesky(a);
    if (failed >= 0) return failed;
    const singularPivot = errors.findIndex((error, k) => a.re(k, k) * a.re(k, k) <= error);
    // Fresh memory costs about as much as the arithmetic, so only the triangle is kept.
    return members(outlineOf(m), store(packLower(a)), shifts, singularPivot);
  });
}

function members(outline: Outline, kept: Dense, shifts: Shifts, singularPivot: number): Members {
  const restore = (width?: Width): Block => unpackLower(load(kept, width), outline.nrows);
  const solver: Solver = (op, b) => {
    requireRegular(op, singularPivot);
    solveCholesky(restore(b.width), shifts, b);
    return b;
  };
  const hermitianSolver: Solver = (op, b) => {
    mirrorLowerTriangle(solver(op, b));
    return b;
  };
  const lower = (): Block => {
    const l = restore();
    rescale(l, negated(shifts), []);
    return l;
  };
  /** det(L), as a fraction in [1, 2) and an exponent. */
  const root = (): [number, number] => {
    const { re, exponent } = withScratch(() => diagonalProduct(restore()));
    return [re, shifts.reduce((sum, shift) => sum - shift, exponent)];
  };
  return withLazy(
    {
      solve: (b: Dense) => solveWith(solver, outline, b),
      inverse: () => invertWith(hermitianSolver, outline),
      determinant(): number {
        const [fraction, exponent] = root();
        return timesPowerOfTwo(fraction * fraction, 2 * exponent);
      },
      logDeterminant: () => 2 * logarithm(...root()),
    },
    { l: factor(lower, outline.dtype) },
  );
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
  const result = decompose('cholesky', a);
  if (typeof result !== 'number') return typed(result);
  throw new NotPositiveDefiniteError(`cholesky: the matrix is not positive definite at pivot ${result}`, result);
}

/**
 * As {@link cholesky}, but gives `undefined` if A is not positive definite, which makes it the cheapest test of that.
 *
 * @throws `RangeError` if the lower triangle holds NaN or Infinity.
 */
export function tryCholesky<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'tryCholesky', R, C, MatrixView<T, R, C> & Floating<'tryCholesky', T>>,
): Cholesky<T, R & C> | undefined {
  const result = decompose('tryCholesky', a);
  return typeof result === 'number' ? undefined : typed<Cholesky<T, R & C>>(result);
}
