import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { SymmetricEigen } from '../../../types/linalg/symmetric-eigen.js';
import type { Alike, Floating, Square } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { NotPositiveDefiniteError } from '../../errors.js';
import { clone, largestPart, mirrorLowerTriangle } from '../../kernel/blas/entries.js';
import { solveTriangular } from '../../kernel/blas/triangular/solve.js';
import { factorCholesky } from '../../kernel/direct/cholesky/factor.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { exponentOf } from '../../kernel/machine/float.js';
import { diagonalExponents, type Exponents, rescale } from '../../kernel/scaling/scaling.js';
import { checkAlike, operand, typed, widthOf } from '../../matrix/index.js';
import { stepCounter } from '../bands.js';
import { squareInput } from '../input.js';
import { keep } from '../lazy.js';
import { diagonalize, eigenResult } from './symmetric-eigen.js';
import { loadHermitian } from './tridiagonalize.js';

/** The standard form starts this many doublings below 1, since a light mass can raise an eigenvalue far above ‖K‖/‖M‖. */
const HEADROOM = 400;

/** Overwrites M with the L for which D·M·D = L·Lᴴ has a diagonal of about 1, and returns the exponents of D. */
function factorScaled(op: string, m: Block): Exponents {
  const exponents = diagonalExponents(m);
  rescale(m, exponents, exponents);
  const pivot = factorCholesky(m);
  if (pivot >= 0) throw new NotPositiveDefiniteError(`${op}: M is not positive definite at pivot ${pivot}`, pivot);
  return exponents;
}

/** L⁻¹·K·L⁻ᴴ, which has the eigenvalues of the pair. K is overwritten. */
function standardForm(op: string, k: Block, l: Block): Block {
  solveTriangular(l, 'lower', 'stored', k);
  const c = clone(k.adjoint());
  solveTriangular(l, 'lower', 'stored', c);
  mirrorLowerTriangle(c);
  if (largestPart(c) < Infinity) return c;
  throw new RangeError(`${op}: M is so near to singular that the eigenvalues overflow`);
}

/**
 * Solves K·v = λ·M·v for a symmetric or Hermitian K and a positive definite M, as for the modes of a structure with
 * stiffness K and mass M. The eigenvalues are real and ascending, and Vᴴ·M·V = I. It reads only the lower triangles.
 *
 * The method goes through the Cholesky factor of M, so an eigenvalue may be off by about eps·‖K‖·‖M⁻¹‖, in the
 * units that give M a diagonal of ones.
 * If M is singular or nearly so, use `generalizedEigen`.
 *
 * @shapes N×N and N×N give `eigenvalues` N×1 and `eigenvectors` N×N
 * @throws `NotPositiveDefiniteError` if M is not positive definite, `RangeError` if either triangle holds NaN or
 * Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { generalizedSymmetricEigen, matrix } from 'conformable';
 *
 * const stiffness = matrix([[6, -2], [-2, 4]]);
 * const mass = matrix([[2, 0], [0, 1]]);
 * // Each eigenvalue is the square of an angular frequency.
 * generalizedSymmetricEigen(stiffness, mass).eigenvalues; // => [2, 5]
 * ```
 */
export function generalizedSymmetricEigen<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(
  k: Square<'generalizedSymmetricEigen', R, C, MatrixView<T, R, C> & Floating<'generalizedSymmetricEigen', T>>,
  m: Alike<'generalizedSymmetricEigen', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  options?: IterationOptions,
): SymmetricEigen<Promote<T, U>, Agreed<Agreed<R, C>, Agreed<R2, C2>>> {
  const op = 'generalizedSymmetricEigen';
  const stiffness = squareInput(op, k);
  const mass = operand(op, m);
  const dtype = checkAlike(op, stiffness, mass);
  const countStep = stepCounter(op, options, mass.nrows);
  const result = withScratch(() => {
    const a = loadHermitian(op, stiffness, widthOf(dtype));
    const l = loadHermitian(op, mass, a.width);
    const ratioExponent = exponentOf(largestPart(a)) - exponentOf(largestPart(l)) + HEADROOM;
    const exponents = factorScaled(op, l);
    rescale(
      a,
      exponents,
      exponents.map((own) => own - ratioExponent),
    );
    const { values, exponent, vectors } = diagonalize(standardForm(op, a, l), true, countStep);
    const restoreL = keep(l);
    return eigenResult(values, exponent + ratioExponent, dtype, () => {
      const v = vectors[0]();
      solveTriangular(restoreL().adjoint(), 'upper', 'stored', v);
      rescale(v, exponents, []);
      return v;
    });
  });
  return typed(result);
}
