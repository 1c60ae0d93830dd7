// Scalings that only keep a computation clear of overflow and underflow. They leave entries of ordinary size alone.
import { largestPart, normalize } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf, magnitudeOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { type Exponents, negated, rescale, type Scaling } from './scaling.js';

/** Entries above 2 to this power leave too little room for growth. */
const CEILING = 1000;
/** A right-hand side is left alone if its largest part is within this many doublings of 1. */
const RIGHT_SIDE_RANGE = 768;

// The exponents up to which `equilibrate` lifts largest parts. A row is measured against the columns that it crosses.
const MATRIX_FLOOR = -64;
const COLUMN_FLOOR = -256;
const ROW_FLOOR = -512;

/** The exponent of the largest part, which is −Infinity if all are zero. */
export function magnitude(a: Block): number {
  return magnitudeOf(largestPart(a));
}

/** The exponent nearest to 0 that brings a magnitude between the floor and the ceiling. */
export function exponentInto(floor: number, magnitude: number, ceiling: number = CEILING): number {
  return magnitude === -Infinity ? 0 : Math.max(floor, Math.min(CEILING, ceiling, magnitude)) - magnitude;
}

/** Normalizes each column, and returns the exponents that it took out. */
export function normalizeColumns(a: Block): number[] {
  return listOf(a.cols, (j) => normalize(a.column(j)));
}

/**
 * Scales a finite A in place for elimination, which fails in three ways at the ends of the range: growth overflows, small
 * products lose digits, and the multiplier between a huge row and a tiny one underflows. No one factor serves
 * diag(1e-200, 1, 1e200), so each row and column gets its own, as in LAPACK's dgeequb.
 */
export function equilibrate(a: Block): Scaling {
  const tops = listOf(a.cols, (j) => magnitude(a.column(j)));
  const top = largestOf(a.cols, (j) => tops[j]);
  const overall = exponentInto(MATRIX_FLOOR, top);
  const columns = tops.map((exponent) => overall + exponentInto(COLUMN_FLOOR, exponent + overall));
  const rows = listOf(a.rows, (i) => {
    // One entry of ordinary size settles a row, and the diagonal is the likeliest place for it.
    let relative = -Infinity;
    for (let k = 0; k < a.cols && relative < ROW_FLOOR; k++) {
      const j = (i + k) % a.cols;
      const size = sizeAt(a.index(i, j), a.width);
      if (size > 0) relative = Math.max(relative, exponentOf(size) - tops[j]);
    }
    return exponentInto(ROW_FLOOR, relative);
  });
  rescale(a, rows, columns);
  return { rows, columns };
}

/** Substitution can grow a right-hand side by the condition number, so it gets what room its smallest entry can spare. */
function rightSideExponent(b: Block, rows: Exponents): number {
  let top = -Infinity;
  let bottom = Infinity;
  for (let i = 0; i < b.rows; i++) {
    const exponent = magnitude(b.part(i, 0, 1)) + (rows[i] ?? 0);
    top = Math.max(top, exponent);
    if (exponent > -Infinity) bottom = Math.min(bottom, exponent);
  }
  return exponentInto(-RIGHT_SIDE_RANGE, top, Math.max(RIGHT_SIDE_RANGE, top - bottom - CEILING));
}

/** Scales the rows of B as those of A were, and its columns into range. Returns the exponents that restore those of X. */
export function scaleRightSides(b: Block, rows: Exponents): Exponents {
  const isPlain = !rows.some(Boolean);
  const columns = listOf(b.cols, (j) => {
    const column = b.column(j);
    return isPlain && Math.abs(magnitude(column)) <= RIGHT_SIDE_RANGE ? 0 : rightSideExponent(column, rows);
  });
  rescale(b, rows, columns);
  return negated(columns);
}

/** B ← A⁻¹·B, where `solve` applies the inverse of the scaled matrix to B. */
export function solveScaled({ rows, columns }: Scaling, b: Block, solve: () => void): void {
  const restoring = scaleRightSides(b, rows);
  solve();
  rescale(b, columns, restoring);
}
