// Scaling of rows and columns by powers of two, which keeps a solve in range and changes none of its digits.
import { largestPart } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { levelOf, timesPowerOfTwo } from '../machine/float.js';
import { listOf } from '../machine/list.js';

/** Exponents of two, one for each row or column. Missing ones are 0. */
export type Shifts = readonly number[];

/** Entry (i, j) of a matrix was multiplied by 2 to the power `rowShifts[i] + colShifts[j]`. */
export interface Scaling {
  readonly rowShifts: Shifts;
  readonly colShifts: Shifts;
}

/** Entries above 2 to this power leave too little room for growth. */
const CEILING = 1000;
/** A right-hand side is left alone if its largest part is within this many doublings of 1. */
const RIGHT_SIDE_RANGE = 768;

/** The exponent of the largest part, which is −Infinity if all are zero. */
export function magnitude(a: Block): number {
  return levelOf(largestPart(a));
}

/** The least shift that brings a magnitude between the floor and the ceiling. */
export function shiftInto(floor: number, exponent: number, ceiling: number = CEILING): number {
  return exponent === -Infinity ? 0 : Math.max(floor, Math.min(CEILING, ceiling, exponent)) - exponent;
}

export function negated(shifts: Shifts): number[] {
  return shifts.map((shift) => 0 - shift);
}

/** Applies both shifts of an entry at once, so that neither alone can take it out of range. */
export function rescale(a: Block, rowShifts: Shifts, colShifts: Shifts): void {
  if (!rowShifts.some(Boolean) && !colShifts.some(Boolean)) return;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const shift = (rowShifts[i] ?? 0) + (colShifts[j] ?? 0);
      a.set(i, j, timesPowerOfTwo(a.re(i, j), shift), timesPowerOfTwo(a.im(i, j), shift));
    }
  }
}

/** Substitution can grow a right-hand side by the condition number, so it gets what room its smallest entry can spare. */
function rightSideShift(b: Block, rowShifts: Shifts): number {
  let top = -Infinity;
  let bottom = Infinity;
  for (let i = 0; i < b.rows; i++) {
    const exponent = magnitude(b.part(i, 0, 1)) + (rowShifts[i] ?? 0);
    top = Math.max(top, exponent);
    if (exponent > -Infinity) bottom = Math.min(bottom, exponent);
  }
  return shiftInto(-RIGHT_SIDE_RANGE, top, Math.max(RIGHT_SIDE_RANGE, top - bottom - CEILING));
}

/** Shifts the rows of B as those of A were, and its columns into range. Returns the shifts that restore the columns of X. */
export function scaleRightSides(b: Block, rowShifts: Shifts): Shifts {
  const isPlain = !rowShifts.some(Boolean);
  const shifts = listOf(b.cols, (j) => {
    const column = b.column(j);
    return isPlain && Math.abs(magnitude(column)) <= RIGHT_SIDE_RANGE ? 0 : rightSideShift(column, rowShifts);
  });
  rescale(b, rowShifts, shifts);
  return negated(shifts);
}

/** B ← A⁻¹·B, where `solve` applies the inverse of the scaled matrix to B. */
export function solveScaled({ rowShifts, colShifts }: Scaling, b: Block, solve: () => void): void {
  const restoring = scaleRightSides(b, rowShifts);
  solve();
  rescale(b, colShifts, restoring);
}
