// What the Sylvester and Lyapunov equations share, once each is written as A·X + X·B = C or A·X·B + X = C.
import type { DType } from '../../../types/dtype.js';
import { SingularMatrixError } from '../../errors.js';
import {
  type BlockSchur,
  DISCRETE_FLOOR,
  eigenvaluesIn,
  type FormOptions,
} from '../../kernel/equations/block-schur.js';
import { findClash, solveByForms } from '../../kernel/equations/sylvester/bartels-stewart.js';
import { normwiseError, refine } from '../../kernel/equations/sylvester/refine.js';
import type { Block } from '../../kernel/machine/block.js';
import type { Pair } from '../../kernel/scalar/pair.js';
import { type Attempt, tryScalings } from '../../kernel/scaling/attempts.js';
import { isLopsided } from '../../kernel/scaling/even.js';
import { intrinsicExponents } from '../../kernel/scaling/similarity.js';
import { epsilonOf } from '../../matrix/index.js';
import { orRefusal, schurOf, unlessRefusal } from '../schur-method.js';

export interface LinearEquation {
  readonly op: string;
  readonly a: Block;
  readonly b: Block;
  readonly c: Block;
  readonly discrete: boolean;
  readonly dtype: DType;
  /** The Schur forms of A and of B, from a function that gives the form of a matrix. */
  readonly formsBy: (formOf: (m: Block) => BlockSchur) => BlockSchur[];
  /** Why this eigenvalue of A leaves no unique solution. */
  readonly causeFor: (eigenvalue: Pair) => string;
}

/** X, in a new block. */
export function solveLinear({ op, a, b, c, discrete, dtype, formsBy, causeFor }: LinearEquation): Block {
  const floor = discrete ? DISCRETE_FLOOR : 0;
  const solverIn = (optionsFor: (m: Block) => FormOptions): ((rightSide: Block) => Block) => {
    const [left, right] = formsBy((m) => schurOf(op, m, dtype, optionsFor(m)));
    const clash = findClash(left, right, discrete);
    if (clash === undefined) return (rightSide) => solveByForms(left, right, rightSide, discrete);
    throw new SingularMatrixError(
      `${op}: there is no unique solution, as ${causeFor(eigenvaluesIn(left)[clash])}`,
      clash,
    );
  };
  // prettier-ignore
  const terms = (y: Block): Block[][] => (discrete ? [[a, y, b], [y]] : [[a, y], [y, b]]);
  // Where the states have like units, the errors are as small beside one entry of X as beside another.
  const hasMixedUnits = isLopsided(a) || isLopsided(b);

  let x: Block | undefined;
  let isSettled = false;
  /** A later scaling goes on refining the X of an earlier one. */
  const refinedIn = (optionsFor: (m: Block) => FormOptions) => (): Attempt<Block | Error> =>
    orRefusal(() => {
      const solve = solverIn(optionsFor);
      x ??= solve(c);
      const error = hasMixedUnits ? refine(x, terms, c, solve) : 0;
      isSettled = error <= 1;
      return { answer: x, error: error < Infinity ? error : Number.MAX_VALUE };
    });
  const balanced = unlessRefusal(
    tryScalings(
      refinedIn(() => ({ floor })),
      refinedIn((m) => ({ floor, start: intrinsicExponents(m) })),
    ),
  );
  // Balancing can do harm, which refinement does not mend where the equation is nearly singular.
  return tryScalings(
    () => ({ answer: balanced, error: isSettled ? 0 : normwiseError(terms(balanced), c, epsilonOf(dtype)) }),
    () => ({ answer: solverIn(() => ({ floor: Infinity }))(c), error: 0 }),
  );
}
