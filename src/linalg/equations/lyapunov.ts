import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { EquationOptions } from '../../../types/linalg/equations.js';
import type { SecondOfPencil } from '../../../types/linalg/nonsymmetric.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clone, scale } from '../../kernel/blas/entries.js';
import { makeHermitian } from '../../kernel/blas/sums.js';
import { adjointSchur, eigenvaluesIn } from '../../kernel/equations/block-schur.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { sizeOf } from '../../kernel/scalar/pair.js';
import { checkAlike, loadFinite, operand, typed, widthOf } from '../../matrix/index.js';
import { squareInput } from '../input.js';
import { bringIntoRange, eigenvalueText, storeResult } from '../schur-method.js';
import { isDiscrete, loadWeight } from './input.js';
import { solveLinear } from './linear.js';

/**
 * Solves the Lyapunov equation A·X + X·Aᴴ + Q = 0, or with `{ discrete: true }` A·X·Aᴴ − X + Q = 0.
 * Q is symmetric or Hermitian, and X is exactly so. A need not be stable.
 *
 * @shapes N×N and N×N give N×N
 * @throws `SingularMatrixError` if eigenvalues of A have λ + μ̄ = 0, or in the discrete form λ·μ̄ = 1, to working
 * precision, so that no solution is unique. `RangeError` if Q is not Hermitian, a matrix holds NaN or Infinity, or the
 * result overflows.
 * @example
 * ```ts
 * import { Matrix, matrix, solveLyapunov } from 'conformable';
 *
 * solveLyapunov(matrix([[-1, 0], [0, -2]]), Matrix.identity(2)); // => [[0.5, 0], [0, 0.25]]
 * // The steady variance of x ← x/2 + w, where the noise w has the variance 3.
 * solveLyapunov(matrix([[0.5]]), matrix([[3]]), { discrete: true }); // => [4]
 * ```
 */
export function solveLyapunov<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(
  a: Square<'solveLyapunov', R, C, MatrixView<T, R, C> & Floating<'solveLyapunov', T>>,
  q: SecondOfPencil<'solveLyapunov', T, R, C, U, R2, C2>,
  options?: EquationOptions,
): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, Agreed<R2, C2>>, Agreed<Agreed<R, C>, Agreed<R2, C2>>> {
  const op = 'solveLyapunov';
  const [dynamics, weight] = [squareInput(op, a), operand(op, q)];
  const dtype = checkAlike(op, dynamics, weight);
  const discrete = isDiscrete(op, options);
  const solution = withScratch(() => {
    const left = loadFinite(op, dynamics, widthOf(dtype));
    const constant = loadWeight(op, 'Q', weight, left.width);
    const exponent = discrete ? 0 : bringIntoRange(left);
    const constantExponent = bringIntoRange(constant);
    // The Sylvester equation A·X + X·Aᴴ = −Q, or A·X·(−Aᴴ) + X = Q.
    const sign = discrete ? -1 : 1;
    const right = clone(left.adjoint());
    scale(right, sign);
    scale(constant, -sign);
    const edge = discrete ? 'the unit circle' : 'the imaginary axis';
    const x = solveLinear({
      op,
      a: left,
      b: right,
      c: constant,
      discrete,
      dtype,
      formsBy(formOf) {
        const form = formOf(left);
        if (discrete && eigenvaluesIn(form).some((value) => sizeOf(value) * sizeOf(value) === Infinity)) {
          throw new RangeError(`${op}: the square of an eigenvalue of A overflows`);
        }
        return [form, adjointSchur(form, sign)];
      },
      causeFor: (eigenvalue) =>
        `an eigenvalue of A, near ${eigenvalueText(eigenvalue, exponent)}, is on ${edge} or mirrors another in it`,
    });
    return storeResult(op, makeHermitian(x), constantExponent - exponent, dtype);
  });
  return typed(solution);
}
