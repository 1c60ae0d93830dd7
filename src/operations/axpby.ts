// The unchecked update Y ← α·X + β·Y, in which every BLAS method ends.
import { rounded, sweep } from '../storage/copying.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import type { Entry } from '../storage/entry.js';

/**
 * Y ← α·X + β·Y, where Y can store X and both scalars. X is Y itself or does not overlap it.
 * A β of zero leaves Y unread. Single precision is rounded once, when it is stored.
 */
export function axpby(y: Dense, alpha: Entry, x: Dense, beta: Entry): Dense {
  if (widthOf(y.dtype) === 2) axpbyComplex(y, alpha, x, beta);
  else
    sweep(
      y.dtype === 'i32' ? 'wrapping axpby' : beta === 0 ? 'x * alpha' : 'axpby',
      y,
      x,
      y,
      alpha as number,
      beta as number,
    );
  return rounded(y);
}

/** A part of a scalar that is zero adds nothing, so a real scalar does not turn an infinite entry into NaN. */
function times(part: number, value: number): number {
  return part === 0 ? 0 : part * value;
}

function axpbyComplex(y: Dense, alpha: Entry, x: Dense, beta: Entry): void {
  const { data: u, rowStep: dp } = x;
  const { data: v, rowStep: dq, nrows } = y;
  const { re: a, im: b } = typeof alpha === 'number' ? { re: alpha, im: 0 } : alpha;
  const { re: c, im: d } = typeof beta === 'number' ? { re: beta, im: 0 } : beta;
  const isComplex = widthOf(x.dtype) === 2;
  for (let j = 0; j < y.ncols; j++) {
    for (let i = 0, p = positionOf(x, 0, j), q = positionOf(y, 0, j); i < nrows; i++, p += dp, q += dq) {
      const xRe = u[p];
      const xIm = isComplex ? u[p + 1] : 0;
      const yRe = v[q];
      const yIm = v[q + 1];
      v[q] = a * xRe - times(b, xIm) + (times(c, yRe) - times(d, yIm));
      v[q + 1] = a * xIm + times(b, xRe) + (times(c, yIm) + times(d, yRe));
    }
  }
}
