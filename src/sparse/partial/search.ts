// The eigenpairs of a matrix polynomial that are nearest to a point, or largest. Each attempt runs the Krylov-Schur method
// at one shift, and measures its pairs in the polynomial itself. The first shift is the point. If an eigenvalue lies there
// or very near, its θ drowns the others in rounding error, so the next shift keeps a share of their distance from it.
import { SingularMatrixError } from '../../errors.js';
import { clone, norm } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { timesPowerOfTwo } from '../../kernel/machine/float.js';
import { largestOf } from '../../kernel/machine/list.js';
import { over, type Pair, plus, real, times } from '../../kernel/scalar/pair.js';
import { roughLog, roughPower } from '../../kernel/scalar/rough-log.js';
import { type Attempt, tryScalings } from '../../kernel/scaling/attempts.js';
import { rescale } from '../../kernel/scaling/scaling.js';
import { type Compressed, widen } from '../../kernel/sparse/compressed.js';
import { basisSize, krylovSchur, modulusOf, type PartialSchur } from '../../kernel/spectral/krylov/krylov-schur.js';
import { crossings } from '../../kernel/spectral/polynomial/companion.js';
import { type Dense, requireWithinLimit, store, widthOf } from '../../matrix/index.js';
import { companionOperator, estimateUnit, shiftedTerms, solverFor } from './operator.js';
import { backwardError, balanced, normalized, type Polynomial } from './polynomial.js';
import { aboveTolerance, type Request } from './request.js';

/** The most shifts that are tried in one system of units. */
const MAX_SHIFTS = 8;
/** The first move from a singular shift, beside a typical eigenvalue, and the factor by which it grows while that fails. */
const FIRST_MOVE = 1e-12;
const MOVE_GROWTH = 1000;
/** A θ below this share of the operator's norm may be rounding error, so all that it says is that its λ is at least so far. */
const RESOLVED = 1e-12;
/** The shift moves by this share of the distance to the farthest pair that failed. It is irregular, to miss other eigenvalues. */
const MOVE_SHARE = 0.0437;

export const INFINITE: Pair = { re: Infinity, im: 0 };

/** Eigenpairs of a scaled polynomial, with the best first. */
export interface Pairs {
  readonly values: Pair[];
  readonly vectors: Block;
}

export interface Problem {
  readonly request: Request;
  readonly coefficients: readonly Compressed[];
  readonly near: Pair | undefined;
  readonly isHermitian: boolean;
  /** The first `count` pairs of a partial Schur form, given the λ of each θ, or an error that says why there are none. */
  pairsOf(schur: PartialSchur, eigenvalues: Pair[], p: Polynomial): Pairs | Error;
}

/** Eigenpairs in the caller's units, but that the vectors of a Hermitian pair are yet to be multiplied by 2^(exponent/2). */
export interface Found {
  readonly values: Pair[];
  readonly vectors: Dense;
  readonly exponent: number;
}

type Outcome = Attempt<Found | Error>;

function timesPower({ re, im }: Pair, exponent: number): Pair {
  return { re: timesPowerOfTwo(re, exponent), im: timesPowerOfTwo(im, exponent) };
}

export function singularLeading(op: string, column: number): SingularMatrixError {
  const cause = 'B or the last coefficient is singular, so the largest eigenvalues are infinite';
  return new SingularMatrixError(`${op}: ${cause}; pass near`, column);
}

export function singularEverywhere(op: string, column: number): SingularMatrixError {
  return new SingularMatrixError(`${op}: the problem is singular for every λ, at column ${column}`, column);
}

/** Measures pairs in their own units and in the caller's. It gives the backward error of each too. */
export function judge(
  problem: Problem,
  plain: Polynomial,
  p: Polynomial,
  { values, vectors }: Pairs,
): Outcome & { errors: number[] } {
  const { request, near } = problem;
  const least = near ? timesPowerOfTwo(modulusOf(near), -p.exponent) : 0;
  const unscaled = clone(vectors);
  rescale(unscaled, p.columns, []);
  const errors = values.map((value, k) =>
    Math.max(
      backwardError(p, value, vectors.column(k), least),
      p === plain ? 0 : backwardError(plain, value, unscaled.column(k), least),
    ),
  );
  const worst = Math.max(
    0,
    largestOf(errors.length, (k) => errors[k]),
  );
  const found = (): Found => ({
    values: values.map((value) => timesPower(value, p.exponent)),
    vectors: store(unscaled),
    exponent: p.exponent,
  });
  const error = worst < Infinity ? worst / request.tolerance : Number.MAX_VALUE;
  return { answer: error <= 1 ? found() : aboveTolerance(request, worst), error, errors };
}

