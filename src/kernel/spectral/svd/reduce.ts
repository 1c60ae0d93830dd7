import { addProduct } from '../../blas/product/product.js';
import { release } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';
import type { Band } from '../band/band.js';
import { PANEL_SIZE, reduceColumn } from '../band/panel.js';

function addAdjointProduct(y: Block, a: Block, v: Block): void {
  addProduct(y, 1, a.adjoint(), v);
}

/**
 * A = U·B·Vᴴ with B real and upper bidiagonal, by Householder reflections (Golub and Kahan; LAPACK's dgebrd), for an A
 * that is not wide. The reflectors of U are left below the diagonal of A. Those of V, which act from row 1 down, are
 * left below the subdiagonal of Aᴴ.
 */
export function reduceToBidiagonal(a: Block): Band & { leftTaus: Pair[]; rightTaus: Pair[] } {
  const d: number[] = [];
  const e: number[] = [];
  const leftTaus: Pair[] = [];
  const rightTaus: Pair[] = [];
  const p = reserveBlock(a.rows, 2 * Math.min(PANEL_SIZE, a.cols), a.width);
  const q = reserveBlock(a.cols, p.cols, a.width);
  for (let k = 0, count = 0; k < a.cols; k++) {
    leftTaus.push(reduceColumn(a, p, q, k, k, count, addAdjointProduct));
    d.push(a.re(k, k));
    if (k === a.cols - 1) break;
    // A row of A − P·Qᴴ is a column of Aᴴ − Q·Pᴴ.
    rightTaus.push(reduceColumn(a.adjoint(), q, p, k + 1, k, count + 1, addAdjointProduct));
    e.push(a.re(k, k + 1));
    count = (count + 2) % p.cols;
    if (count === 0) addProduct(a.part(k + 1, k + 1), -1, p.part(k + 1, 0), q.part(k + 1, 0).adjoint());
  }
  release(p.at);
  return { d, e, leftTaus, rightTaus };
}
