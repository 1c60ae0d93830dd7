// Chooses the step h of a central difference, D(h) = (f(x + h) − f(x − h)) / 2h, for one entry and one real output.
// Its error is about h²·|f‴|/6 + eps·|f|/h. The textbook step, ∛eps·|x|, balances the two terms if f changes on the
// scale of x. So that step is tried first, and is judged by how far D moves at the next shorter one. If it fails, the
// search goes down a ladder of steps, in case f changes on a finer scale, and then up, in case rounding is to blame.

/** About the cube root of eps, in double and in single precision. */
const DOUBLE_STEP = 6e-6;
const SINGLE_STEP = 5e-3;
/** A good step leaves a relative error of eps^⅔. An estimate passes within this many times that. */
const SLACK = 32;
/** The ratio of neighbouring steps, 3π. Were it a simple fraction, two differences of rounded values could agree by chance. */
const RATIO = 9.42477796076938;
/** How far the search goes each way. Eight rungs change the step some 60 million times. */
const RUNGS = 8;
/** Where a flat f is tried again: some 800 times the first step. */
const PROBE_RUNG = 3;
/** Two differences that agree less well than this may both be wrong in every digit. */
const TRUSTED_ERROR = 0.01;
/** By chance, an error may be this many times its estimate. */
const ERROR_MARGIN = 8;
/** An entry below this may be small in its units, or may stand for 0, so the steps that suit 0 are tried too. */
const SMALL_ENTRY = 0.01;

/** The central difference at a step, and what the rounding of f can add to it. Both are NaN where f has no value. */
export type Differences = (step: number) => { readonly slope: number; readonly rounding: number };

interface Estimate {
  readonly slope: number;
  /** It is Infinity if the slope is unknown. */
  readonly error: number;
  /** It is Infinity if the slope is unknown or 0. */
  readonly relativeError: number;
  /** Whether f was the same on both sides at both steps, as it is if the output does not depend on the entry. */
  readonly isFlat?: true;
}

/** The step some rungs above `first`, or below it. `Math.pow` would round differently on each engine. */
function stepAt(first: number, rung: number): number {
  let step = first;
  for (let k = 0; k < Math.abs(rung); k++) step = rung > 0 ? step * RATIO : step / RATIO;
  return step;
}

function estimateAt(differences: Differences, first: number, rung: number, tolerance: number): Estimate {
  const { slope, rounding } = differences(stepAt(first, rung));
  const shorter = differences(stepAt(first, rung - 1)).slope;
  let error = Math.abs(slope - shorter) + rounding;
  if (!(error < Infinity)) return { slope: NaN, error: Infinity, relativeError: Infinity };
  if (slope === 0 && shorter === 0) return { slope, error, relativeError: Infinity, isFlat: true };
  // Noise in f can make one gap small by chance. The next gap down measures the same noise again, `RATIO` times larger.
  if (error > tolerance * Math.abs(slope)) {
    error = Math.max(error, Math.abs(shorter - differences(stepAt(first, rung - 2)).slope) / RATIO || 0);
  }
  return { slope, error, relativeError: error / Math.abs(slope) };
}

/** A step that is too long gives a small slope with a small error, so a shorter one is judged by its relative error. */
function isShorterBetter(candidate: Estimate, best: Estimate): boolean {
  return best.error === Infinity || candidate.relativeError < Math.min(best.relativeError, TRUSTED_ERROR);
}

/** A longer step may only sharpen the best estimate. If it contradicts it, it has seen another part of f. */
function isLongerBetter(candidate: Estimate, best: Estimate): boolean {
  return candidate.error < best.error && !(Math.abs(candidate.slope - best.slope) > ERROR_MARGIN * best.error);
}

/** The best estimate on the ladder through `first`. The search stops at one whose relative error is within `tolerance`. */
function searchLadder(differences: Differences, first: number, tolerance: number): Estimate {
  let best = estimateAt(differences, first, 0, tolerance);
  // The rounding of a large f can hide a slope. Only then is a flat f worth two more calls, at a far longer step.
  if (best.isFlat && (best.error <= tolerance || !differences(stepAt(first, PROBE_RUNG)).slope)) return best;
  // One miss may be chance, so it takes two to show that the error is growing.
  for (let rung = -1, misses = 0; rung >= -RUNGS && misses < 2 && best.relativeError > tolerance; rung--) {
    const candidate = estimateAt(differences, first, rung, tolerance);
    if (isShorterBetter(candidate, best)) [best, misses] = [candidate, 0];
    else if (best.relativeError < TRUSTED_ERROR) misses++;
  }
  for (let rung = 1, misses = 0; rung <= RUNGS && misses < 2 && best.relativeError > tolerance; rung++) {
    const candidate = estimateAt(differences, first, rung, tolerance);
    if (isLongerBetter(candidate, best)) [best, misses] = [candidate, 0];
    else misses++;
  }
  return best;
}

/** The slope at an entry of the given size, where numbers have the precision `eps`. It is NaN if no step gives one. */
export function bestSlope(differences: Differences, size: number, eps: number): number {
  const unitStep = eps > Number.EPSILON ? SINGLE_STEP : DOUBLE_STEP;
  const tolerance = (SLACK * eps) / unitStep;
  const best = searchLadder(differences, unitStep * (size || 1), tolerance);
  if (best.relativeError <= tolerance || size === 0 || size >= SMALL_ENTRY) return best.slope;
  const asZero = searchLadder(differences, unitStep, tolerance);
  // A step that f has rounded away gives a slope of 0, which claims more than it knows.
  const wasStepLost = best.isFlat && asZero.relativeError < TRUSTED_ERROR;
  return wasStepLost || isLongerBetter(asZero, best) ? asZero.slope : best.slope;
}
