import { erase, heap, reserve } from './arena.js';
import { hypot } from './float.js';

/** Doubles in an entry: 1 if real, 2 if complex. */
export type Width = 1 | 2;

/**
 * A real or complex matrix in the arena. Parts, transposes and adjoints are views that share its entries,
 * so one routine serves every side and transposition. One of the two steps is always the width.
 */
export class Block {
  /** The offset in `heap` of the first entry. */
  declare readonly at: number;
  declare readonly rows: number;
  declare readonly cols: number;
  /** Doubles from an entry to the one below it. */
  declare readonly rowStep: number;
  /** Doubles from an entry to the one on its right. */
  declare readonly colStep: number;
  declare readonly width: Width;
  /** −1 if the entries stand for their conjugates, and otherwise 1. */
  declare readonly sign: number;

  constructor(at: number, rows: number, cols: number, rowStep: number, colStep: number, width: Width, sign: number) {
    this.at = at;
    this.rows = rows;
    this.cols = cols;
    this.rowStep = rowStep;
    this.colStep = colStep;
    this.width = width;
    this.sign = sign;
  }

  /** The offset in `heap` of entry (i, j). An imaginary part follows it. */
  index(i: number, j: number): number {
    return this.at + i * this.rowStep + j * this.colStep;
  }

  re(i: number, j: number): number {
    return heap[this.index(i, j)];
  }

  im(i: number, j: number): number {
    return this.width === 2 ? this.sign * heap[this.index(i, j) + 1] : 0;
  }

  abs(i: number, j: number): number {
    return this.width === 2 ? hypot(this.re(i, j), this.im(i, j)) : Math.abs(this.re(i, j));
  }

  /** A real block ignores `im`. */
  set(i: number, j: number, re: number, im: number = 0): void {
    const at = this.index(i, j);
    heap[at] = re;
    if (this.width === 2) heap[at + 1] = this.sign * im;
  }

  /** The part whose corner is (i, j). By default it runs to the edges. */
  part(i: number, j: number, rows: number = this.rows - i, cols: number = this.cols - j): Block {
    return new Block(this.index(i, j), rows, cols, this.rowStep, this.colStep, this.width, this.sign);
  }

  /** Column j, from row `from` down. */
  column(j: number, from: number = 0): Block {
    return this.part(from, j, this.rows - from, 1);
  }

  /** Row i, from column `from` on. */
  row(i: number, from: number = 0): Block {
    return this.part(i, from, 1, this.cols - from);
  }

  transpose(): Block {
    return new Block(this.at, this.cols, this.rows, this.colStep, this.rowStep, this.width, this.sign);
  }

  conjugate(): Block {
    const sign = this.width === 2 ? -this.sign : 1;
    return new Block(this.at, this.rows, this.cols, this.rowStep, this.colStep, this.width, sign);
  }

  adjoint(): Block {
    return this.transpose().conjugate();
  }
}

/**
 * The step between columns of this many scalars. Short columns lie end to end, so that a small matrix is copied in one
 * run. For long ones the step is even, so that they start aligned, and never a multiple of 64, which would map the
 * entries of a row to a few cache sets.
 */
function paddedStep(scalars: number): number {
  if (scalars <= 32) return scalars;
  const even = scalars + (scalars & 1);
  return even % 64 === 0 ? even + 8 : even;
}

/** A column-major block of unspecified entries. `release(block.at)` frees it. */
export function reserveBlock(rows: number, cols: number, width: Width): Block {
  const colStep = paddedStep(rows * width);
  return new Block(reserve(colStep * cols), rows, cols, width, colStep, width, 1);
}

export function zeros(rows: number, cols: number, width: Width): Block {
  const block = reserveBlock(rows, cols, width);
  erase(block.at, block.colStep * cols);
  return block;
}

export function identity(rows: number, cols: number, width: Width): Block {
  const block = zeros(rows, cols, width);
  for (let k = Math.min(rows, cols) - 1; k >= 0; k--) heap[block.index(k, k)] = 1;
  return block;
}
