// Products of a sparse matrix with column-major blocks of its own width, which are not conjugated.
import { heap } from '../machine/arena.js';
import { type Block, zeros } from '../machine/block.js';
import type { Compressed } from './compressed.js';

/** Y += α·A·X. Each entry of X scatters a multiple of one column of A. */
export function addSparseProduct(y: Block, alpha: number, a: Compressed, x: Block): void {
  const addColumn = a.width === 1 ? addRealColumn : addComplexColumn;
  for (let k = 0; k < x.cols; k++) addColumn(heap, y.index(0, k), alpha, a, x.index(0, k));
}

/** A·X in a new block. */
export function sparseTimes(a: Compressed, x: Block): Block {
  const y = zeros(a.nrows, x.cols, a.width);
  addSparseProduct(y, 1, a, x);
  return y;
}

function addRealColumn(data: Float64Array, y: number, alpha: number, a: Compressed, x: number): void {
  const { ncols, starts, rows, values } = a;
  for (let j = 0, p = 0; j < ncols; j++) {
    const factor = alpha * data[x + j];
    for (const end = starts[j + 1]; p < end; p++) data[y + rows[p]] += values[p] * factor;
  }
}

function addComplexColumn(data: Float64Array, y: number, alpha: number, a: Compressed, x: number): void {
  const { ncols, starts, rows, values } = a;
  for (let j = 0, p = 0; j < ncols; j++) {
    const re = alpha * data[x + 2 * j];
    const im = alpha * data[x + 2 * j + 1];
    for (const end = starts[j + 1]; p < end; p++) {
      const at = y + 2 * rows[p];
      data[at] += values[2 * p] * re - values[2 * p + 1] * im;
      data[at + 1] += values[2 * p] * im + values[2 * p + 1] * re;
    }
  }
}

/** Y += α·Aᵀ·X. Each entry of Y gathers one column of A, which is faster than scattering. */
export function addTransposedProduct(y: Block, alpha: number, a: Compressed, x: Block): void {
  const addDots = a.width === 1 ? addRealDots : addComplexDots;
  for (let k = 0; k < x.cols; k++) addDots(heap, y.index(0, k), alpha, a, x.index(0, k));
}

function addRealDots(data: Float64Array, y: number, alpha: number, a: Compressed, x: number): void {
  const { ncols, starts, rows, values } = a;
  for (let j = 0, p = 0; j < ncols; j++) {
    let sum = 0;
    for (const end = starts[j + 1]; p < end; p++) sum += values[p] * data[x + rows[p]];
    data[y + j] += alpha * sum;
  }
}

function addComplexDots(data: Float64Array, y: number, alpha: number, a: Compressed, x: number): void {
  const { ncols, starts, rows, values } = a;
  for (let j = 0, p = 0; j < ncols; j++) {
    let re = 0;
    let im = 0;
    for (const end = starts[j + 1]; p < end; p++) {
      const at = x + 2 * rows[p];
      re += values[2 * p] * data[at] - values[2 * p + 1] * data[at + 1];
      im += values[2 * p] * data[at + 1] + values[2 * p + 1] * data[at];
    }
    data[y + 2 * j] += alpha * re;
    data[y + 2 * j + 1] += alpha * im;
  }
}
