// Newton's method for the Riccati equation (Kleinman; Hewer): each step is a Lyapunov equation in the closed loop.
// It also proves the answer, since it settles only on a solution, and every loop on the way must be stable.
import { clone, largestPart, norm, scale } from '../../blas/entries.js';
import { addProduct, product } from '../../blas/product/product.js';
import { addMultiple, makeHermitian } from '../../blas/sums.js';
import { solvePivoted } from '../../direct/lu/pivoted.js';
import { withScratch } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';
import { EPSILON, exponentOf, hypot } from '../../machine/float.js';
import { listOf } from '../../machine/list.js';
import { over, type Pair, real, sizeOf } from '../../scalar/pair.js';
import { type Attempt, tryScalings } from '../../scaling/attempts.js';
import { type Exponents, negated, scaledCopy } from '../../scaling/scaling.js';
import { noiseLevel } from '../../spectral/schur/form.js';
import { adjointSchur, blockSchur, type BlockSchur, DISCRETE_FLOOR, eigenvaluesIn, type Part } from '../block-schur.js';
import { solveByForms } from '../sylvester/bartels-stewart.js';
import { canHave } from '../sylvester/reach.js';
import type { Riccati } from './equation.js';
import { closedLoop, residualOf, type Wide } from './residual.js';
import { balancedScaling, costScaling, type Estimate, estimateSolution } from './subspace.js';
import { factorWeight } from './weight.js';

/** Two or three steps are usual. Many are needed only near the edge of stability, where each just halves the error. */
const MAX_STEPS = 50;
/** An entry that should be zero never settles beside its own size. After this many steps, X is judged as a whole. */
const ENTRYWISE_STEPS = 8;

/** The feedback that an X gives. */
interface Feedback {
  readonly gain: Block;
  readonly loop: Wide;
  readonly form: BlockSchur;
}

/** The exponents of the D for which D·X·D has a diagonal of about 1. Where that is zero, the pencil's stand in. */
function exponentsOf({ x, exponents }: Estimate): Exponents {
  return exponents.map((own, k) => (x.re(k, k) === 0 ? -own : -(exponentOf(x.re(k, k)) >> 1)));
}

function scaledNorm(m: Block, exponents: Exponents): number {
  return norm(scaledCopy(m, { rows: exponents, columns: exponents }));
}

/** Gives undefined unless every eigenvalue of the loop is stable by more than its rounding error. */
function stableFeedback(equation: Riccati, x: Block, start: Exponents): Feedback | undefined {
  const { a, b, r, cross, discrete } = equation;
  const weighted = product(b.adjoint(), x);
  const weight = clone(r);
  if (discrete) addProduct(weight, 1, weighted, b);
  const gain = discrete ? product(weighted, a) : weighted;
  if (cross) addMultiple(gain, 1, clone(cross.adjoint()));
  solvePivoted(factorWeight(weight), gain);
  const loop = closedLoop(equation, gain);
  if (!(largestPart(loop.high) < Infinity)) return undefined;
  const form = blockSchur(loop.high, EPSILON, { start, floor: discrete ? DISCRETE_FLOOR : 0 });
  const isStable = form?.parts.every(({ eigenvalues, noise }) =>
    eigenvalues.every(({ re, im }) => (discrete ? hypot(re, im) - 1 : re) < -noise),
  );
  return form && isStable ? { gain, loop, form } : undefined;
}

/** The change to X that cancels a residual, to first order. The residual is overwritten. */
function stepFor(residual: Block, { form }: Feedback, discrete: boolean): Block {
  const sign = discrete ? -1 : 1;
  scale(residual, -sign);
  return makeHermitian(solveByForms(adjointSchur(form, sign), form, residual, discrete));
}

function lowerByRounding(target: Block, m: Block): void {
  for (let k = 0; k < m.rows; k++) target.set(k, k, target.re(k, k) - noiseLevel(m.rows) * m.abs(k, k));
}

/**
 * Whether the loop stays stable when it, Q and X are changed by rounding errors. An error δ in Q moves an eigenvalue that
 * is on the edge of stability by about √δ, so a loop can look stable by far more than eps and owe it all to rounding.
 */