/** The best outcome of the shifts that are tried in one system of units. */
function searchIn(problem: Problem, plain: Polynomial, p: Polynomial): Outcome {
  const { request } = problem;
  const { op, search } = request;
  const near = problem.near && timesPower(problem.near, -p.exponent);
  const typical = Math.max(near ? modulusOf(near) : 0, 1);
  // At this distance the shifted matrix is as well conditioned as it can be made, so a longer move only loses digits.
  const farthest = Math.max(typical, roughPower(crossings(p.norms.map((size) => roughLog(size))).middle));
  let best: Outcome | undefined;
  let move = 0;
  let unit: number | undefined;
  for (let attempt = 0; attempt < MAX_SHIFTS; attempt++) {
    const shift = near && plus(near, real(-move));
    const terms = shift ? shiftedTerms(op, p.coefficients, shift) : [...p.coefficients].reverse();
    const solve = solverFor(op, terms[0]);
    if (typeof solve === 'number') {
      if (!near) return { answer: singularLeading(op, solve), error: Infinity };
      if (move >= typical) return best ?? { answer: singularEverywhere(op, solve), error: Infinity };
      move = Math.max(FIRST_MOVE * typical, MOVE_GROWTH * move);
      continue;
    }
    const gamma = unit ?? estimateUnit(terms, solve, search.random);
    // |θ| / |γ − move·θ| is 1 / |λ − near|, so the eigenvalues are ranked by their distance from the point, not from the shift.
    const merit = (theta: Pair): number => modulusOf(theta) / modulusOf(plus(real(gamma), theta, -move));
    const eigenvalueOf = (theta: Pair): Pair =>
      !shift ? times(theta, real(1 / gamma)) : modulusOf(theta) > 0 ? plus(shift, over(real(gamma), theta)) : INFINITE;

    const { outcome, reach } = withScratch(() => {
      const schur = krylovSchur(companionOperator(terms, solve, gamma), search, merit);
      if (!schur) return { outcome: { answer: aboveTolerance(request, Infinity), error: Number.MAX_VALUE }, reach: 0 };
      const pairs = problem.pairsOf(schur, schur.values.map(eigenvalueOf), p);
      const outcome =
        pairs instanceof Error
          ? { answer: pairs, error: Number.MAX_VALUE, errors: [] }
          : judge(problem, plain, p, pairs);
      const failed = schur.values.slice(0, search.count).filter((_, k) => !(outcome.errors[k] <= request.tolerance));
      const noise = RESOLVED * norm(schur.t);
      return { outcome, reach: largestOf(failed.length, (k) => gamma / Math.max(modulusOf(failed[k]), noise)) };
    });
    if (!best || outcome.error < best.error) best = outcome;
    const nextMove = near ? MOVE_SHARE * Math.min(reach, farthest) : 0;
    const nextUnit = terms.length > 2 ? Math.min(reach, near ? farthest : Infinity) / 2 : 1;
    const isNew = nextMove > 2 * move || nextUnit > 2 * gamma;
    if (best.error <= 1 || !isNew) break;
    [move, unit] = [Math.max(move, nextMove), nextUnit];
  }
  return best as Outcome;
}

/** Balanced units come first. They can make the residual in the caller's units larger (Watkins), and then those are used. */
export function findPairs(given: Problem): Found {
  const { request, near, isHermitian } = given;
  const { op, dtype, search } = request;
  const coefficients = given.coefficients.map((a) => widen(a, widthOf(dtype)));
  const size = coefficients[0].ncols * (coefficients.length - 1);
  requireWithinLimit(`${op}: the basis`, size, Math.min(size, basisSize(search.count)));
  const plain = normalized(coefficients);
  const even = balanced(
    op,
    coefficients,
    plain,
    near ? timesPowerOfTwo(modulusOf(near), -plain.exponent) : 0,
    isHermitian,
  );
  const answer = tryScalings(
    () => searchIn(given, plain, even ?? plain),
    () => even && searchIn(given, plain, plain),
  );
  if (answer instanceof Error) throw answer;
  return answer;
}
