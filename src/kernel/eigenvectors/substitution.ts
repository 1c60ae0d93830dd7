import { heap, release } from '../arena.js';
import { scale } from '../blas/entries.js';
import { columnRoutines } from '../blas/routines.js';
import { type Block, reserveBlock } from '../block.js';
import { entryOf, over, real, sizeOf, times } from '../pair.js';
import { EPSILON, type Pair } from '../scalar.js';
import type { Eigenvalue } from '../schur/blocks.js';
import { UNDERFLOW_LEVEL } from '../schur/deflation.js';
import type { Form } from '../schur/form.js';

/** No entry of a solution grows past this, so no sum of them overflows. */
const GROWTH_LIMIT = 1e100;

/**
 * Guarded back-substitution with the triangular M = β·S − α·T, on its first `x.rows` rows and columns.
 * It overwrites x with a multiple of M⁻¹·x or, for an `eigenvector`, fills a zero x with a null vector that ends in 1.
 * A pivot within rounding error of zero, as a repeated eigenvalue gives, is raised to that error: a small change to M.
 */
export function substitute(form: Form, value: Eigenvalue, x: Block, eigenvector: boolean): void {
  const { s, t } = form;
  const last = x.rows - 1;
  const size = Math.max(value.beta * form.sNorm, sizeOf(value.alpha) * form.tNorm) || 1;
  const alpha = over(value.alpha, real(size));
  const beta = value.beta / size;
  const floor = eigenvector ? EPSILON * beta * s.abs(last, last) : 0;
  const factor = reserveBlock(1, 1, 2);

  for (let j = last; j >= 0; j--) {
    let entry = eigenvector && j === last ? real(1) : entryOf(x, j, 0);
    if (sizeOf(entry) === 0) continue;
    if (j < last || !eigenvector) {
      const shift = t ? times(alpha, entryOf(t, j, j)) : alpha;
      let pivot: Pair = { re: beta * s.re(j, j) - shift.re, im: beta * s.im(j, j) - shift.im };
      if (sizeOf(pivot) <= Math.max(floor, UNDERFLOW_LEVEL)) pivot = real(floor > UNDERFLOW_LEVEL ? floor : EPSILON);
      if (sizeOf(entry) > GROWTH_LIMIT * sizeOf(pivot)) {
        scale(x, sizeOf(pivot) / sizeOf(entry));
        entry = times(over(entry, real(sizeOf(entry))), real(sizeOf(pivot)));
      }
      entry = over(entry, pivot);
    }
    x.set(j, 0, entry.re, entry.im);
    addColumn(x, s, j, factor.at, -beta * entry.re, -beta * entry.im);
    if (t) {
      const weight = times(alpha, entry);
      addColumn(x, t, j, factor.at, weight.re, weight.im);
    }
  }
  release(factor.at);
}

/** Adds a multiple of the part of column j above the diagonal. It runs n²/2 times, so it calls the primitive directly. */
function addColumn(x: Block, m: Block, j: number, factor: number, re: number, im: number): void {
  heap[factor] = re;
  heap[factor + 1] = im;
  if (x.width === 1) columnRoutines().addColumns(j, 1, 1, m.index(0, j), 0, factor, 0, x.at, 0);
  else columnRoutines().addComplexColumns(j, 1, 1, m.index(0, j), 0, 1, factor, 0, 1, x.at, 0);
}
