// The unchecked update Y ← α·X + β·Y, in which every BLAS method ends.
import { type Dense, positionOf, transposed, widthOf } from './dense.js';
import type { Entry } from './entry.js';

/**
 * Y ← α·X + β·Y, where Y can store X and both scalars. X is Y itself or does not overlap it.
 * A β of zero leaves Y unread. Single precision is rounded once, when it is stored.
 */
export function combine(y: Dense, alpha: Entry, x: Dense, beta: Entry): Dense {
  if (y.nrows === 1 && y.ncols > 1) combine(transposed(y), alpha, transposed(x), beta);
  else if (widthOf(y.dtype) === 2) combineComplexes(y, alpha, x, beta);
  else combineReals(y, alpha as number, x, beta as number);
  return y;
}

function combineReals(y: Dense, alpha: number, x: Dense, beta: number): void {
  const { data: from, rowStep: fromStep } = x;
  const { data: to, rowStep: toStep, nrows } = y;
  const wraps = y.dtype === 'i32';
  for (let j = 0; j < y.ncols; j++) {
    for (let i = 0, p = positionOf(x, 0, j), q = positionOf(y, 0, j); i < nrows; i++, p += fromStep, q += toStep) {
      if (wraps) to[q] = Math.imul(alpha, from[p]) + Math.imul(beta, to[q]);
      else to[q] = beta === 0 ? alpha * from[p] : alpha * from[p] + beta * to[q];
    }
  }
}

/** A part of a scalar that is zero adds nothing, so a real scalar does not turn an infinite entry into NaN. */
function times(part: number, value: number): number {
  return part === 0 ? 0 : part * value;
}

function combineComplexes(y: Dense, alpha: Entry, x: Dense, beta: Entry): void {
  const { data: from, rowStep: fromStep } = x;
  const { data: to, rowStep: toStep, nrows } = y;
  const { re: a, im: b } = typeof alpha === 'number' ? { re: alpha, im: 0 } : alpha;
  const { re: c, im: d } = typeof beta === 'number' ? { re: beta, im: 0 } : beta;
  const isComplex = widthOf(x.dtype) === 2;
  for (let j = 0; j < y.ncols; j++) {
    for (let i = 0, p = positionOf(x, 0, j), q = positionOf(y, 0, j); i < nrows; i++, p += fromStep, q += toStep) {
      const xRe = from[p];
      const xIm = isComplex ? from[p + 1] : 0;
      const yRe = to[q];
      const yIm = to[q + 1];
      to[q] = a * xRe - times(b, xIm) + (times(c, yRe) - times(d, yIm));
      to[q + 1] = a * xIm + times(b, xRe) + (times(c, yIm) + times(d, yRe));
    }
  }
}
