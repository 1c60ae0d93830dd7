import type { MatrixView, Vector } from '../../../types/aliases.js';
import type { DType, RealOf } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { SymmetricEigen } from '../../../types/linalg/symmetric-eigen.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { normalizeHigh } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { type Block, identity } from '../../kernel/machine/block.js';
import { type CountStep, sortValues } from '../../kernel/spectral/band/band.js';
import { isSmall, rotateToTridiagonal } from '../../kernel/spectral/band/small.js';
import { tridiagonalEigen } from '../../kernel/spectral/symmetric/eigen.js';
import { iterateTridiagonal } from '../../kernel/spectral/symmetric/iterate.js';
import { tridiagonalize } from '../../kernel/spectral/symmetric/reduce.js';
import { type Dense, isDense, store, typed } from '../../matrix/index.js';
import { refuseForeignCall } from '../../surplus.js';
import { realVector, stepCounter, unitary } from '../bands.js';
import { squareInput } from '../input.js';
import { factor, type Former, keep, lazy } from '../lazy.js';
import { loadHermitian } from './tridiagonalize.js';

/** The eigenvalues of a small block that is normalized. `bases` holds an identity, which becomes the vectors, or nothing. */
function diagonalizeSmall(a: Block, countStep: CountStep, bases: readonly Block[]): number[] {
  const band = rotateToTridiagonal(a, bases[0]);
  iterateTridiagonal(band, 0, a.rows, countStep, bases[0]);
  return sortValues(band.d, 1, bases);
}

/** The eigenvalues of 2⁻ᵉ·A for a Hermitian block, which is overwritten. `vectors` holds one former if asked, or none. */
export function diagonalize(
  a: Block,
  withVectors: boolean,
  countStep: CountStep,
): { values: number[]; exponent: number; vectors: Former[] } {
  const n = a.rows;
  const exponent = normalizeHigh(a);
  const bases = withVectors ? [identity(n, n, 1)] : [];
  if (isSmall(a)) return { values: diagonalizeSmall(a, countStep, bases), exponent, vectors: bases.map(keep) };
  const band = tridiagonalize(a);
  tridiagonalEigen(band, countStep, bases[0]);
  const values = sortValues(band.d, 1, bases);
  const vectors = bases.map(keep).map((restore) => {
    const q = unitary(keep(a), band.taus, 1);
    return () => q(n, restore());
  });
  return { values, exponent, vectors };
}

export function eigenResult(
  values: readonly number[],
  exponent: number,
  dtype: DType,
  vectors: Former,
): { eigenvalues: Dense; eigenvectors: Dense } {
  return lazy({ eigenvalues: () => realVector(values, exponent, dtype), eigenvectors: factor(vectors, dtype) });
}

function decompose(a: Block, dtype: DType, countStep: CountStep): { eigenvalues: Dense; eigenvectors: Dense } {
  if (!isSmall(a)) {
    const { values, exponent, vectors } = diagonalize(a, true, countStep);
    return eigenResult(values, exponent, dtype, vectors[0]);
  }
  // Rotations leave the vectors finished, so there is nothing to put off.
  const exponent = normalizeHigh(a);
  const basis = identity(a.rows, a.rows, 1);
  const values = diagonalizeSmall(a, countStep, [basis]);
  return { eigenvalues: realVector(values, exponent, dtype), eigenvectors: store(basis, dtype) };
}

/**
 * The eigenvalues and orthonormal eigenvectors of a symmetric or Hermitian matrix, A = V·Λ·Vᴴ, by Householder
 * tridiagonalization and then divide and conquer. It reads only the lower triangle, and only the real part of the diagonal.
 *
 * @shapes N×N gives `eigenvalues` N×1 and `eigenvectors` N×N
 * @throws `RangeError` if that triangle holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, symmetricEigen } from 'conformable';
 *
 * const a = matrix([[2, 1], [1, 2]]);
 * const { eigenvalues, eigenvectors } = symmetricEigen(a);
 * eigenvalues; // => [1, 3]
 * eigenvectors.trMul(a).mul(eigenvectors); // => [[1, 0], [0, 3]]
 * ```
 */
export function symmetricEigen<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'symmetricEigen', R, C, MatrixView<T, R, C> & Floating<'symmetricEigen', T>>,
  options?: IterationOptions,
): SymmetricEigen<T, Agreed<R, C>> {
  refuseForeignCall('symmetricEigen', arguments, 1, isDense, 'generalizedSymmetricEigen(k, m)');
  const op = 'symmetricEigen';
  const m = squareInput(op, a);
  const countStep = stepCounter(op, options, m.nrows);
  return typed(withScratch(() => decompose(loadHermitian(op, m), m.dtype, countStep)));
}

/**
 * The eigenvalues of a symmetric or Hermitian matrix, ascending, without the work for vectors. They match those of
 * {@link symmetricEigen} up to rounding. It reads only the lower triangle, and only the real part of the diagonal.
 *
 * @shapes N×N gives N×1
 * @throws `RangeError` if that triangle holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, symmetricEigenvalues } from 'conformable';
 *
 * symmetricEigenvalues(matrix([[2, 1], [1, 2]])); // => [1, 3]
 * ```
 */
export function symmetricEigenvalues<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'symmetricEigenvalues', R, C, MatrixView<T, R, C> & Floating<'symmetricEigenvalues', T>>,
  options?: IterationOptions,
): Vector<RealOf<T>, Agreed<R, C>> {
  refuseForeignCall('symmetricEigenvalues', arguments, 1, isDense, 'generalizedSymmetricEigen(k, m)');
  const op = 'symmetricEigenvalues';
  const m = squareInput(op, a);
  const countStep = stepCounter(op, options, m.nrows);
  const { values, exponent } = withScratch(() => diagonalize(loadHermitian(op, m), false, countStep));
  return typed(realVector(values, exponent, m.dtype));
}
