import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { SingularMatrixError } from '../../errors.js';
import {
  isNearIdentity,
  keepBetterEntries,
  type Logarithm,
  logarithmBySeries,
  matrixLogarithm,
} from '../../kernel/equations/logm/logm.js';
import { zerosOf } from '../../kernel/equations/sqrtm/branch.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { logarithm } from '../../kernel/scalar/elementary.js';
import { split } from '../../kernel/scalar/scaled-pair.js';
import { isLopsided } from '../../kernel/scaling/even.js';
import type { Exponents } from '../../kernel/scaling/scaling.js';
import { intrinsicExponents } from '../../kernel/scaling/similarity.js';
import { functionOfRoots, type GradedEigen } from '../../kernel/spectral/symmetric/graded.js';
import { epsilonOf, loadFinite, store, typed } from '../../matrix/index.js';
import { squareInput } from '../input.js';
import { bringIntoRange, orRefusal, schurOf, storeResult } from '../schur-method.js';
import { checkNegatives } from './negatives.js';
import { matrixFunction, type SchurAnswer } from './routes.js';

const op = 'logm';

function singular(place: number): SingularMatrixError {
  return new SingularMatrixError(`${op}: the matrix is singular, so it has no logarithm`, place);
}

function logarithmIn(a: Block, dtype: DType, exponent: number, start: Exponents): Logarithm {
  const form = schurOf(op, a, dtype, { start, sorted: true });
  const [zero] = form.parts.flatMap((part) => zerosOf(a, part, epsilonOf(dtype)));
  if (zero !== undefined) throw singular(zero);
  return matrixLogarithm(form, checkNegatives(op, form, [], exponent), exponent);
}

function bySchur(a: Block, dtype: DType, exponent: number, start: Exponents): SchurAnswer {
  const first = logarithmIn(a, dtype, exponent, start);
  // A logarithm has no cheap residual to refine by, so a second one is found in other units. A triangular matrix needs
  // none, as it is never rotated.
  if (start.length === 0 && first.form.parts.length < a.rows && isLopsided(a)) {
    const { answer } = orRefusal(() => ({ answer: logarithmIn(a, dtype, exponent, intrinsicExponents(a)), error: 0 }));
    if (!(answer instanceof Error)) keepBetterEntries(first, answer);
  }
  return { value: first.log, hasZeros: false };
}

function byEigen(eigen: GradedEigen, exponent: number): Block {
  if (eigen.roots.length < eigen.vectors.rows) throw singular(eigen.roots.length);
  return functionOfRoots(eigen, (root) => {
    const size = split(root, 0, exponent / 2);
    return 2 * logarithm(size.re, size.exponent);
  });
}

/**
 * The principal logarithm, the X with expm(X) = A whose eigenvalues have imaginary parts in (−π, π], by inverse scaling
 * and squaring on the Schur form.
 *
 * @shapes N×N gives N×N
 * @throws `RangeError` if A is real and has a negative eigenvalue, as a half turn does, A holds NaN or Infinity, or the
 * result overflows. `SingularMatrixError` if A is singular to working precision.
 * @example
 * ```ts
 * import { logm, matrix } from 'conformable';
 *
 * const quarterTurn = matrix([[0, -1], [1, 0]]);
 * logm(quarterTurn); // => [[0, -1.570…], [1.570…, 0]]
 * ```
 */
export function logm<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'logm', R, C, MatrixView<T, R, C> & Floating<'logm', T>>,
): Matrix<T, Agreed<R, C>, Agreed<R, C>> {
  const m = squareInput(op, a);
  const result = withScratch(() => {
    const block = loadFinite(op, m);
    // A Schur form would round away the digits of a small departure from the identity.
    if (isNearIdentity(block)) return store(logarithmBySeries(block), m.dtype);
    const exponent = bringIntoRange(block);
    const log = matrixFunction(
      block,
      epsilonOf(m.dtype),
      (start) => bySchur(block, m.dtype, exponent, start),
      (eigen) => byEigen(eigen, exponent),
    );
    return storeResult(op, log, 0, m.dtype);
  });
  return typed(result);
}
