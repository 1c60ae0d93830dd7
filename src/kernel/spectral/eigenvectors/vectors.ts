// Eigenvectors from a Schur form. Those of a real form stay real until the end: a conjugate pair is held as the real and
// the imaginary part of its first vector.
import { addProduct } from '../../blas/product/product.js';
import { flipped, mirrored } from '../../blas/rearrange.js';
import { heap } from '../../machine/arena.js';
import { type Block, reserveBlock, zeros } from '../../machine/block.js';
import { magnitudeOf } from '../../machine/float.js';
import { largestOf } from '../../machine/list.js';
import { sizeAt } from '../../scalar/pair.js';
import { rescale } from '../../scaling/scaling.js';
import type { Eigenvalue } from '../schur/blocks.js';
import { Form } from '../schur/form.js';
import { triangularVectors } from './triangular.js';

/** Vectors carried back to the original basis in one product. */
const PANEL = 96;

export function conjugates(values: readonly Eigenvalue[]): Eigenvalue[] {
  return values.map(({ alpha, beta }) => ({ alpha: { re: alpha.re, im: -alpha.im }, beta }));
}

/** The Schur form of the adjoint problem. Reversing rows and columns makes it upper triangular again. */
export function adjointForm(form: Form): Form {
  const basis = form.t ? form.q : form.z;
  return new Form(flipped(form.s), form.t && flipped(form.t), undefined, basis && mirrored(basis), form);
}

/** The right eigenvectors, of any length and in the width of the form. */
function packedVectors(form: Form, values: readonly Eigenvalue[]): Block {
  const n = values.length;
  const solutions = triangularVectors(form, values);
  const vectors = zeros(n, n, solutions.width);
  for (let from = 0; from < n; from += PANEL) {
    const count = Math.min(PANEL, n - from);
    // The last column may begin a pair, whose vector has one more row.
    const depth = Math.min(n, from + count + 1);
    addProduct(
      vectors.part(0, from, n, count),
      1,
      (form.z as Block).part(0, 0, n, depth),
      solutions.part(0, from, depth, count),
    );
  }
  return vectors;
}

/** Multiplies row i by 2^exponents[i], and the whole by what keeps it in range. */
function scaleRows(v: Block, exponents: readonly number[]): void {
  const top = largestOf(v.rows, (i) => magnitudeOf(sizeAt(v.index(i, 0), v.width)) + exponents[i]);
  if (top > -Infinity) rescale(v, exponents, [-top]);
}

/** Gives the complex vector at `start` length 1, and makes its largest entry real and positive. Its squares are in range. */
export function standardizeEntries(data: Float64Array | number[], start: number, count: number): void {
  const end = start + 2 * count;
  let top = start;
  let largest = 0;
  let sum = 0;
  for (let at = start; at < end; at += 2) {
    const square = data[at] * data[at] + data[at + 1] * data[at + 1];
    sum += square;
    if (square <= largest) continue;
    largest = square;
    top = at;
  }
  const length = Math.sqrt(sum);
  const cosine = data[top] / Math.sqrt(largest);
  const sine = data[top + 1] / Math.sqrt(largest);
  for (let at = start; at < end; at += 2) {
    const re = data[at];
    const im = data[at + 1];
    data[at] = (re * cosine + im * sine) / length;
    // Adding 0 turns −0 into 0.
    data[at + 1] = at === top ? 0 : (im * cosine - re * sine) / length + 0;
  }
}

export function standardize(vectors: Block, j: number): void {
  standardizeEntries(heap, vectors.index(0, j), vectors.rows);
}

/** Makes column j + 1 the conjugate of column j. */
export function completePair(vectors: Block, j: number): void {
  for (let at = vectors.index(0, j), end = at + 2 * vectors.rows; at < end; at += 2) {
    heap[at + vectors.colStep] = heap[at];
    heap[at + vectors.colStep + 1] = 0 - heap[at + 1];
  }
}

function unpack(form: Form, packed: Block, exponents: readonly number[] | undefined): Block {
  const n = packed.rows;
  const vectors = packed.width === 2 ? packed : reserveBlock(n, n, 2);
  for (let j = 0; j < n; j++) {
    const isPair = form.startsPair(j);
    for (let i = 0, from = packed.index(0, j), to = vectors.index(0, j); i < n && vectors !== packed; i++) {
      heap[to + 2 * i] = heap[from + i];
      heap[to + 2 * i + 1] = isPair ? heap[from + packed.colStep + i] : 0;
    }
    if (exponents) scaleRows(vectors.column(j), exponents);
    standardize(vectors, j);
    if (isPair) completePair(vectors, j++);
  }
  return vectors;
}

/** The right eigenvectors as standard complex columns. The `exponents` of a balance scale their rows. */
export function rightVectors(form: Form, values: readonly Eigenvalue[], exponents?: readonly number[]): Block {
  return unpack(form, packedVectors(form, values), exponents);
}

/**
 * The left eigenvectors, which are the right ones of the adjoint problem. Mirroring them exchanges the two parts of a
 * pair's vector, which conjugates it, and so gives the vector of the member that now comes first.
 */
export function leftVectors(form: Form, values: readonly Eigenvalue[], exponents?: readonly number[]): Block {
  return unpack(form, mirrored(packedVectors(adjointForm(form), conjugates(values).reverse())), exponents);
}
