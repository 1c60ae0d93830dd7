// Sums of blocks, and the Hermitian part of one.
import { heap, release, reserve } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { columnRoutines } from '../machine/routines.js';

/** Y += α·X for column-major blocks that are not conjugated. Returns Y. */
export function addMultiple(y: Block, alpha: number, x: Block): Block {
  const one = reserve(1);
  heap[one] = 1;
  columnRoutines().addColumns(y.rows * y.width, y.cols, alpha, x.at, x.colStep, one, 0, y.at, y.colStep);
  release(one);
  return y;
}

/** A += value·I. Returns A. */
export function addToDiagonal(a: Block, value: number): Block {
  for (let k = 0; k < a.rows; k++) heap[a.index(k, k)] += value;
  return a;
}

/** A ← (A + Aᴴ)/2, which is exactly Hermitian. Returns A. */
export function makeHermitian(a: Block): Block {
  for (let j = 0; j < a.cols; j++) {
    for (let i = j; i < a.rows; i++) {
      const re = a.re(i, j) / 2 + a.re(j, i) / 2;
      const im = a.im(i, j) / 2 - a.im(j, i) / 2;
      a.set(i, j, re, im);
      a.set(j, i, re, 0 - im);
    }
  }
  return a;
}
