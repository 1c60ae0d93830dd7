import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { matrixExponential } from '../../kernel/equations/expm/expm.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { loadFinite, store, typed } from '../../matrix/index.js';
import { isFraction, refuseForeignCall } from '../../surplus.js';
import { squareInput } from '../input.js';

/**
 * The matrix exponential, I + A + A²/2! + ⋯, by Al-Mohy and Higham's scaling and squaring with Padé approximants.
 * The order and the units of the states cost no digits, a fast state does not spoil a slow one that it feeds or is fed
 * by, and an entry that no chain of couplings reaches is exactly 0. If the result overflows, it holds Infinity or NaN.
 *
 * @example
 * ```ts
 * import { expm, matrix, vector } from 'conformable';
 *
 * // x′ = A·x, here a rotation, has the solution x(t) = expm(t·A)·x(0).
 * const quarterTurn = expm(matrix([[0, -Math.PI / 2], [Math.PI / 2, 0]]));
 * quarterTurn.mul(vector([1, 0])); // 0, 1, up to rounding
 * ```
 *
 * @throws `RangeError` if A holds NaN or Infinity.
 */
export function expm<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'expm', R, C, MatrixView<T, R, C> & Floating<'expm', T>>,
): Matrix<T, Agreed<R, C>, Agreed<R, C>> {
  refuseForeignCall('expm', arguments, 1, isFraction, 'expm(a.scale(t))');
  const m = squareInput('expm', a);
  return typed(withScratch(() => store(matrixExponential(loadFinite('expm', m)), m.dtype)));
}
