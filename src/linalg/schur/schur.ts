import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { EigenvalueSelector, Qz, Schur, SecondOfPencil } from '../../../types/linalg/nonsymmetric.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { Complex } from '../../complex/index.js';
import { ConvergenceError } from '../../errors.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { reorder } from '../../kernel/spectral/schur/reorder.js';
import { describe, type Erased, isDense, typed, type Wild } from '../../matrix/index.js';
import { refuseForeignCall } from '../../surplus.js';
import { withLazy } from '../lazy.js';
import { keep, matrixProblem, pencilProblem, restore, type Solution, solve } from './problem.js';
import { eigenvalueColumn, factor, generalizedMembers } from './results.js';
import { solveSmall } from './small.js';
import { eigenvectorMatrix } from './vectors.js';

function reordered<Result extends object>(
  solution: Solution,
  select: EigenvalueSelector,
  present: (solution: Solution) => Result,
): Result & { selectedCount: number } {
  if (typeof select !== 'function') throw new TypeError(`reorder: expected a function, got ${describe(select)}`);
  const { data } = eigenvalueColumn(solution);
  const selected = solution.values.map((_, k) => select(new Complex(data[2 * k], data[2 * k + 1]), k));
  return withScratch(() => {
    const form = restore(solution);
    const selectedCount = reorder(form, selected);
    if (selectedCount < 0) {
      const isSingular = data.some(Number.isNaN);
      throw new ConvergenceError(
        isSingular
          ? 'reorder: the pencil is singular, and an eigenvalue cannot pass its 0/0 pair'
          : 'reorder: two eigenvalues are too close to be exchanged stably',
      );
    }
    return Object.assign(present(keep(solution.dtype, { ...solution, form })), { selectedCount });
  });
}

function presentSchur(solution: Solution): Erased<Schur<Wild, Wild>> {
  return withLazy(
    { reorder: (select: EigenvalueSelector) => reordered(solution, select, presentSchur) },
    { q: () => factor(solution, 'z'), t: () => factor(solution, 's'), eigenvalues: () => eigenvalueColumn(solution) },
  );
}

function presentQz(solution: Solution): Erased<Qz<Wild, Wild>> {
  return withLazy(
    { reorder: (select: EigenvalueSelector) => reordered(solution, select, presentQz) },
    {
      q: () => factor(solution, 'q'),
      s: () => factor(solution, 's'),
      t: () => factor(solution, 't'),
      z: () => factor(solution, 'z'),
      ...generalizedMembers(solution, (side) => eigenvectorMatrix({ solution, check: undefined }, side)),
    },
  );
}

/**
 * The Schur form, A = Q·T·Qᴴ, by the QR algorithm. Real input keeps a real form.
 * Q is unitary, so it cannot scale: for a matrix in very different units, see `balance`.
 *
 * @shapes N×N gives `q` N×N, `t` N×N and `eigenvalues` N×1
 * @throws `RangeError` for NaN or Infinity, and `ConvergenceError` if the iterations run out.
 * @example
 * ```ts
 * import { matrix, schur } from 'conformable';
 *
 * const { q, t } = schur(matrix([[1, 2], [3, 2]]));
 * // Both eigenvalues are real, so T is triangular.
 * t.get(1, 0); // => 0
 * q.mul(t).mul(q.adjoint()); // => [[1, 2], [3, 2]]
 * ```
 */
export function schur<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'schur', R, C, MatrixView<T, R, C> & Floating<'schur', T>>,
  options?: IterationOptions,
): Schur<T, Agreed<R, C>> {
  refuseForeignCall('schur', arguments, 1, isDense, 'qz(a, b)');
  const problem = matrixProblem('schur', a, options);
  return typed(presentSchur(solveSmall(problem) ?? solve(problem, 'right')));
}

/**
 * The generalized Schur form of the pencil A − λ·B: A = Q·S·Zᴴ and B = Q·T·Zᴴ, with all that `generalizedEigen` gives.
 * Real input keeps a real form. B may be singular, and is never inverted.
 *
 * Q and Z are unitary, so it cannot scale, and its errors are small only beside ‖A‖ and ‖B‖. If rows or columns are in
 * very different units, pass it what `balance` gives; otherwise a small row may be taken for an infinite eigenvalue.
 *
 * @shapes N×N and N×N give `q`, `s`, `t` and `z`, each N×N, and `eigenvalues` N×1
 * @throws `RangeError` for NaN or Infinity, and `ConvergenceError` if the iterations run out.
 * @example
 * ```ts
 * import { matrix, qz } from 'conformable';
 *
 * const { q, s, t, z } = qz(matrix([[1, 2], [3, 2]]), matrix([[2, 1], [1, 1]]));
 * q.mul(s).mul(z.adjoint()); // => [[1, 2], [3, 2]]
 * q.mul(t).mul(z.adjoint()); // => [[2, 1], [1, 1]]
 * ```
 */
export function qz<T extends DType, R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
  a: Square<'qz', R, C, MatrixView<T, R, C> & Floating<'qz', T>>,
  b: SecondOfPencil<'qz', T, R, C, U, R2, C2>,
  options?: IterationOptions,
): Qz<Promote<T, U>, Agreed<Agreed<R, C>, Agreed<R2, C2>>> {
  return typed(presentQz(solve(pencilProblem('qz', a, b, options), 'both')));
}
