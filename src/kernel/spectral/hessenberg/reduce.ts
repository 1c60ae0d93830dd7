import { copy, scale } from '../../blas/entries.js';
import { makeReflector, reflect } from '../../blas/householder/reflector.js';
import { applyCompact, extendCompact, formQ, GROUP_SIZE } from '../../blas/householder/sequence.js';
import { addProduct, product } from '../../blas/product/product.js';
import { release } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';

/** The last columns, this many groups of them, are reduced one reflector at a time, which is faster for so few. */
const UNBLOCKED_GROUPS = 3;

/**
 * A = Q·H·Qᴴ with H upper Hessenberg, by Householder reflections (LAPACK's dgehrd). H overwrites A, with the reflectors
 * below its subdiagonal. Returns their τ.
 */
export function reduceToHessenberg(a: Block): Pair[] {
  const n = a.rows;
  const taus: Pair[] = [];
  while (n - taus.length > UNBLOCKED_GROUPS * GROUP_SIZE) reducePanel(a, taus);
  for (let k = taus.length; k < n - 1; k++) {
    const v = a.column(k, k + 1);
    taus.push(makeReflector(v));
    reflect(v, taus[k], a.part(0, k + 1).adjoint());
    reflect(v, taus[k], a.part(k + 1, k + 1));
  }
  return taus;
}

/**
 * Reduces the next group of columns (Dongarra, Hammarling and Sorensen; LAPACK's dlahr2). With Y = A·V·T, the rest of
 * the matrix is then updated once, to (I − V·Tᴴ·Vᴴ)·(A − Y·Vᴴ), so most of the work is in matrix products.
 */
function reducePanel(a: Block, taus: Pair[]): void {
  const n = a.rows;
  const from = taus.length;
  const y = zeros(n, GROUP_SIZE, a.width);
  const v = zeros(n, GROUP_SIZE, a.width);
  const t = zeros(GROUP_SIZE, GROUP_SIZE, a.width);
  for (let i = 0, k = from; i < GROUP_SIZE; i++, k++) {
    const earlierY = y.part(0, 0, n, i);
    addProduct(a.column(k), -1, earlierY, v.part(k, 0, 1, i).adjoint());
    applyCompact(v.part(from + 1, 0, n - from - 1, i), t.part(0, 0, i, i).adjoint(), a.column(k, from + 1));
    const tau = (taus[k] = makeReflector(a.column(k, k + 1)));
    const vector = v.column(i, k + 1);
    copy(a.column(k, k + 1), vector);
    vector.set(0, 0, 1);
    if (tau.re === 0) continue;
    const overlaps = product(v.part(k + 1, 0, n - k - 1, i).adjoint(), vector);
    extendCompact(t, overlaps, tau);
    addProduct(y.column(i), 1, a.part(0, k + 1), vector);
    addProduct(y.column(i), -1, earlierY, overlaps);
    scale(y.column(i), tau.re, tau.im);
  }
  const to = from + GROUP_SIZE;
  addProduct(a.part(0, to), -1, y, v.part(to, 0).adjoint());
  applyCompact(v.part(from + 1, 0), t.adjoint(), a.part(from + 1, to));
  release(y.at);
}

/** Q, from the reflectors that `reduceToHessenberg` left in A (LAPACK's dorghr). */
export function hessenbergQ(a: Block, taus: readonly Pair[]): Block {
  return a.rows > 0 ? formQ(a.part(1, 0), taus, a.rows, 1) : a;
}
