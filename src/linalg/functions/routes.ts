// The order in which the root and the logarithm try their methods.
import type { Block } from '../../kernel/machine/block.js';
import { type Attempt, tryScalings } from '../../kernel/scaling/attempts.js';
import { isGraded, ORDINARY } from '../../kernel/scaling/even.js';
import type { Exponents } from '../../kernel/scaling/scaling.js';
import { intrinsicExponents } from '../../kernel/scaling/similarity.js';
import { type GradedEigen, gradedEigen } from '../../kernel/spectral/symmetric/graded.js';
import { orRefusal, unlessRefusal } from '../schur-method.js';

/** A function of A from its Schur form, and whether that took an eigenvalue for zero. */
export interface SchurAnswer {
  readonly value: Block;
  readonly hasZeros: boolean;
}

/**
 * `bySchur` balances from the given exponents, and `byEigen` is for a semidefinite A. Either may throw a refusal.
 * `epsilon` is that of the precision in which A was given.
 */
export function matrixFunction(
  a: Block,
  epsilon: number,
  bySchur: (start: Exponents) => SchurAnswer,
  byEigen: (eigen: GradedEigen) => Block,
): Block {
  const schurFrom = (start: Exponents): Attempt<SchurAnswer | Error> =>
    orRefusal(() => ({ answer: bySchur(start), error: 0 }));
  const general = (): Attempt<Block | Error> => {
    const answer = tryScalings(
      () => schurFrom([]),
      () => schurFrom(intrinsicExponents(a)),
    );
    if (answer instanceof Error) return { answer, error: Infinity };
    // Unless the variances are alike, an eigenvalue that is zero beside ‖A‖ may be a true one. Then Jacobi's answer is better.
    return { answer: answer.value, error: answer.hasZeros && isGraded(a, ORDINARY) ? 2 : 0 };
  };
  const semidefinite = (): Attempt<Block | Error> | undefined => {
    const eigen = gradedEigen(a, epsilon);
    return eigen && orRefusal(() => ({ answer: byEigen(eigen), error: 0 }));
  };
  // The error of a Schur form is known beforehand to be too large for the small entries of a graded matrix.
  if (!isGraded(a)) return unlessRefusal(tryScalings(general, semidefinite));
  const first = semidefinite();
  return unlessRefusal(first ? tryScalings(() => first, general) : general().answer);
}
