// Solving with P·A = L·U, as LAPACK's dgetrs does, and the test of whether U allows it.
import { largestPart } from '../../blas/entries.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import type { Block } from '../../machine/block.js';
import { swapRows } from './factor.js';

/**
 * The first pivot that is no larger than its own rounding error, |uₖₖ| ≤ n·eps·Σⱼ|lₖⱼ||uⱼₖ|, or −1 if there is none.
 * The test does not change when rows or columns are scaled. `epsilon` is that of the precision in which A was given.
 * `bound` is a limit on the multipliers, which partial pivoting keeps below 2.
 */
export function negligiblePivot(lu: Block, epsilon: number, bound: number = 2): number {
  const tolerance = lu.rows * epsilon;
  for (let k = 0; k < lu.rows; k++) {
    const pivot = lu.abs(k, k);
    // The bound clears most pivots without a walk along their row.
    if (pivot > bound * (k + 1) * tolerance * largestPart(lu.part(0, k, k + 1, 1))) continue;
    let error = tolerance * pivot;
    for (let j = 0; j < k; j++) error += tolerance * lu.abs(k, j) * lu.abs(j, k);
    if (!(pivot > error)) return k;
  }
  return -1;
}

/** B ← A⁻¹·B, from the output of `factorLu`. */
export function solveLu(lu: Block, swaps: readonly number[], b: Block): void {
  swapRows(b, swaps);
  solveTriangular(lu, 'lower', 'unit', b);
  solveTriangular(lu, 'upper', 'stored', b);
}