function hasMargin(equation: Riccati, x: Block, feedback: Feedback): boolean {
  const { q, discrete } = equation;
  const { form } = feedback;
  const edgeNear = (value: Pair): Pair =>
    discrete ? over(value, real(hypot(value.re, value.im))) : { re: 0, im: value.im };
  const isNearEdge = (part: Part): boolean =>
    part.eigenvalues.some((value) => (!discrete || sizeOf(value) > 0) && canHave(part, edgeNear(value)));
  if (form.parts.some(isNearEdge)) return false;
  const push = zeros(q.rows, q.cols, q.width);
  lowerByRounding(push, q);
  const pushed = stepFor(push, feedback, discrete);
  addMultiple(pushed, 1, x);
  lowerByRounding(pushed, x);
  return stableFeedback(equation, pushed, form.exponents) !== undefined;
}

export interface Regulator {
  readonly solution: Block;
  readonly gain: Block;
  readonly eigenvalues: readonly Pair[];
}

/** Refines the estimate in place. Gives undefined if that does not lead to a stabilizing solution. */
function refineSolution(equation: Riccati, estimate: Estimate): Regulator | undefined {
  const { x, exponents } = estimate;
  /** Takes a step, and gives its size beside X in the units of X, of the pencil and of the caller. */
  const advance = (): number[] => {
    const feedback = stableFeedback(equation, x, exponentsOf(estimate));
    if (!feedback) return [NaN];
    const step = stepFor(residualOf(equation, x, feedback.gain, feedback.loop), feedback, equation.discrete);
    addMultiple(x, 1, step);
    return [exponentsOf(estimate), negated(exponents), []].map(
      (each) => scaledNorm(step, each) / (scaledNorm(x, each) || 1),
    );
  };
  for (let count = 0, before = Infinity, judgedFrom = ENTRYWISE_STEPS; ; count++) {
    const [change, balanced, given] = withScratch(advance);
    // The pencil's units can be so far apart that they hide an error larger than X.
    const overall = Math.max(balanced, given);
    if (change <= EPSILON) break;
    // An entry that has just lost half its digits to cancellation may be on its way down to a value that is not zero.
    if (change > 1 / Math.sqrt(EPSILON)) judgedFrom = Math.min(count + ENTRYWISE_STEPS, MAX_STEPS);
    if (count >= judgedFrom && overall <= (overall < before ? EPSILON : Math.sqrt(EPSILON))) break;
    if (Number.isNaN(change) || count === MAX_STEPS) return undefined;
    before = overall;
  }
  const feedback = stableFeedback(equation, x, exponentsOf(estimate));
  if (!feedback || !hasMargin(equation, x, feedback)) return undefined;
  return { solution: x, gain: feedback.gain, eigenvalues: eigenvaluesIn(feedback.form) };
}

/** Gives undefined if there is no stabilizing solution to working precision. */
export function stabilizingSolution(equation: Riccati): Regulator | undefined {
  const { q, cross } = equation;
  const zero = zeros(q.rows, q.cols, q.width);
  const from = (estimate: Estimate | undefined): Attempt<Regulator | undefined> => {
    const answer = estimate && refineSolution(equation, estimate);
    return { answer, error: answer ? 0 : Infinity };
  };
  const hasCost = largestPart(q) > 0 || (cross !== undefined && largestPart(cross) > 0);
  return tryScalings(
    // A stable system with no cost has X = 0, which steps would approach and never reach.
    () => from(hasCost ? undefined : { x: clone(zero), exponents: listOf(q.rows, () => 0) }),
    () => from(estimateSolution(equation, balancedScaling(equation))),
    // Where control is very costly, it is B alone that sets the size of X, and balancing Q against B loses it.
    () => from(estimateSolution(equation, balancedScaling({ ...equation, q: zero, cross: undefined }))),
    // Along a chain of weakly coupled states, any balancing can drift so far that the units of the cost are better.
    () => from(estimateSolution(equation, costScaling(equation))),
  );
}
