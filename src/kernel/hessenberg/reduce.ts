import { release } from '../arena.js';
import { copy, scale } from '../blas/entries.js';
import { addProduct, product } from '../blas/product.js';
import { type Block, zeros } from '../block.js';
import { makeReflector, reflect } from '../householder/reflector.js';
import { applyReflectors, formQ, GROUP_SIZE } from '../householder/sequence.js';
import type { Pair } from '../scalar.js';

/**
 * A = Q·H·Qᴴ by Householder reflections. H replaces A, with the reflectors below it. Returns their τ.
 * Within a panel the right-hand updates wait as A − Y·Vᴴ, so that most of the work is in matrix products
 * (Dongarra, Hammarling and Sorensen).
 */
export function reduceToHessenberg(a: Block): Pair[] {
  const n = a.rows;
  const taus: Pair[] = [];
  for (let from = 0; from < n - 1; from += GROUP_SIZE) {
    const count = Math.min(GROUP_SIZE, n - 1 - from);
    const y = zeros(n, count, a.width);
    const v = zeros(n, count, a.width);
    for (let i = 0, k = from; i < count; i++, k++) {
      const earlierY = y.part(0, 0, n, i);
      addProduct(a.column(k), -1, earlierY, v.part(k, 0, 1, i).adjoint());
      for (let l = from; l < k; l++) reflect(a.column(l, l + 1), taus[l], a.column(k, l + 1));
      const tau = (taus[k] = makeReflector(a.column(k, k + 1)));
      const vector = v.column(i, k + 1);
      copy(a.column(k, k + 1), vector);
      vector.set(0, 0, 1);
      if (tau.re === 0) continue;
      addProduct(y.column(i), 1, a.part(0, k + 1), vector);
      addProduct(y.column(i), -1, earlierY, product(v.part(k + 1, 0, n - k - 1, i).adjoint(), vector));
      scale(y.column(i), tau.re, tau.im);
    }
    const to = from + count;
    addProduct(a.part(0, to), -1, y, v.part(to, 0).adjoint());
    applyReflectors(a.part(from + 1, from), taus.slice(from), 'adjoint', a.part(from + 1, to));
    release(y.at);
  }
  return taus;
}

/** Q, from what `reduceToHessenberg` left. */
export function hessenbergQ(a: Block, taus: readonly Pair[]): Block {
  return a.rows > 0 ? formQ(a.part(1, 0), taus, a.rows, 1) : a;
}
