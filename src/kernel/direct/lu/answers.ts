// Solutions and the inverse of a square matrix, as accurate in one system of units as in another. The textbook's factors
// come first, and their answer is judged by its componentwise backward error. Only if that fails is A factorized again.
// LAPACK's dgesvx has the same aim, but scales by the largest entries alone.
import { copy, largestPart } from '../../blas/entries.js';
import { type Block, identity } from '../../machine/block.js';
import { type Attempt, tryScalings } from '../../scaling/attempts.js';
import { solveScaled } from '../../scaling/range.js';
import { rescale } from '../../scaling/scaling.js';
import { refinedSolution, toleratedBackwardError } from '../backward-error.js';
import { hasCorrectDigit } from '../invertible.js';
import { solveExchanged } from './pivoted.js';
import type { Factors, System } from './system.js';
import { hasOrdinaryPivots, judgeFactors, type Verdict } from './verdict.js';

/** To measure and refine more solutions than this would cost more than to judge the factors once. */
const FEW_COLUMNS = 8;

/** The better factors, or undefined if the zeros of A alone make it singular. */
export function chosenFactors(system: System, { isMatched }: Verdict): Factors | undefined {
  return isMatched ? system.matched() : system.plain;
}

/** X in a new block. Each column is measured, and refined if it fails. */
function measuredSolution(system: System, b: Block): Block {
  const tolerance = toleratedBackwardError(b.rows, system.epsilon);
  const by = (factors: Factors): Attempt<Block> =>
    refinedSolution(system.a, b, tolerance, (x) => solveExchanged(factors, x));
  const byMatching = (): Attempt<Block> | undefined => {
    const factors = hasOrdinaryPivots(system) ? undefined : system.matched();
    return factors && by(factors);
  };
  return tryScalings(() => by(system.plain), byMatching);
}

/** B ← A⁻¹·B, for an A in which `singularPivot` finds nothing. `verdictOf` may give a verdict that was kept. */
export function solveSystem(system: System, b: Block, verdictOf: typeof judgeFactors = judgeFactors): void {
  solveScaled(system.range, b, () => {
    if (b.cols <= FEW_COLUMNS && largestPart(b) < Infinity) return copy(measuredSolution(system, b), b);
    const verdict = verdictOf(system);
    // Near a singular matrix, chance decides which factors have a negligible pivot. Inverse iteration needs an answer.
    solveExchanged(verdict.isSingular ? system.plain : (chosenFactors(system, verdict) as Factors), b);
  });
}

/** A⁻¹ in a new block, or the index of a pivot to blame if it would have no correct digit. */
export function invertSystem(system: System, verdict: Verdict): Block | number {
  const { a, range, epsilon, plain } = system;
  const blamed = plain.pivot < 0 ? a.rows - 1 : plain.pivot;
  if (verdict.isSingular) return blamed;
  const x = identity(a.rows, a.rows, a.width);
  solveExchanged(chosenFactors(system, verdict) as Factors, x);
  if (!hasCorrectDigit(a, x, epsilon)) return blamed;
  rescale(x, range.columns, range.rows);
  return x;
}

/** The pivot that keeps a system from being solved, or −1. A negligible pivot is no bar where A has an inverse. */
export function singularPivot(system: System): number {
  const { pivot } = system.plain;
  return pivot < 0 || typeof invertSystem(system, judgeFactors(system)) !== 'number' ? -1 : pivot;
}
