import type { DType } from '../../types/dtype.js';
import type { Square, SquareInLength } from '../../types/rules/constraints.js';
import type { Agreed } from '../../types/sizes/agreement.js';
import type { Dim } from '../../types/sizes/dim.js';
import type { SparseCholesky, SparseLu } from '../../types/sparse/factors.js';
import type { SparseMatrix } from '../../types/sparse/matrix.js';
import { complex } from '../complex/index.js';
import { NotPositiveDefiniteError } from '../errors.js';
import { hypot } from '../kernel/machine/float.js';
import { logarithm } from '../kernel/scalar/elementary.js';
import { type ScaledPair, split } from '../kernel/scalar/scaled-pair.js';
import { type Analysis, analyze } from '../kernel/sparse/analysis.js';
import { choleskySystem } from '../kernel/sparse/cholesky.js';
import { type Compressed, find, firstEntry, widen } from '../kernel/sparse/compressed.js';
import { analyzeLu, type LuAnalysis, luSystem, matched } from '../kernel/sparse/lu.js';
import { once } from '../linalg/lazy.js';
import { requireShape, requireSquare, requireStorable } from '../matrix/index.js';
import { requireFiniteEntries, type Sparse, sparseOperand } from './stored.js';
import { checkHermitian, solverOf, structurallySingular } from './systems.js';

function squareSparse(op: string, a: unknown): Sparse {
  const m = sparseOperand(op, a);
  requireSquare(op, m);
  return m;
}

/** The argument of `refactor`, in the type of the matrix that was factorized before. */
function checkSamePattern(op: string, before: Sparse, given: unknown): Sparse {
  const { dtype, nrows, ncols, entries } = sparseOperand(op, given);
  requireStorable(op, before.dtype, dtype);
  requireShape(op, before, nrows, ncols);
  const onlyIn = (a: Compressed, b: Compressed): number[] | undefined => firstEntry(a, (_, i, j) => find(b, i, j) < 0);
  const added = onlyIn(entries, before.entries);
  const fault = added ?? (entries.rows.length < before.entries.rows.length && onlyIn(before.entries, entries));
  if (!fault) return { dtype: before.dtype, nrows, ncols, entries: widen(entries, before.entries.width) };
  throw new RangeError(`${op}: the pattern has changed: entry (${fault.join(', ')}) is ${added ? 'new' : 'missing'}`);
}

function logModulus({ re, im, exponent }: ScaledPair): number {
  const modulus = split(hypot(re, im), 0, exponent);
  return modulus.re > 0 ? logarithm(modulus.re, modulus.exponent) : -Infinity;
}

function choleskyOf(op: string, a: Sparse, known?: Analysis): object {
  const hermitian = checkHermitian(op, 'the matrix', requireFiniteEntries(op, a.entries), a.dtype);
  const analysis = known ?? analyze(op, hermitian, 1);
  const system = choleskySystem(op, hermitian, analysis);
  if (typeof system === 'number') {
    throw new NotPositiveDefiniteError(`${op}: the matrix is not positive definite at column ${system}`, system);
  }
  return {
    solve: solverOf(a, system),
    logDeterminant: () => logModulus(system.determinant()),
    refactor: (next: unknown) => choleskyOf('refactor', checkSamePattern('refactor', a, next), analysis),
  };
}

function luOf(op: string, a: Sparse, known?: LuAnalysis): object {
  const matrix = matched(requireFiniteEntries(op, a.entries));
  if (typeof matrix === 'number') throw structurallySingular(op, a.entries, matrix);
  const analysis = known ?? analyzeLu(op, matrix);
  const system = luSystem(op, matrix, analysis);
  const determinant = once(() => system.determinant());
  return {
    solve: solverOf(a, system),
    signedLogDeterminant() {
      const { re, im } = determinant();
      const size = hypot(re, im) || 1;
      const sign = a.entries.width === 2 ? complex(re / size + 0, im / size + 0) : re / size + 0;
      return { sign, log: logModulus(determinant()) };
    },
    refactor: (next: unknown) => luOf('refactor', checkSamePattern('refactor', a, next), analysis),
  };
}

/**
 * Factorizes a sparse symmetric or Hermitian positive definite matrix. It orders the unknowns for little fill, so their
 * own order does not matter. Unlike `cholesky`, it reads both triangles.
 *
 * @shapes N×N gives factors that solve for N×K
 * @throws `NotPositiveDefiniteError`, whose `pivot` is a column of A. `RangeError` if A holds NaN or Infinity, is not
 * Hermitian but for rounding, or would fill in more than 2^28 entries.
 * @example
 * ```ts
 * import { vector } from 'conformable';
 * import { sparseCholesky, SparseMatrix } from 'conformable/sparse';
 *
 * const { solve } = sparseCholesky(SparseMatrix.fromDiagonals(3, { '-1': -1, 0: 2, 1: -1 }));
 * solve(vector([1, 0, 1])); // => [1, 1, 1]
 * ```
 */
export function sparseCholesky<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'sparseCholesky', R, C, SparseMatrix<T, R, C>>,
): SparseCholesky<T, Agreed<R, C>>;
export function sparseCholesky(a: unknown): object {
  return choleskyOf('sparseCholesky', squareSparse('sparseCholesky', a));
}

/**
 * Factorizes a square sparse matrix by LU with threshold pivoting. The units of its rows and columns do not affect the
 * accuracy. It orders the unknowns for little fill, so their own order does not matter.
 *
 * @shapes N×N gives factors that solve for N×K
 * @throws `SingularMatrixError` if the zeros of A alone make it singular. `RangeError` if it holds NaN or Infinity, or
 * would fill in more than 2^28 entries.
 * @example
 * ```ts
 * import { vector } from 'conformable';
 * import { sparseLu, SparseMatrix } from 'conformable/sparse';
 *
 * const { solve } = sparseLu(SparseMatrix.fromDiagonals(2, { '-1': 2, 1: 4 }));
 * solve(vector([4, 6])); // => [3, 1]
 * ```
 */
export function sparseLu<T extends DType, R extends Dim, C extends Dim>(
  a: SquareInLength<'sparseLu', R, C, SparseMatrix<T, R, C>>,
): SparseLu<T, R, C>;
export function sparseLu(a: unknown): object {
  return luOf('sparseLu', squareSparse('sparseLu', a));
}
