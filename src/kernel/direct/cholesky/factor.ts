import { addPackedProduct, pack } from '../../blas/product/gemm.js';
import { addProduct } from '../../blas/product/product.js';
import { divideEntries } from '../../blas/triangular/solve.js';
import { release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';

/** Columns updated at once: the width of a tile of the product. */
const STRIP = 4;
/** Doubles in a row of the band of L that is kept packed. */
const BAND = 160;

/**
 * A = L·Lᴴ by left-looking blocked Cholesky factorization (LAPACK's dpotrf). L overwrites the lower triangle of the
 * column-major A, and the entries above it are left unspecified. Neither they nor the imaginary part of the diagonal
 * affect L. Returns the index of the first pivot that is not positive, or −1 if there is none.
 *
 * Each strip of columns is updated by the band of finished columns to its left and then joins that band. So an entry of
 * L is packed only once, and nearly all the work is in matrix products that stop at the diagonal.
 */
export function factorCholesky(a: Block): number {
  const { rows: n, width } = a;
  const band = Math.min(n, BAND / width);
  const panelStep = 4 * band * width;
  const panels = reserve(Math.ceil((n * width) / 4) * panelStep);
  let failed = -1;
  for (let from = 0; from < n && failed < 0; from += band) {
    for (let j = from; j < n && failed < 0; j += STRIP) {
      const strip = a.part(j, j, n - j, Math.min(STRIP, n - j));
      const finished = a.part(j, from, strip.cols, Math.min(band, j - from)).adjoint();
      const panel = panels + ((j * width) / 4) * panelStep;
      if (j > from) addPackedProduct(strip, -1, panel, panelStep, finished);
      if (j - from >= band) continue;
      const pivot = factorStrip(strip);
      if (pivot >= 0) failed = j + pivot;
      pack(strip, finished.sign, panel + 4 * (j - from) * width, panelStep);
    }
  }
  release(panels);
  return failed;
}

/** Unblocked Cholesky on the columns of one strip. Returns the first whose pivot is not positive, or −1. */
function factorStrip(strip: Block): number {
  for (let k = 0; k < strip.cols; k++) {
    addProduct(strip.column(k, k), -1, strip.part(k, 0, strip.rows - k, k), strip.part(k, 0, 1, k).adjoint());
    const root = Math.sqrt(strip.re(k, k));
    if (!(root > 0)) return k;
    strip.set(k, k, root);
    divideEntries(strip.column(k, k + 1), root, 0);
  }
  return -1;
}
