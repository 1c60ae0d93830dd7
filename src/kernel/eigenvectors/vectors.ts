// Eigenvectors from a Schur form.
import { release } from '../arena.js';
import { copy, norm, normalize, scale } from '../blas/entries.js';
import { product } from '../blas/product.js';
import { divideEntries } from '../blas/triangular.js';
import { type Block, zeros } from '../block.js';
import { flipped, mirrored, withWidth } from '../rearrange.js';
import { type Eigenvalue, splitBlock } from '../schur/blocks.js';
import { Form } from '../schur/form.js';
import { substitute } from './substitution.js';

/** Vectors carried back to the original basis in one product. */
const PANEL = 32;

function conjugates(values: readonly Eigenvalue[]): Eigenvalue[] {
  return values.map(({ alpha, beta }) => ({ alpha: { re: alpha.re, im: -alpha.im }, beta }));
}

/** The Schur form of the adjoint problem. Reversing rows and columns makes it upper triangular again. */
export function adjointForm(form: Form): Form {
  const basis = form.t ? form.q : form.z;
  return new Form(flipped(form.s), form.t && flipped(form.t), undefined, basis && mirrored(basis), form);
}

/**
 * The right eigenvectors, as complex columns of any length. Those that are conjugates of others are left at zero.
 * The 2×2 blocks of a real form are first split on a complex copy, so that one substitution serves every case.
 */
export function rightVectors(form: Form, values: readonly Eigenvalue[]): Block {
  const n = values.length;
  const vectors = zeros(n, n, 2);
  const wanted = [...values.keys()].filter((k) => !form.startsPair(k - 1));
  let triangular = form;
  if (wanted.length < n) {
    const [s, t, z] = [form.s, form.t, form.z].map((m) => m && withWidth(m, 2));
    triangular = new Form(s as Block, t, undefined, z, form);
    for (const k of wanted) if (form.startsPair(k)) splitBlock(triangular, k, values[k]);
  }
  const basis = triangular.z as Block;
  for (let from = 0; from < wanted.length; from += PANEL) {
    const panel = wanted.slice(from, from + PANEL);
    const height = panel[panel.length - 1] + 1;
    const x = zeros(height, panel.length, basis.width);
    panel.forEach((k, j) => {
      substitute(triangular, values[k], x.part(0, j, k + 1, 1), true);
      normalize(x.column(j));
    });
    const columns = product(basis.part(0, 0, n, height), x);
    panel.forEach((k, j) => copy(columns.column(j), vectors.column(k)));
    release(x.at);
  }
  return vectors;
}

/** The left eigenvectors, which are the right ones of the adjoint problem. Of a pair, only the first is set. */
export function leftVectors(form: Form, values: readonly Eigenvalue[]): Block {
  const vectors = mirrored(rightVectors(adjointForm(form), conjugates(values).reverse()));
  for (let k = 0; k < values.length; k++) {
    if (form.startsPair(k)) copy(vectors.column(k + 1).conjugate(), vectors.column(k));
  }
  return vectors;
}

/**
 * Gives each vector length 1 and makes its largest entry real and positive. For a real form it also makes the vector of
 * a real eigenvalue exactly real, and the second of a pair the exact conjugate of the first.
 */
export function standardizeVectors(form: Form, vectors: Block): void {
  for (let j = 0; j < vectors.cols; j++) {
    const v = vectors.column(j);
    normalize(v);
    let top = 0;
    for (let i = 0, largest = 0; i < v.rows; i++) {
      const square = v.re(i, 0) * v.re(i, 0) + v.im(i, 0) * v.im(i, 0);
      if (square > largest) [top, largest] = [i, square];
    }
    scale(v, v.re(top, 0), -v.im(top, 0));
    const isReal = form.s.width === 1 && !form.startsPair(j);
    for (let i = 0; i < v.rows; i++) if (isReal || i === top) v.set(i, 0, v.re(i, 0));
    divideEntries(v, norm(v), 0);
    if (form.startsPair(j)) copy(v.conjugate(), vectors.column(++j));
  }
}
