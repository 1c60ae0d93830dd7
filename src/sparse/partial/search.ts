// The eigenpairs of a matrix polynomial that are nearest to a point, or largest. Each attempt runs the Krylov-Schur method
// at one shift, and measures its pairs in the polynomial itself. The first shift is the point. If an eigenvalue lies there
// or very near, its θ drowns the others in rounding error, so the next shift keeps a share of their distance from it.
import { norm } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { EPSILON } from '../../kernel/machine/float.js';
import { largestOf } from '../../kernel/machine/list.js';
import { over, type Pair, plus, real } from '../../kernel/scalar/pair.js';
import { roughLog, roughPower } from '../../kernel/scalar/rough-log.js';
import type { Operator } from '../../kernel/spectral/krylov/arnoldi.js';
import { krylovSchur, modulusOf } from '../../kernel/spectral/krylov/krylov-schur.js';
import { crossings } from '../../kernel/spectral/polynomial/companion.js';
import { companionOperator, estimateUnit, shiftedTerms, solverFor } from './operator.js';
import { balanced, type Polynomial } from './polynomial.js';
import {
  FAILED,
  INFINITE,
  judge,
  type Outcome,
  type Problem,
  singularEverywhere,
  singularLeading,
  timesPower,
} from './problem.js';
import { aboveTolerance } from './request.js';

/** The most shifts that are tried in one system of units. */
const MAX_SHIFTS = 8;
/** The first move from a singular shift, beside a typical eigenvalue, and the factor by which it grows while that fails. */
const FIRST_MOVE = 1e-12;
const MOVE_GROWTH = 1000;
/** In a companion operator, a θ this small is nearly a multiple eigenvalue, and may never settle. It needs a larger γ. */
const COMPANION_RESOLVED = 1e-6;
/** The shift moves by this share of the distance to the farthest pair that failed. It is irregular, to miss other eigenvalues. */
const MOVE_SHARE = 0.0437;

/** Where an attempt looks: at the shift σ = near − move, with the unit γ for λ − σ. */
interface Aim {
  readonly near: Pair | undefined;
  readonly move: number;
  readonly unit: number;
  readonly resolution: number;
}

/** One run of the iteration. `reach` is the largest |λ − σ| among the pairs that failed, or as much of it as is certain. */
function attempt(
  problem: Problem,
  p: Polynomial,
  operator: Operator,
  { near, move, unit, resolution }: Aim,
): Outcome & { reach: number } {
  const { request } = problem;
  // |θ| / |γ − move·θ| is 1 / |λ − near|, so the eigenvalues are ranked by their distance from the point, not from the shift.
  const merit = (theta: Pair): number => modulusOf(theta) / modulusOf(plus(real(unit), theta, -move));
  const eigenvalueOf = (theta: Pair): Pair => {
    if (!near) return over(theta, real(unit));
    return modulusOf(theta) > 0 ? plus(plus(near, real(-move)), over(real(unit), theta)) : INFINITE;
  };
  const schur = krylovSchur(operator, { ...request.search, resolution }, merit);
  if ('drownedBelow' in schur) {
    return {
      answer: aboveTolerance(request, Infinity),
      error: FAILED,
      reach: schur.drownedBelow && unit / schur.drownedBelow,
    };
  }
  const pairs = problem.pairsOf(schur, schur.values.map(eigenvalueOf), p);
  const { answer, error, errors } =
    pairs instanceof Error ? { answer: pairs, error: FAILED, errors: [] } : judge(problem, p, pairs);
  const failed = schur.values.slice(0, request.search.count).filter((_, k) => !(errors[k] <= request.tolerance));
  const noise = EPSILON * norm(schur.t);
  return { answer, error, reach: largestOf(failed.length, (k) => unit / Math.max(modulusOf(failed[k]), noise)) };
}

/** The best outcome of the shifts that are tried in the units of p. */
function searchIn(problem: Problem, p: Polynomial): Outcome {
  const { op, search } = problem.request;
  const near = problem.near && timesPower(problem.near, -p.exponent);
  const typical = Math.max(near ? modulusOf(near) : 0, 1);
  // At this distance the shifted matrix is as well conditioned as it can be made, so a longer move only loses digits.
  const farthest = Math.max(typical, roughPower(crossings(p.norms.map((size) => roughLog(size))).middle));
  let best: Outcome | undefined;
  let move = 0;
  let knownUnit: number | undefined;
  for (let shifts = 1; ; shifts++) {
    const terms = near ? shiftedTerms(op, p.coefficients, plus(near, real(-move))) : [...p.coefficients].reverse();
    const solve = solverFor(op, terms[0]);
    if (typeof solve === 'number') {
      if (!near) return { answer: singularLeading(op, solve), error: Infinity };
      if (move >= typical) return best ?? { answer: singularEverywhere(op, solve), error: Infinity };
      move = Math.max(FIRST_MOVE * typical, MOVE_GROWTH * move);
      continue;
    }
    const unit = knownUnit ?? estimateUnit(terms, solve, search.random);
    const resolution = terms.length > 2 && 4 * unit < farthest ? COMPANION_RESOLVED : 0;
    const outcome = withScratch(() =>
      attempt(problem, p, companionOperator(terms, solve, unit), { near, move, unit, resolution }),
    );
    if (!best || outcome.error < best.error) best = outcome;
    // The dense Schur form can fail to be sorted by mischance, and then another random start is enough.
    if (outcome.reach === 0 && shifts < MAX_SHIFTS) continue;
    const reach = near ? Math.min(outcome.reach, farthest) : outcome.reach;
    const nextMove = near ? MOVE_SHARE * reach : 0;
    knownUnit = terms.length > 2 ? reach / 2 : 1;
    const isNew = nextMove > 2 * move || knownUnit > 2 * unit;
    if (best.error <= 1 || !isNew || shifts >= MAX_SHIFTS) return best;
    move = Math.max(move, nextMove);
  }
}

/** Balanced units come first. They can make the residual in the caller's units larger (Watkins), and then those are used. */
export function searchPairs(problem: Problem): Outcome {
  const { request, plain, near, isHermitian } = problem;
  const even = balanced(request.op, plain, near ? modulusOf(timesPower(near, -plain.exponent)) : 0, isHermitian);
  const first = searchIn(problem, even ?? plain);
  if (!even || first.error <= 1) return first;
  const second = searchIn(problem, plain);
  return second.error < first.error ? second : first;
}
