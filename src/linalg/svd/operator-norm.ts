import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { oneNorm } from '../../kernel/blas/one-norm.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { describe, loadFinite } from '../../matrix/index.js';
import { floatInput } from '../input.js';
import { decompose } from './svd.js';

/**
 * The most that A can lengthen a vector, with lengths measured in the norm of this `order`. For 1 it is the largest sum
 * of magnitudes in a column, for `Infinity` the largest in a row, and for 2 the largest singular value.
 * It is in double precision, and 0 for an empty matrix.
 *
 * @shapes R×C gives a number
 * @throws `RangeError` if A holds NaN or Infinity, or the order is not 1, 2 or `Infinity`.
 * @example
 * ```ts
 * import { matrix, operatorNorm } from 'conformable';
 *
 * const a = matrix([[3, 0], [4, 5]]);
 * operatorNorm(a, 1); // => 7
 * operatorNorm(a, 2); // => 6.708…
 * operatorNorm(a, Infinity); // => 9
 * ```
 */
export function operatorNorm<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'operatorNorm', T>,
  order: number,
): number {
  const op = 'operatorNorm';
  const m = floatInput(op, a);
  if (order === 2) {
    const { values, exponent } = decompose(op, m, undefined, false);
    return timesPowerOfTwo(values[0] ?? 0, exponent);
  }
  if (order !== 1 && order !== Infinity) {
    throw new RangeError(`${op}: the order is ${describe(order)}, not 1, 2 or Infinity`);
  }
  return withScratch(() => {
    const block = loadFinite(op, m);
    return oneNorm(order === 1 ? block : block.transpose());
  });
}
