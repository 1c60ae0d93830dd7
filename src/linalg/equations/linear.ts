// What the Sylvester and Lyapunov equations share, once each is written as A·X + X·B = C or A·X·B + X = C.
import { SingularMatrixError } from '../../errors.js';
import { type BlockSchur, eigenvaluesIn } from '../../kernel/block-schur/form.js';
import { intrinsicUnits, isLopsided } from '../../kernel/block-schur/units.js';
import type { Block } from '../../kernel/block.js';
import type { Pair } from '../../kernel/scalar.js';
import { findClash, solveByForms } from '../../kernel/sylvester/bartels-stewart.js';
import { refine } from '../../kernel/sylvester/refine.js';
import { inEitherUnits, type UnitsOf } from '../schur-method.js';

export interface LinearEquation {
  readonly op: string;
  readonly a: Block;
  readonly b: Block;
  readonly c: Block;
  readonly discrete: boolean;
  /** The Schur forms of A and of B. */
  readonly formsIn: (unitsOf: UnitsOf) => BlockSchur[];
  /** Why this eigenvalue of A leaves no unique solution. */
  readonly causeFor: (eigenvalue: Pair) => string;
}

/** X, in a new block. */
export function solveLinear({ op, a, b, c, discrete, formsIn, causeFor }: LinearEquation): Block {
  const [left, right] = inEitherUnits((unitsOf) => {
    const forms = formsIn(unitsOf);
    const clash = findClash(forms[0], forms[1], discrete);
    if (clash === undefined) return forms;
    const cause = causeFor(eigenvaluesIn(forms[0])[clash]);
    throw new SingularMatrixError(`${op}: there is no unique solution, as ${cause}`, clash);
  });
  const x = solveByForms(left, right, c, discrete);
  // prettier-ignore
  const terms = (y: Block): Block[][] => (discrete ? [[a, y, b], [y]] : [[a, y], [y, b]]);
  const settlesWith = (forms: BlockSchur[]): boolean =>
    refine(x, terms, c, (residual) => solveByForms(forms[0], forms[1], residual, discrete));
  // Where the states have like units, the errors are as small beside one entry of X as beside another.
  if ((isLopsided(a) || isLopsided(b)) && !settlesWith([left, right])) settlesWith(formsIn(intrinsicUnits));
  return x;
}
