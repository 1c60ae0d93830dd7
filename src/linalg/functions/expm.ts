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
 * The matrix exponential, I + A + A²/2! + ⋯, by Al-Mohy and Higham's scaling and squaring with Padé approximants. The
 * order and the units of the states cost no digits. A fast state does not spoil a slow one, whichever feeds the other.
 * An entry that no chain of couplings reaches is exactly 0. If the result overflows, it holds Infinity or NaN.
 *
 * @shapes N×N gives N×N
 * @throws `RangeError` if A holds NaN or Infinity.
 * @example
 * ```ts
 * import { expm, matrix } from 'conformable';
 *
 * // x′ = A·x has the solution x(t) = expm(t·A)·x(0). Here x is a position and a steady velocity.
 * const a = matrix([[0, 1], [0, 0]]);
 * expm(a.scale(3)); // => [[1, 3], [0, 1]]
 * ```
 */
export function expm<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'expm', R, C, MatrixView<T, R, C> & Floating<'expm', T>>,
): Matrix<T, Agreed<R, C>, Agreed<R, C>> {
  refuseForeignCall('expm', arguments, 1, isFraction, 'expm(a.scale(t))');
  const m = squareInput('expm', a);
  return typed(withScratch(() => store(matrixExponential(loadFinite('expm', m)), m.dtype)));
}
