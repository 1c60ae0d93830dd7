import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { SingularMatrixError } from '../../errors.js';
import type { FormOptions } from '../../kernel/equations/block-schur.js';
import { zerosOf } from '../../kernel/equations/sqrtm/branch.js';
import { matrixRoot } from '../../kernel/equations/sqrtm/sqrtm.js';
import { normwiseError } from '../../kernel/equations/sylvester/refine.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { type Attempt, tryScalings } from '../../kernel/scaling/attempts.js';
import { type Exponents, isStrong } from '../../kernel/scaling/scaling.js';
import { functionOfRoots } from '../../kernel/spectral/symmetric/graded.js';
import { epsilonOf, loadFinite, typed } from '../../matrix/index.js';
import { squareInput } from '../input.js';
import { bringIntoRange, schurOf, storeResult } from '../schur-method.js';
import { checkNegatives } from './negatives.js';
import { matrixFunction, type SchurAnswer } from './routes.js';

const op = 'sqrtm';

function rootIn(a: Block, dtype: DType, exponent: number, options: FormOptions): Attempt<SchurAnswer> {
  const epsilon = epsilonOf(dtype);
  const form = schurOf(op, a, dtype, { ...options, sorted: true });
  const nulls = form.parts.flatMap((part) => zerosOf(a, part, epsilon));
  const value = matrixRoot(a, form, nulls, checkNegatives(op, form, nulls, exponent), epsilon);
  if (!value)
    throw new SingularMatrixError(`${op}: there is no principal root, as a zero eigenvalue is defective`, nulls[0]);
  const error = isStrong(form.exponents) ? normwiseError([[value, value]], a, epsilon) : 0;
  return { answer: { value, hasZeros: nulls.length > 0 }, error };
}

/**
 * The principal square root, the X with X² = A whose eigenvalues have no negative real part, by the Schur method. A
 * singular matrix has one unless its zero eigenvalue is defective. So a semidefinite covariance has a root, in which
 * the small variances keep their digits beside the large ones. In a complex matrix, a negative eigenvalue gets a root
 * on the positive imaginary axis.
 *
 * @shapes N×N gives N×N
 * @throws `RangeError` if A is real and has a negative eigenvalue, A holds NaN or Infinity, or the result overflows.
 * `SingularMatrixError` if A has a defective zero eigenvalue to working precision.
 * @example
 * ```ts
 * import { matrix, sqrtm } from 'conformable';
 *
 * sqrtm(matrix([[4, 1], [0, 4]])); // => [[2, 0.25], [0, 2]]
 * sqrtm(matrix([[-4]]).toComplex()); // => [0+2i]
 * ```
 */
export function sqrtm<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'sqrtm', R, C, MatrixView<T, R, C> & Floating<'sqrtm', T>>,
): Matrix<T, Agreed<R, C>, Agreed<R, C>> {
  const m = squareInput(op, a);
  const result = withScratch(() => {
    const block = loadFinite(op, m);
    const exponent = bringIntoRange(block);
    // Balancing can do harm, which refinement does not mend where A is nearly singular.
    const bySchur = (start: Exponents): SchurAnswer =>
      tryScalings(
        () => rootIn(block, m.dtype, exponent, { start }),
        () => rootIn(block, m.dtype, exponent, { floor: Infinity }),
      );
    const root = matrixFunction(block, epsilonOf(m.dtype), bySchur, (eigen) => functionOfRoots(eigen, (root) => root));
    return storeResult(op, root, exponent / 2, m.dtype);
  });
  return typed(result);
}
