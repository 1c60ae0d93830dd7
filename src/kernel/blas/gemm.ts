import { release, reserve } from '../arena.js';
import type { Block } from '../block.js';
import { gemmRoutines } from './routines.js';

/** Scalars summed in one pass. Four such columns of B stay in the L1 cache. It fixes the order of the sums. */
const DEPTH = 256;
/** Rows of doubles packed at a time, so that the packed part of A stays in the L2 cache. */
const HEIGHT = 128;

/**
 * C += α·A·B, cache-blocked, for a column-major C that is not conjugated. A is packed and B is read in place.
 * When `single` is 1, the blocks address `singles` and the sums are in single precision.
 */
export function gemm(c: Block, alpha: number, a: Block, b: Block, single: 0 | 1 = 0): void {
  const { rows, cols, width } = c;
  const maxDepth = DEPTH / width;
  const maxHeight = (HEIGHT << single) / width;
  const panels = reserve(Math.min(HEIGHT, rows * width + 8) * Math.min(DEPTH, a.cols * width));
  const { packPanels, multiplyPanels } = gemmRoutines();
  const signA = width === 2 ? a.sign : 0;
  const step = width === 2 ? 1 : b.rowStep;
  const pairStep = width === 2 ? b.rowStep : 2 * b.rowStep;
  for (let p = 0; p < a.cols; p += maxDepth) {
    const depth = Math.min(maxDepth, a.cols - p);
    for (let i = 0; i < rows; i += maxHeight) {
      const height = Math.min(maxHeight, rows - i);
      packPanels(single, height, depth, a.index(i, p), a.rowStep, a.colStep, signA, b.sign, panels);
      // prettier-ignore
      multiplyPanels(
        single, height * width, cols, depth * width, alpha, panels,
        b.index(p, 0), step, pairStep, b.colStep, c.index(i, 0), c.colStep,
      );
    }
  }
  release(panels);
}
