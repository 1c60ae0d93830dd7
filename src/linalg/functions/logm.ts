import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { SingularMatrixError } from '../../errors.js';
import type { BlockSchur } from '../../kernel/equations/block-schur.js';
import {
  isNearIdentity,
  keepBetterEntries,
  type Logarithm,
  logarithmBySeries,
  matrixLogarithm,
} from '../../kernel/equations/logm/logm.js';
import { zerosOf } from '../../kernel/equations/sqrtm/branch.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { isLopsided } from '../../kernel/scaling/even.js';
import { intrinsicUnits } from '../../kernel/scaling/similarity.js';
import { loadFinite, refuseSurplus, store, typed } from '../../matrix/index.js';
import { squareInput } from '../input.js';
import { bringIntoRange, inEitherUnits, schurOf, storeResult, type UnitsOf, unlessRefused } from '../schur-method.js';
import { checkNegatives } from './negatives.js';

const op = 'logm';

function logarithmFrom(form: BlockSchur, exponent: number): Logarithm {
  const [zero] = form.parts.flatMap(zerosOf);
  if (zero === undefined) return matrixLogarithm(form, checkNegatives(op, form, [], exponent), exponent);
  throw new SingularMatrixError(`${op}: the matrix is singular, so it has no logarithm`, zero);
}

/**
 * The principal logarithm, the X with expm(X) = A whose eigenvalues have imaginary parts in (−π, π], by inverse scaling
 * and squaring on the Schur form.
 *
 * @example
 * ```ts
 * import { logm, matrix } from 'conformable';
 *
 * logm(matrix([[0, -1], [1, 0]])); // a quarter turn: 0, −π/2 above π/2, 0
 * ```
 *
 * @throws `RangeError` if A is real and has a negative eigenvalue, as a half turn does, A holds NaN or Infinity, or the
 * result overflows. `SingularMatrixError` if A is singular to working precision.
 */
export function logm<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'logm', R, C, MatrixView<T, R, C> & Floating<'logm', T>>,
): Matrix<T, Agreed<R, C>, Agreed<R, C>> {
  refuseSurplus('logm', arguments, 1);
  const m = squareInput(op, a);
  const result = withScratch(() => {
    const block = loadFinite(op, m);
    // A Schur form would round away the digits of a small departure from the identity.
    if (isNearIdentity(block)) return store(logarithmBySeries(block), m.dtype);
    const exponent = bringIntoRange(block);
    const logarithmIn = (unitsOf: UnitsOf): Logarithm =>
      logarithmFrom(schurOf(op, block, m.dtype, unitsOf(block)), exponent);
    const first = inEitherUnits(logarithmIn);
    // A logarithm has no cheap residual to refine by. A triangular matrix needs none, as it is never rotated.
    const mayGain = first.form.parts.length < block.rows && isLopsided(block);
    const second = mayGain && unlessRefused(() => logarithmIn(intrinsicUnits));
    if (second) keepBetterEntries(first, second);
    return storeResult(op, first.log, 0, m.dtype);
  });
  return typed(result);
}
