// Products in the arena. A long one goes through it in strips, so that what is copied in is still in the cache when used.
import { heap, release, reserve, singles, withScratch } from '../kernel/arena.js';
import { gemm } from '../kernel/blas/gemm.js';
import { addProduct } from '../kernel/blas/product.js';
import { Block, paddedStep, type Width, zeros } from '../kernel/block.js';
import { listOf } from '../kernel/list.js';
import { copyInto } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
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

function reserveSingles({ nrows, ncols }: Dense, width: Width): Block {
  const colStep = 2 * paddedStep(Math.ceil((nrows * width) / 2));
  return new Block(2 * reserve((colStep * ncols) / 2), nrows, ncols, width, colStep, width, 1);
}

function loadSingles(m: Dense, width: Width): Block {
  const block = reserveSingles(m, width);
  copyInto(m, windowOnBlock(block, singles));
  return block;
}

/** Writes the sum of the products of matching factors to the output. */
function sumProducts(lefts: readonly Dense[], rights: readonly Dense[], out: Dense, single: boolean): void {
  const width = widthOf(out.dtype);
  withScratch(() => {
    const c = single ? reserveSingles(out, width) : zeros(out.nrows, out.ncols, width);
    if (single) singles.fill(0, c.at, c.index(0, c.cols));
    const mark = reserve(0);
    for (let k = 0; k < lefts.length; k++) {
      if (single) gemm(c, 1, loadSingles(lefts[k], width), loadSingles(rights[k], width), 1);
      else addProduct(c, 1, load(lefts[k], width), load(rights[k], width));
      release(mark);
    }
    copyInto(windowOnBlock(c, single ? singles : heap), out);
  });
}

/** Writes A·B to the output, with the sums in single precision or in double. */
export function multiplyLarge(a: Dense, b: Dense, out: Dense, single: boolean): Dense {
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
