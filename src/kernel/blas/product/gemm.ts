// The blocked matrix product of Goto and van de Geijn, which does the job of dgemm and zgemm in the BLAS.
import { release, reserve } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { gemmRoutines } from '../../machine/routines.js';

/**
 * Scalars summed in one pass. Four columns of B of this length stay in the L1 cache, at the start of the arena. The
 * value fixes the order of the sums, so changing it changes the bits of a product.
 */
const DEPTH = 256;
/** Rows of doubles packed at a time, so that the packed part of A stays in the L2 cache. */
const HEIGHT = 256;
/** Columns packed at a time. A processor prefetches down only so many at once. */
const STREAMS = 16;
/** Columns up to this long are packed in one call, since there is nothing to prefetch. */
const SHORT_COLUMN = 32;

/**
 * Packs A for a product with a B of the given sign. Each panel holds four doubles from every column,
 * and the next begins `panelStep` doubles later.
 */
export function pack(a: Block, signB: number, panels: number, panelStep: number, single: 0 | 1 = 0): void {
  const signA = a.width === 2 ? a.sign : 0;
  gemmRoutines().packPanels(single, a.rows, a.cols, a.at, a.rowStep, a.colStep, signA, signB, panels, panelStep);
}

/** C += α·A·B for an A that is already packed, and no deeper than `DEPTH`. */
export function addPackedProduct(
  c: Block,
  alpha: number,
  panels: number,
  panelStep: number,
  b: Block,
  single: 0 | 1 = 0,
): void {
  const { width, rowStep } = b;
  // prettier-ignore
  gemmRoutines().multiplyPanels(
    single, c.rows * width, c.cols, b.rows * width, alpha, panels, panelStep,
    b.at, width === 2 ? 1 : rowStep, width === 2 ? rowStep : 2 * rowStep, b.colStep, c.at, c.colStep,
  );
}

/**
 * C += α·A·B, cache-blocked, for a column-major C that is not conjugated. Both factors are packed as it goes.
 * When `single` is 1, the blocks address `singles` and the sums are in single precision.
 */
export function gemm(c: Block, alpha: number, a: Block, b: Block, single: 0 | 1 = 0): void {
  const { rows, width } = c;
  const maxDepth = DEPTH / width;
  const maxHeight = (HEIGHT << single) / width;
  const panels = reserve(Math.min(HEIGHT, rows * width + 8) * Math.min(DEPTH, a.cols * width));
  for (let p = 0; p < a.cols; p += maxDepth) {
    const depth = Math.min(maxDepth, a.cols - p);
    const panelStep = 4 * depth * width;
    for (let i = 0; i < rows; i += maxHeight) {
      const height = Math.min(maxHeight, rows - i);
      const band = height > SHORT_COLUMN ? STREAMS : depth;
      for (let q = 0; q < depth; q += band) {
        pack(a.part(i, p + q, height, Math.min(band, depth - q)), b.sign, panels + 4 * q * width, panelStep, single);
      }
      addPackedProduct(c.part(i, 0, height), alpha, panels, panelStep, b.part(p, 0, depth), single);
    }
  }
  release(panels);
}
