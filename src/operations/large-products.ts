// Products in the arena. A long one goes through it in strips, so that what is copied in is still in the cache when used.
import { gemm } from '../kernel/blas/product/gemm.js';
import { addProduct } from '../kernel/blas/product/product.js';
import { heap, release, reserve, singles, withScratch } from '../kernel/machine/arena.js';
import { Block, type Width } from '../kernel/machine/block.js';
import { listOf } from '../kernel/machine/list.js';
import { copyInto } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { isPacked } from '../storage/packed.js';
import { load, windowOnBlock } from '../storage/transfer.js';
import { type Side, slabOf } from '../storage/windows.js';

/** Entries in a strip of the two long matrices together. */
const STRIP_ENTRIES = 32768;

/** How much of one size to take at a time. The matrix of the other two is handled for each strip, so it must be far smaller. */
function stripLength(second: number, third: number): number {
  return 8 * Math.ceil(Math.max(STRIP_ENTRIES, 16 * second * third) / (8 * (second + third)));
}

function stripsOf(m: Dense, side: Side, length: number): Dense[] {
  const size = m[side];
  if (size <= length) return [m];
  return listOf(Math.ceil(size / length), (k) => slabOf(m, side, k * length, Math.min(length, size - k * length)));
}

/** A block of `heap` or of `singles`. Its columns lie end to end, so that one call copies them all. */
function reserveLike({ nrows, ncols }: Dense, width: Width, single: 0 | 1): Block {
  const at = reserve(Math.ceil((nrows * ncols * width) / (1 + single)));
  return new Block(at * (1 + single), nrows, ncols, width, nrows * width, width, 1);
}

function loadFactor(m: Dense, width: Width, single: 0 | 1): Block {
  if (!single && isPacked(m)) return load(m, width);
  const block = reserveLike(m, width, single);
  copyInto(m, windowOnBlock(block, single ? singles : heap));
  return block;
}

/** Writes the sum of the products of matching factors to the output. */
function sumProducts(lefts: readonly Dense[], rights: readonly Dense[], out: Dense, single: 0 | 1): void {
  const width = widthOf(out.dtype);
  withScratch(() => {
    const c = reserveLike(out, width, single);
    (single ? singles : heap).fill(0, c.at, c.index(0, c.cols));
    const mark = reserve(0);
    for (let k = 0; k < lefts.length; k++) {
      const a = loadFactor(lefts[k], width, single);
      const b = loadFactor(rights[k], width, single);
      if (single) gemm(c, 1, a, b, 1);
      else addProduct(c, 1, a, b);
      release(mark);
    }
    copyInto(windowOnBlock(c, single ? singles : heap), out);
  });
}

/** Writes A·B to the output, with the sums in single precision if `single` is 1. */
export function multiplyLarge(a: Dense, b: Dense, out: Dense, single: 0 | 1): Dense {
  const { nrows: m, ncols: k } = a;
  const { ncols: n } = b;
  const [height, depth, breadth] = [stripLength(k, n), stripLength(m, n), stripLength(m, k)];
  // Only one size is cut, and by preference one that leaves columns whole.
  if (n > breadth) {
    const rights = stripsOf(b, 'ncols', breadth);
    stripsOf(out, 'ncols', breadth).forEach((part, j) => sumProducts([a], [rights[j]], part, single));
  } else if (m > height && k <= depth) {
    const lefts = stripsOf(a, 'nrows', height);
    stripsOf(out, 'nrows', height).forEach((part, i) => sumProducts([lefts[i]], [b], part, single));
  } else sumProducts(stripsOf(a, 'ncols', depth), stripsOf(b, 'nrows', depth), out, single);
  return out;
}
