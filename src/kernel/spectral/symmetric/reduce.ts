// Householder reduction of a Hermitian matrix to real tridiagonal form (LAPACK's dsytrd and zhetrd). Only the lower
// triangle and the square blocks along the diagonal are updated. They form rectangular strips, on which the general
// matrix product can work.
import { copy } from '../../blas/entries.js';
import { addProduct, product } from '../../blas/product/product.js';
import { release } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';
import type { Band } from '../band/band.js';
import { PANEL_SIZE, reduceColumn } from '../band/panel.js';

const STRIP_SIZE = 32;

/** Strips are counted from the last column, so that their edges do not move as the trailing matrix shrinks. */
function forEachStrip(size: number, visit: (from: number, to: number) => void): void {
  for (let to = size; to > 0; to -= STRIP_SIZE) visit(Math.max(0, to - STRIP_SIZE), to);
}

/** y += A·v. The second product finds the strip in the cache. */
function addHermitianProduct(y: Block, a: Block, v: Block): void {
  forEachStrip(a.rows, (from, to) => {
    const strip = a.part(from, from, a.rows - from, to - from);
    addProduct(y.part(from, 0, strip.cols), 1, strip.adjoint(), v.part(from, 0));
    addProduct(y.part(to, 0), 1, strip.part(strip.cols, 0), v.part(from, 0, strip.cols));
  });
}

/**
 * A = Q·T·Qᴴ for a Hermitian A with both triangles filled. The reflectors of Q, which act from row 1 down, are left
 * below the subdiagonal.
 */
export function tridiagonalize(a: Block): Band & { taus: Pair[] } {
  const n = a.rows;
  const d: number[] = [];
  const e: number[] = [];
  const taus: Pair[] = [];
  const p = reserveBlock(n, 2 * Math.min(PANEL_SIZE, n), a.width);
  const q = reserveBlock(n, p.cols, a.width);
  for (let k = 0, count = 0; k < n; k++) {
    addProduct(a.part(k, k, 1, 1), -1, p.part(k, 0, 1, count), q.part(k, 0, 1, count).adjoint());
    d.push(a.re(k, k));
    if (k === n - 1) break;
    const tau = reduceColumn(a, p, q, k + 1, k, count, addHermitianProduct);
    taus.push(tau);
    e.push(a.re(k + 1, k));

    // With y = τ·A·v and w = y − ½·τ̄·(vᴴ·y)·v, reflecting both sides gives A − v·wᴴ − w·vᴴ.
    const v = p.column(count, k + 1);
    const w = q.column(count, k + 1);
    const overlap = product(v.adjoint(), w);
    overlap.set(0, 0, tau.re * overlap.re(0, 0) + tau.im * overlap.im(0, 0));
    addProduct(w, -0.5, v, overlap);
    release(overlap.at);
    copy(w, p.column(count + 1, k + 1));
    copy(v, q.column(count + 1, k + 1));

    count = (count + 2) % p.cols;
    if (count > 0) continue;
    const rest = k + 1;
    forEachStrip(n - rest, (from, to) => {
      const rows = a.part(rest + from, rest, to - from, to);
      addProduct(rows, -1, p.part(rest + from, 0, rows.rows), q.part(rest, 0, to).adjoint());
    });
  }
  release(p.at);
  return { d, e, taus };
}
