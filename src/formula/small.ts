// Much of the time of a small product or sum goes into allocating its result. An inner step's result never leaves the
// formula, so the step keeps that matrix and writes it again at the next call. That pays for reading the formula.
import {
  allocate,
  areSmallAlike,
  combinePacked,
  type Dense,
  isPacked,
  multiplyInto,
  packedOf,
  roundPacked,
  tagOf,
} from '../matrix/index.js';
import type { Step } from './parse.js';

/** The most entries that a step keeps. */
const SCRATCH_LIMIT = 64;

/** The step's matrix, with the type and rows of A. */
function scratchOf(step: Step, { dtype, nrows }: Dense, ncols: number): Dense {
  const { scratch } = step;
  if (scratch?.tag === tagOf(dtype, nrows, ncols) && isPacked(scratch)) return scratch;
  return (step.scratch = allocate(dtype, nrows, ncols));
}

/** The step's result, if it is a small real product or sum and the tags show that it passes every check. */
export function applyInScratch(step: Step, a: Dense, b: Dense): Dense | undefined {
  const { operator } = step;
  if (!(a.tag > 0 && b.tag > 0 && a.nrows * b.ncols <= SCRATCH_LIMIT)) return undefined;
  if (operator === '*' && a.dtype === b.dtype && a.ncols === b.nrows) {
    return multiplyInto(a, b, scratchOf(step, a, b.ncols));
  }
  if ((operator !== '+' && operator !== '-') || !areSmallAlike(a, b)) return undefined;
  const out = scratchOf(step, a, a.ncols);
  roundPacked(a.dtype, combinePacked(operator === '+' ? 'add' : 'sub', packedOf(out), packedOf(a), packedOf(b)));
  return out;
}
