// The numerical rank of the upper triangular R of a QR factorization. The entries below its diagonal must be zero.
import { norm, scale, swapColumns } from '../../blas/entries.js';
import { makeReflector, reflect } from '../../blas/householder/reflector.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { release } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';

/**
 * Tests whether a change of norm `cutoff` can make column k depend on those before it. With w = R⁻¹·eₖ on the first
 * k + 1 columns, the least singular value is at most 1/‖w‖, which can be far below |rₖₖ|. If 1/‖w‖ ≤ cutoff, it returns
 * the index of the largest |wᵢ|, which is the best column to drop, and otherwise −1.
 */
function redundantColumn(r: Block, k: number, cutoff: number): number {
  const witness = zeros(k + 1, 1, r.width);
  witness.set(k, 0, cutoff);
  solveTriangular(r.part(0, 0, k + 1, k + 1), 'upper', 'stored', witness);
  let largest = k;
  for (let i = k - 1; i >= 0; i--) if (witness.abs(i, 0) > witness.abs(largest, 0)) largest = i;
  const length = norm(witness);
  release(witness.at);
  return length < 1 ? -1 : largest;
}

/** Moves column j to the end of a square triangle, and restores the triangle. */
function moveLast(r: Block, j: number): void {
  for (let k = j; k + 1 < r.cols; k++) {
    swapColumns(r, k, k + 1);
    const v = r.part(k, k, 2, 1);
    reflect(v, makeReflector(v), r.part(k, k + 1, 2));
    v.set(1, 0, 0);
  }
}

/** Scales each column that is not zero to length 1. */
export function equalizeColumns(r: Block): Block {
  for (let j = 0; j < r.cols; j++) scale(r.column(j), 1 / (norm(r.column(j)) || 1));
  return r;
}

/**
 * The indices of as many independent columns of a pivoted R as it has singular values above about `tolerance`·σ₁. The
 * length of the first row estimates σ₁. They are the leading columns unless the pivots overstate the least singular
 * value, as on Kahan's matrix; Chan's rank-revealing QR then drops others. R is overwritten.
 */
export function independentColumns(r: Block, tolerance: number): number[] {
  const steps = Math.min(r.rows, r.cols);
  const columns: number[] = [];
  if (steps === 0) return columns;
  const cutoff = tolerance * norm(r.row(0));
  for (let k = 0; k < steps && r.abs(k, k) > cutoff; k++) columns.push(k);
  for (let size = columns.length; size > 0; size--) {
    const redundant = redundantColumn(r, size - 1, cutoff);
    if (redundant < 0) break;
    columns.splice(redundant, 1);
    moveLast(r.part(0, 0, size, size), redundant);
  }
  return columns;
}

/**
 * The first column of a square R that depends on those before it to a relative `tolerance`, or −1. R is overwritten.
 */
export function firstDependentColumn(r: Block, tolerance: number): number {
  equalizeColumns(r);
  // The test takes a triangular solve, so it is made only where the pivot is at most √tolerance.
  const suspect = Math.sqrt(tolerance);
  for (let k = 0; k < r.cols; k++) if (r.abs(k, k) <= suspect && redundantColumn(r, k, tolerance) >= 0) return k;
  return -1;
}
