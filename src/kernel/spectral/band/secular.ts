// The secular equation f(λ) = 1 + Σ wⱼ / (pⱼ − λ) = 0, whose roots are the eigenvalues of diag(p) + z·zᵀ for wⱼ = zⱼ².
// For singular values, p and λ enter squared. LAPACK's dlaed4 and dlasd4 each find one root.
import { heap } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import type { CountStep } from './band.js';

/** Convergence is quadratic, so a step this small, relative to the distance from the nearest pole, is the last. */
const FINAL_STEP = 5e-9;
/** A root takes about four steps. Any beyond this many count against the cap on iterations. */
const FREE_STEPS = 12;

export interface SecularSolution {
  readonly roots: number[];
  /** Entry (j, i) is pⱼ − λᵢ, to full relative accuracy. */
  readonly differences: Block;
  /** The weights for which the roots are exact. Vectors built from them are orthogonal (Gu and Eisenstat). */
  readonly exactWeights: number[];
}

/** Writes pⱼ − origin, or pⱼ² − origin², to `heap` from offset `gaps`. Each has full relative accuracy. */
function measureFrom(origin: number, poles: readonly number[], squared: boolean, gaps: number): void {
  for (let j = 0; j < poles.length; j++) {
    heap[gaps + j] = (poles[j] - origin) * (squared ? poles[j] + origin : 1);
  }
}

/** Σ wⱼ / (gapⱼ − x) and its derivative, over the poles from `first` up to `end` by `step`. */
function sumTerms(
  weights: readonly number[],
  gaps: number,
  x: number,
  first: number,
  end: number,
  step: number,
): { value: number; slope: number } {
  let value = 0;
  let slope = 0;
  for (let j = first; j !== end; j += step) {
    const reciprocal = 1 / (heap[gaps + j] - x);
    const term = weights[j] * reciprocal;
    value += term;
    slope += term * reciprocal;
  }
  return { value, slope };
}

/**
 * Finds the root between poles i and i + 1, as an offset from the nearer one, and leaves the gaps measured from that
 * pole. Each step replaces the sum over the poles on either side by a constant plus one term at the adjacent pole, with
 * the same value and slope, and solves the resulting quadratic (Li's middle way). A step that leaves the bracket is
 * replaced by bisection.
 */
function findRoot(
  i: number,
  poles: readonly number[],
  weights: readonly number[],
  squared: boolean,
  gaps: number,
  countStep: CountStep,
): { origin: number; offset: number } {
  const last = poles.length - 1;
  let origin = poles[i];
  measureFrom(origin, poles, squared, gaps);
  // The last root is within Σw of the last pole. A pole of weight 0 at twice that distance closes its interval.
  let far = i < last ? heap[gaps + i + 1] : 2 * weights.reduce((sum, weight) => sum + weight);
  let x = far / 2;
  let low = 0;
  let high = far;
  for (let steps = 0; ; steps++) {
    if (steps >= FREE_STEPS) countStep();
    // Both sums run towards the root, small terms first.
    const below = sumTerms(weights, gaps, x, 0, i + 1, 1);
    const above = sumTerms(weights, gaps, x, last, i, -1);
    const f = 1 + below.value + above.value;
    if (Math.abs(f) <= 2 * EPSILON * (1 - below.value + above.value)) return { origin, offset: x };
    if (steps === 0 && i < last && f < 0) {
      origin = poles[i + 1];
      measureFrom(origin, poles, squared, gaps);
      low = x = -x;
      high = 0;
      far = -far;
    } else if (f < 0) low = x;
    else high = x;

    // The model is constant + nearWeight / (0 − x) + farWeight / (far − x).
    const nearSlope = far > 0 ? below.slope : above.slope;
    const farSlope = far > 0 ? above.slope : below.slope;
    const nearWeight = nearSlope * x * x;
    const farWeight = farSlope * (far - x) * (far - x);
    const constant = f + nearSlope * x - farSlope * (far - x);
    const b = constant * far + farWeight + nearWeight;
    const spread = constant * far + farWeight - nearWeight;
    const radical = Math.sqrt(spread * spread + 4 * nearWeight * farWeight);
    const next = b >= 0 ? (2 * nearWeight * far) / (b + radical) : (b - radical) / (2 * constant);
    if (Math.abs(next - x) <= FINAL_STEP * Math.abs(x)) return { origin, offset: next };
    x = next > low && next < high ? next : (low + high) / 2;
  }
}

/** Solves the equation for ascending, distinct poles and positive weights, all scaled to about 1. */
export function solveSecular(
  poles: readonly number[],
  weights: readonly number[],
  squared: boolean,
  countStep: CountStep,
): SecularSolution {
  const size = poles.length;
  const differences = reserveBlock(size, size, 1);
  const exactWeights = poles.map(() => -1);
  const roots = poles.map((pole, i) => {
    const column = differences.index(0, i);
    const { origin, offset } = findRoot(i, poles, weights, squared, column, countStep);
    for (let j = 0; j < size; j++) {
      // Löwner's formula, wⱼ = Πᵢ(λᵢ − pⱼ) / Π(pᵢ − pⱼ) over i ≠ j, taken as ratios so that no partial product
      // overflows.
      const gap = j === i ? 1 : (poles[j] - pole) * (squared ? poles[j] + pole : 1);
      exactWeights[j] *= (heap[column + j] -= offset) / gap;
    }
    return squared ? Math.sqrt(origin * origin + offset) : origin + offset;
  });
  return { roots, differences, exactWeights };
}
