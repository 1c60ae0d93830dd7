// What the Sylvester and Lyapunov equations share, once each is written as A·X + X·B = C or A·X·B + X = C.
import type { DType } from '../../../types/dtype.js';
import { SingularMatrixError } from '../../errors.js';
import { type BlockSchur, DISCRETE_FLOOR, eigenvaluesIn } from '../../kernel/equations/block-schur.js';
import { findClash, solveByForms } from '../../kernel/equations/sylvester/bartels-stewart.js';
import { isStableSolution, refine } from '../../kernel/equations/sylvester/refine.js';
import type { Block } from '../../kernel/machine/block.js';
import type { Pair } from '../../kernel/scalar/pair.js';
import { isLopsided } from '../../kernel/scaling/even.js';
import { intrinsicUnits } from '../../kernel/scaling/similarity.js';
import { epsilonOf } from '../../matrix/index.js';
import { inEitherUnits, schurOf, type UnitsOf } from '../schur-method.js';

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
  const formsIn = (unitsOf: UnitsOf, floor: number = discrete ? DISCRETE_FLOOR : 0): BlockSchur[] =>
    formsBy((m) => schurOf(op, m, dtype, unitsOf(m), floor));
  const checked = (forms: BlockSchur[]): BlockSchur[] => {
    const clash = findClash(forms[0], forms[1], discrete);
    if (clash === undefined) return forms;
    const cause = causeFor(eigenvaluesIn(forms[0])[clash]);
    throw new SingularMatrixError(`${op}: there is no unique solution, as ${cause}`, clash);
  };
  const solverBy = (forms: BlockSchur[]) => (rightSide: Block) => solveByForms(forms[0], forms[1], rightSide, discrete);
  // prettier-ignore
  const terms = (y: Block): Block[][] => (discrete ? [[a, y, b], [y]] : [[a, y], [y, b]]);

  const solve = solverBy(inEitherUnits((unitsOf) => checked(formsIn(unitsOf))));
  const x = solve(c);
  // Where the states have like units, the errors are as small beside one entry of X as beside another.
  if (!isLopsided(a) && !isLopsided(b)) return x;
  if (refine(x, terms, c, solve) || refine(x, terms, c, solverBy(formsIn(intrinsicUnits)))) return x;
  // Balancing can do harm, which refinement does not mend where the equation is nearly singular.
  return isStableSolution(terms(x), c, epsilonOf(dtype)) ? x : solverBy(checked(formsIn(() => [], Infinity)))(c);
}
