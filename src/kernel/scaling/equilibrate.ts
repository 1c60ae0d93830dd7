// LU factorization for entries anywhere in the range of doubles. Elimination fails in three ways at its ends: growth
// overflows, small products lose digits, and the multiplier between a huge row and a tiny one underflows. One scale
// cannot serve diag(1e-200, 1, 1e200), so rows and columns each get a power of two: 2⁰ unless they are extreme,
// and below it only next to overflow, since scaling up is always exact.
import type { Block } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { magnitude, rescale, type Scaling, shiftInto } from './scaling.js';

// The exponents up to which largest parts are lifted. Rows are measured against the columns that they cross.
const MATRIX_FLOOR = -64;
const COLUMN_FLOOR = -256;
const ROW_FLOOR = -512;

/** Scales a finite A in place. */
export function equilibrate(a: Block): Scaling {
  const tops = listOf(a.cols, (j) => magnitude(a.column(j)));
  const overall = shiftInto(
    MATRIX_FLOOR,
    largestOf(a.cols, (j) => tops[j]),
  );
  const colShifts = tops.map((exponent) => overall + shiftInto(COLUMN_FLOOR, exponent + overall));
  const rowShifts = listOf(a.rows, (i) => {
    // One entry of ordinary size settles a row, and the diagonal is the likeliest place for it.
    let relative = -Infinity;
    for (let k = 0; k < a.cols && relative < ROW_FLOOR; k++) {
      const j = (i + k) % a.cols;
      const size = sizeAt(a.index(i, j), a.width);
      if (size > 0) relative = Math.max(relative, exponentOf(size) - tops[j]);
    }
    return shiftInto(ROW_FLOOR, relative);
  });
  rescale(a, rowShifts, colShifts);
  return { rowShifts, colShifts };
}
