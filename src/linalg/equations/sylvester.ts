import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { OperandOfShape } from '../../../types/linalg/equations.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Mixable, Promote } from '../../../types/rules/mixing.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { loadFinite, operand, promote, requireSquare, typed, widthOf } from '../../matrix/index.js';
import { requireSizes, squareInput } from '../input.js';
import { bringIntoRange, eigenvalueText, storeResult } from '../schur-method.js';
import { solveLinear } from './linear.js';

/**
 * Solves the Sylvester equation A·X + X·B = C, by Bartels and Stewart's method on the Schur forms of A and B.
 *
 * @shapes M×M, N×N and M×N give M×N
 * @throws `SingularMatrixError` if A and −B share an eigenvalue to working precision, so that no solution is unique,
 * and `RangeError` if a matrix holds NaN or Infinity or the result overflows.
 * @example
 * ```ts
 * import { matrix, solveSylvester } from 'conformable';
 *
 * const a = matrix([[1, 2], [0, 3]]);
 * solveSylvester(a, matrix([[1]]), matrix([[4], [4]])); // => [1, 1]
 * ```
 */
export function solveSylvester<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  V extends DType,
  R3 extends Dim,
  C3 extends Dim,
>(
  a: Square<'solveSylvester', R, C, MatrixView<T, R, C> & Floating<'solveSylvester', T>>,
  b: Mixable<'solveSylvester', T, U, Square<'solveSylvester', R2, C2, MatrixView<U, R2, C2>>>,
  c: OperandOfShape<'solveSylvester', Promote<T, U>, Agreed<R, C>, Agreed<R2, C2>, V, R3, C3>,
): Matrix<Promote<Promote<T, U>, V>, Agreed<Agreed<R, C>, R3>, Agreed<Agreed<R2, C2>, C3>> {
  const op = 'solveSylvester';
  const inputs = [squareInput(op, a), operand(op, b), operand(op, c)];
  const dtype = inputs.map((m) => m.dtype).reduce((joint, next) => promote(op, joint, next));
  requireSquare(op, inputs[1]);
  requireSizes(op, inputs[2], inputs[0].nrows, inputs[1].nrows);
  const solution = withScratch(() => {
    const [left, right, constant] = inputs.map((m) => loadFinite(op, m, widthOf(dtype)));
    const exponent = bringIntoRange(left, right);
    const constantExponent = bringIntoRange(constant);
    const x = solveLinear({
      op,
      a: left,
      b: right,
      c: constant,
      discrete: false,
      dtype,
      formsBy: (formOf) => [formOf(left), formOf(right)],
      causeFor: (eigenvalue) => `A and −B share an eigenvalue, near ${eigenvalueText(eigenvalue, exponent)}`,
    });
    return storeResult(op, x, constantExponent - exponent, dtype);
  });
  return typed(solution);
}
