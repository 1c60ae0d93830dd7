// Whether the next column of an LDLᴴ factorization holds nothing but rounding errors, in any units.
// After k steps, what is left of column j is A·y, where y = (−L₁₁⁻ᴴ·lⱼᴴ, eⱼ) and lⱼ is row j of L. The factors are exact
// for a matrix within eps·|L|·|D|·|Lᴴ| of A, so a true null vector y leaves at most about eps·|L|·|L|·|D|·|Lᴴ|·|y|.
// The first |L| carries the errors in the finished rows down into the others.
import { clearBelow, clone, copy } from '../../blas/entries.js';
import { timesSizes } from '../../blas/sizes.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { withScratch } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';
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
    const y = zeros(l.rows, 1, l.width);
    copy(l.row(j).adjoint(), y.part(0, 0, k));
    solveTriangular(l.part(0, 0, k).adjoint(), 'upper', 'unit', y.part(0, 0, k));
    y.set(j, 0, 1);

    const right = timesSizes(
      l.transpose(),
      listOf(y.rows, (i) => y.abs(i, 0)),
    );
    const middle = right.map((size, i) => {
      const before = i > 0 ? subdiagonal.abs(i - 1, 0) * right[i - 1] : 0;
      const after = i + 1 < k ? subdiagonal.abs(i, 0) * right[i + 1] : 0;
      return before + ldl.abs(i, i) * size + after;
    });
    const errors = timesSizes(l, middle);
    const carried = timesSizes(l, errors);
    return listOf(column.rows, (i) => k + i).every((i) => column.abs(i - k, 0) <= tolerance * (errors[i] + carried[i]));
  });
}
