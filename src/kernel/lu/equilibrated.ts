// LU factorization for entries anywhere in the range of doubles. Elimination fails in three ways at its ends: growth
// overflows, small products lose digits, and the multiplier between a huge row and a tiny one underflows. One scale
// cannot serve diag(1e-200, 1, 1e200), so rows and columns each get a power of two: 2⁰ unless they are extreme,
// and below it only next to overflow, since scaling up is always exact.
import { largestPart } from '../blas/entries.js';
import type { Block } from '../block.js';
import { exponentOf, type Pair, timesPowerOfTwo } from '../scalar.js';
import { determinantOf } from './determinant.js';
import { factorLu } from './factor.js';
import { solveLu } from './solve.js';

// The exponents between which largest parts are kept. Rows are measured against the columns that they cross.
const CEILING = 1000;
const MATRIX_FLOOR = -64;
const COLUMN_FLOOR = -256;
const ROW_FLOOR = -512;
const RIGHT_SIDE_RANGE = 768;

/** Entry (i, j) was multiplied by 2 to the power `rowShifts[i] + colShifts[j]`. */
export interface Scaling {
  readonly rowShifts: readonly number[];
  readonly colShifts: readonly number[];
}

/** The output of `factorLu` for the scaled matrix. `negligiblePivot` applies to `lu` as it stands. */
export interface EquilibratedLu extends Scaling {
  readonly lu: Block;
  readonly swaps: readonly number[];
}

/** The exponent of the largest part, which is −Infinity if all are zero. */
function magnitude(a: Block): number {
  const largest = largestPart(a);
  return largest === 0 ? -Infinity : exponentOf(largest);
}

function shiftInto(floor: number, exponent: number, ceiling: number = CEILING): number {
  return exponent === -Infinity ? 0 : Math.max(floor, Math.min(CEILING, ceiling, exponent)) - exponent;
}

function rescale(a: Block, rowShifts: readonly number[], colShifts: readonly number[]): void {
  if (!rowShifts.some(Boolean) && !colShifts.some(Boolean)) return;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const shift = rowShifts[i] + colShifts[j];
      a.set(i, j, timesPowerOfTwo(a.re(i, j), shift), timesPowerOfTwo(a.im(i, j), shift));
    }
  }
}

/** Scales a finite A in place. */
export function equilibrate(a: Block): Scaling {
  const tops: number[] = [];
  let top = -Infinity;
  for (let j = 0; j < a.cols; j++) top = Math.max(top, (tops[j] = magnitude(a.column(j))));
  const overall = shiftInto(MATRIX_FLOOR, top);
  const colShifts = tops.map((exponent) => overall + shiftInto(COLUMN_FLOOR, exponent + overall));
  const rowShifts: number[] = [];
  for (let i = 0; i < a.rows; i++) {
    // One entry of ordinary size settles a row, and the diagonal is the likeliest place for it.
    let relative = -Infinity;
    for (let k = 0; k < a.cols && relative < ROW_FLOOR; k++) {
      const j = (i + k) % a.cols;
      if (a.re(i, j) || a.im(i, j)) relative = Math.max(relative, magnitude(a.part(i, j, 1, 1)) - tops[j]);
    }
    rowShifts[i] = shiftInto(ROW_FLOOR, relative);
  }
  rescale(a, rowShifts, colShifts);
  return { rowShifts, colShifts };
}

/** Scales and factorizes a finite A in place. */
export function factorEquilibrated(a: Block): EquilibratedLu {
  const { rowShifts, colShifts } = equilibrate(a);
  return { rowShifts, colShifts, lu: a, swaps: factorLu(a) };
}

/** Substitution can grow a right-hand side by the condition number, so it gets what room its smallest entry can spare. */
function rightSideShift(b: Block, rowShifts: readonly number[]): number {
  if (Math.abs(magnitude(b)) <= RIGHT_SIDE_RANGE && !rowShifts.some(Boolean)) return 0;
  let top = -Infinity;
  let bottom = Infinity;
  rowShifts.forEach((shift, i) => {
    const exponent = magnitude(b.part(i, 0, 1)) + shift;
    top = Math.max(top, exponent);
    if (exponent > -Infinity) bottom = Math.min(bottom, exponent);
  });
  return shiftInto(-RIGHT_SIDE_RANGE, top, Math.max(RIGHT_SIDE_RANGE, top - bottom - CEILING));
}

/** B ← A⁻¹·B, where `solve` applies the inverse of the scaled matrix. */
export function solveScaled({ rowShifts, colShifts }: Scaling, b: Block, solve: () => void): void {
  const shifts: number[] = [];
  for (let j = 0; j < b.cols; j++) shifts[j] = rightSideShift(b.column(j), rowShifts);
  rescale(b, rowShifts, shifts);
  solve();
  rescale(
    b,
    colShifts,
    shifts.map((shift) => -shift),
  );
}

/** B ← A⁻¹·B. */
export function solveEquilibrated(factors: EquilibratedLu, b: Block): void {
  solveScaled(factors, b, () => solveLu(factors.lu, factors.swaps, b));
}

/** det(A). */
export function equilibratedDeterminant({ lu, swaps, rowShifts, colShifts }: EquilibratedLu): Pair {
  return determinantOf(
    lu,
    swaps,
    rowShifts.reduce((sum, shift, k) => sum - shift - colShifts[k], 0),
  );
}
