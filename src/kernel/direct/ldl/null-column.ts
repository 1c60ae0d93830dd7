// Whether the next column of an LDLᴴ factorization holds nothing but rounding errors, in any units.
// After k steps, what is left of entry (i, j) is yᵢᴴ·A·yⱼ, where yⱼ = (−L₁₁⁻ᴴ·lⱼᴴ, eⱼ) and lⱼ is row j of L. The factors are
// exact for a matrix within eps·G of A, where G = |L|·|D|·|Lᴴ|, so that entry errs by about eps·|yᵢ|ᵀ·G·|yⱼ|.
import { clearBelow, clone } from '../../blas/entries.js';
import { timesSizes } from '../../blas/sizes.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import type { LdlFactors } from './solve.js';

/**
 * `column` is what is left of column j, from row k down, and the first k columns of the factors are finished.
 * `tolerance` is the relative size of a rounding error.
 */
export function isNullColumn({ ldl, subdiagonal }: LdlFactors, column: Block, j: number, tolerance: number): boolean {
  const k = ldl.rows - column.rows;
  return withScratch(() => {
    const l = clone(ldl.part(0, 0, ldl.rows, k));
    clearBelow(l.transpose());
    for (let i = 0; i < k; i++) l.set(i, i, 1);
    const sizesOfY = (row: number): number[] =>
      withScratch(() => {
        const y = clone(l.row(row).adjoint());
        solveTriangular(l.part(0, 0, k).adjoint(), 'upper', 'unit', y);
        return listOf(l.rows, (i) => (i < k ? y.abs(i, 0) : +(i === row)));
      });

    const right = timesSizes(l.transpose(), sizesOfY(j));
    const middle = right.map((size, i) => {
      const before = i > 0 ? subdiagonal.abs(i - 1, 0) * right[i - 1] : 0;
      const after = i + 1 < k ? subdiagonal.abs(i, 0) * right[i + 1] : 0;
      return before + ldl.abs(i, i) * size + after;
    });
    const errors = timesSizes(l, middle);
    // Taking lᵢ for yᵢ settles nearly every entry with no further solve.
    const roughly = timesSizes(l, errors);
    const exactly = (i: number): number => sizesOfY(i).reduce((sum, size, p) => sum + size * errors[p], 0);
    return listOf(column.rows, (i) => k + i).every((i) => {
      const size = column.abs(i - k, 0);
      return size <= tolerance * (errors[i] + roughly[i]) || size <= tolerance * exactly(i);
    });
  });
}
