import type { MatrixView, Vector } from '../../../types/aliases.js';
import type { ComplexOf, DType } from '../../../types/dtype.js';
import type { Eigen, EigenOptions, GeneralizedEigen, SecondOfPencil } from '../../../types/linalg/nonsymmetric.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { Bases } from '../../kernel/spectral/schur/decompose.js';
import { isDense, typed } from '../../matrix/index.js';
import { refuseForeignCall } from '../../surplus.js';
import { lazy } from '../lazy.js';
import { detached, matrixProblem, pencilProblem, wantsBalance } from './problem.js';
import { eigenvalueColumn, generalizedMembers } from './results.js';
import { type Eigensystem, eigenvectorMatrix, solveChecked, withLeftBasis } from './vectors.js';

/**
 * The eigenvalues of a square matrix, with its right and left eigenvectors: A·v = λ·v and uᴴ·A = λ·uᴴ.
 * It balances the matrix and takes it to Schur form. For a symmetric or Hermitian matrix, `symmetricEigen` is faster,
 * and its vectors are orthogonal.
 *
 * @shapes N×N gives `eigenvalues` N×1, `eigenvectors` N×N and `leftEigenvectors` N×N
 * @throws `RangeError` for NaN or Infinity, and `ConvergenceError` if the iterations run out.
 * @example
 * ```ts
 * import { eigen, matrix } from 'conformable';
 *
 * const { eigenvalues, eigenvectors } = eigen(matrix([[0, -4], [1, 0]]));
 * eigenvalues; // => [0+2i, 0-2i]
 * eigenvectors.column(0); // => [0.894…+0i, 0-0.447…i]
 * ```
 */
export function eigen<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'eigen', R, C, MatrixView<T, R, C> & Floating<'eigen', T>>,
  options?: EigenOptions,
): Eigen<T, Agreed<R, C>> {
  refuseForeignCall('eigen', arguments, 1, isDense, 'generalizedEigen(a, b)');
  const system = solveEither('eigen', a, undefined, options, 'right');
  return typed(
    lazy({
      eigenvalues: () => eigenvalueColumn(system.solution),
      eigenvectors: () => eigenvectorMatrix(system, 'right'),
      leftEigenvectors: () => eigenvectorMatrix(system, 'left'),
    }),
  );
}

/**
 * The eigenvalues and eigenvectors of the pencil A − λ·B, by the QZ algorithm. B may be singular, and is never inverted.
 * It balances the pencil first, so the units of its rows and columns do not matter.
 * Reading `leftEigenvectors` runs the iteration a second time.
 *
 * @shapes N×N and N×N give `eigenvalues`, `alpha` and `beta` N×1, and `eigenvectors` and `leftEigenvectors` N×N
 * @throws `RangeError` for NaN or Infinity, and `ConvergenceError` if the iterations run out.
 * @example
 * ```ts
 * import { generalizedEigen, matrix } from 'conformable';
 *
 * const stiffness = matrix([[2, -1], [-1, 1]]);
 * const mass = matrix([[1, 0], [0, 0]]);
 * const { eigenvalues } = generalizedEigen(stiffness, mass);
 * eigenvalues.real().min(); // => 1
 * // The second joint has no mass, so one eigenvalue is infinite.
 * eigenvalues.real().max(); // => Infinity
 * ```
 */
export function generalizedEigen<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(
  a: Square<'generalizedEigen', R, C, MatrixView<T, R, C> & Floating<'generalizedEigen', T>>,
  b: SecondOfPencil<'generalizedEigen', T, R, C, U, R2, C2>,
  options?: EigenOptions,
): GeneralizedEigen<Promote<T, U>, Agreed<Agreed<R, C>, Agreed<R2, C2>>> {
  const problem = detached(pencilProblem('generalizedEigen', a, b, options));
  const system = solveChecked(problem, 'right', wantsBalance(problem.op, options));
  const members = generalizedMembers(system.solution, (side) =>
    eigenvectorMatrix(side === 'left' ? withLeftBasis(problem, system) : system, side),
  );
  return typed(lazy(members));
}

function solveEither(op: string, a: unknown, b: unknown, options: EigenOptions | undefined, bases: Bases): Eigensystem {
  const problem = b === undefined ? matrixProblem(op, a, options) : pencilProblem(op, a, b, options);
  return solveChecked(problem, bases, wantsBalance(op, options));
}

/**
 * The eigenvalues of A, or of the pencil A − λ·B. They are those of {@link eigen} or {@link generalizedEigen}, in the
 * same order and to the bit. It skips the work for vectors, unless a badly scaled input needs them to check its
 * balancing.
 *
 * @shapes N×N gives N×1, and `b` is N×N too
 * @param b - The B of A·v = λ·B·v. By default it is the identity.
 * @example
 * ```ts
 * import { eigenvalues, matrix } from 'conformable';
 *
 * const a = matrix([[2, -4], [4, 2]]);
 * eigenvalues(a); // => [2+4i, 2-4i]
 * eigenvalues(a, matrix([[2, 0], [0, 2]])); // => [1+2i, 1-2i]
 * ```
 */
export function eigenvalues<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType = T,
  R2 extends Dim = Agreed<R, C>,
  C2 extends Dim = Agreed<R, C>,
>(
  a: Square<'eigenvalues', R, C, MatrixView<T, R, C> & Floating<'eigenvalues', T>>,
  b?: SecondOfPencil<'eigenvalues', T, R, C, U, R2, C2>,
  options?: EigenOptions,
): Vector<ComplexOf<T>, Agreed<Agreed<R, C>, Agreed<R2, C2>>> {
  return typed(eigenvalueColumn(solveEither('eigenvalues', a, b, options, 'none').solution));
}

/**
 * The right eigenvectors of A, or of the pencil A − λ·B, as columns of length 1 in the order of {@link eigenvalues}.
 *
 * @shapes N×N gives N×N, and `b` is N×N too
 * @param b - The B of A·v = λ·B·v. By default it is the identity.
 * @example
 * ```ts
 * import { eigenvectors, matrix } from 'conformable';
 *
 * // Column 0 goes with the eigenvalue 2i.
 * eigenvectors(matrix([[0, -4], [1, 0]])).column(0); // => [0.894…+0i, 0-0.447…i]
 * ```
 */
export function eigenvectors<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType = T,
  R2 extends Dim = Agreed<R, C>,
  C2 extends Dim = Agreed<R, C>,
>(
  a: Square<'eigenvectors', R, C, MatrixView<T, R, C> & Floating<'eigenvectors', T>>,
  b?: SecondOfPencil<'eigenvectors', T, R, C, U, R2, C2>,
  options?: EigenOptions,
): Matrix<ComplexOf<T>, Agreed<Agreed<R, C>, Agreed<R2, C2>>, Agreed<Agreed<R, C>, Agreed<R2, C2>>> {
  return typed(eigenvectorMatrix(solveEither('eigenvectors', a, b, options, 'right'), 'right'));
}
