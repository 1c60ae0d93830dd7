// The eigenvectors of a Schur form itself: the upper triangular X with β·S·x = α·T·x in each column. They are found a
// panel of rows at a time, from the bottom, so that matrix products do most of the work. Each column has its own scale
// against overflow (Schwarz, Kjelgaard Mikkelsen and Karlsson).
import { scale } from '../../blas/entries.js';
import { addProduct } from '../../blas/product/product.js';
import { release } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';
import { blocking } from '../schur/blocking.js';
import type { Eigenvalue } from '../schur/blocks.js';
import { Form } from '../schur/form.js';
import { substitute, unitEigenvalue } from './substitution.js';

/**
 * X, in the width of the form. In a real form a conjugate pair is held as the real and the imaginary part of its first
 * vector.
 */
export function triangularVectors(form: Form, values: readonly Eigenvalue[]): Block {
  const { s } = form;
  const x = zeros(s.rows, s.rows, s.width);
  const units = values.map((value) => unitEigenvalue(form, value));
  for (let to = s.rows, from; to > 0; to = from) {
    from = Math.max(0, to - blocking.panel);
    if (form.startsPair(from - 1)) from--;
    solvePanel(form, units, x, from, to);
  }
  return x;
}

/** Finds the rows of X from `from` up to `to`, and subtracts their terms from the rows above. */
function solvePanel(form: Form, values: readonly Eigenvalue[], x: Block, from: number, to: number): void {
  const { s, t } = form;
  const size = to - from;
  const panel = new Form(s.part(from, from, size, size), t?.part(from, from, size, size), undefined, undefined, form);
  const entries = zeros(size + 1, 1, 2);
  const timesBeta = zeros(size, x.cols - from, x.width);
  const timesAlpha = zeros(size, x.cols - from, x.width);
  for (let k = from, count; k < x.cols; k += count) {
    count = form.startsPair(k) ? 2 : 1;
    const { alpha, beta } = values[k];
    const rows = Math.min(size, k + count - from);
    const column = entries.part(0, 0, rows + 1);
    for (let i = 0; i < rows; i++)
      column.set(i, 0, x.re(from + i, k), count === 2 ? x.re(from + i, k + 1) : x.im(from + i, k));
    // The entry after the last shows the factor by which the column has been scaled down.
    column.set(rows, 0, 1);
    substitute(panel, values[k], column, rows, k < to ? 'last rows' : 'upper rows');
    if (column.re(rows, 0) !== 1) scale(x.part(0, k, x.rows, count), column.re(rows, 0));
    for (let i = 0; i < rows; i++) {
      const re = column.re(i, 0);
      const im = column.im(i, 0);
      put(x, from + i, k, count, re, im);
      if (from === 0) continue;
      put(timesBeta, i, k - from, count, beta * re, beta * im);
      put(timesAlpha, i, k - from, count, alpha.re * re - alpha.im * im, alpha.re * im + alpha.im * re);
    }
  }
  const above = x.part(0, from, from);
  addProduct(above, -1, s.part(0, from, from, size), timesBeta);
  if (t) addProduct(above, 1, t.part(0, from, from, size), timesAlpha);
  release(entries.at);
}

/** Sets entry i of the vector that takes up `count` columns from k. */
function put(m: Block, i: number, k: number, count: number, re: number, im: number): void {
  m.set(i, k, re, im);
  if (count === 2) m.set(i, k + 1, im);
}
