// The rounding errors in what is left of A during an LDLᴴ factorization, by a bound that holds in any units.
// After k steps, what is left of entry (i, j) is yᵢᴴ·A·yⱼ, where yⱼ = (−L₁₁⁻ᴴ·lⱼᴴ, eⱼ) and lⱼ is row j of L. The factors are
// exact for a matrix within eps·|L|·|D|·|Lᴴ| of A, so that entry errs by about eps·zᵢᵀ·|D|·zⱼ, where zⱼ = |Lᴴ|·|yⱼ|.
import { clearBelow, clone } from '../../blas/entries.js';
import { addProduct } from '../../blas/product/product.js';
import { sizesOfEntries } from '../../blas/sizes.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { withScratch } from '../../machine/arena.js';
import { type Block, zeros } from '../../machine/block.js';
import type { LdlFactors } from './solve.js';

/** Zᵀ·|D|·Z in a new block, for some rows of the finished columns of L. */
export function noiseAmong({ ldl, subdiagonal }: LdlFactors, rows: Block): Block {
  const { rows: count, cols: k } = rows;
  const noise = zeros(count, count, 1);
  withScratch(() => {
    const l = clone(ldl.part(0, 0, k, k));
    clearBelow(l.transpose());
    for (let i = 0; i < k; i++) l.set(i, i, 1);
    const y = clone(rows.adjoint());
    solveTriangular(l.adjoint(), 'upper', 'unit', y);
    const z = sizesOfEntries(rows.transpose());
    addProduct(z, 1, sizesOfEntries(l).transpose(), sizesOfEntries(y));
    const dz = zeros(k, count, 1);
    for (let j = 0; j < count; j++) {
      for (let i = 0; i < k; i++) {
        const before = i > 0 ? subdiagonal.abs(i - 1, 0) * z.re(i - 1, j) : 0;
        const after = i + 1 < k ? subdiagonal.abs(i, 0) * z.re(i + 1, j) : 0;
        dz.set(i, j, before + ldl.abs(i, i) * z.re(i, j) + after);
      }
    }
    addProduct(noise, 1, z.transpose(), dz);
  });
  return noise;
}
