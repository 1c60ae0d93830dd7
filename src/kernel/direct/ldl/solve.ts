// Solving with P·A·Pᵀ = L·D·Lᴴ. LAPACK's dsytrs_rook and zhetrs_rook do the same job.
import { copy } from '../../blas/entries.js';
import { product } from '../../blas/product/product.js';
import { divideEntries, solveTriangular } from '../../blas/triangular/solve.js';
import { release } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import { swapRows } from '../lu/factor.js';
import { unswapRows } from '../lu/pivoted.js';

/** P·A·Pᵀ = L·D·Lᴴ, where D has blocks of size 1 and 2. Step k exchanged rows and columns k and `swaps[k]`. */
export interface LdlFactors {
  /** L below the diagonal, and on it the diagonal of D. */
  readonly ldl: Block;
  /** The entries of D just below its diagonal, as a column. It is 0 but where a 2×2 block starts. */
  readonly subdiagonal: Block;
  readonly swaps: readonly number[];
}

/** The size of the block of D that starts at k. */
export function pivotSize(subdiagonal: Block, k: number): 1 | 2 {
  return subdiagonal.abs(k, 0) > 0 ? 2 : 1;
}

/** X ← X·E⁻¹ for the block E of D that starts at k. A 2×2 one is led by its corners, so its inverse is accurate. */
export function divideByPivot({ ldl, subdiagonal }: LdlFactors, k: number, x: Block): void {
  if (x.cols === 1) return divideEntries(x, ldl.re(k, k), 0);
  const corner = subdiagonal.abs(k, 0);
  const [first, second] = [ldl.re(k, k) / corner, ldl.re(k + 1, k + 1) / corner];
  const [re, im] = [subdiagonal.re(k, 0) / corner, subdiagonal.im(k, 0) / corner];
  const adjugate = reserveBlock(2, 2, x.width);
  adjugate.set(0, 0, second);
  adjugate.set(1, 0, -re, -im);
  adjugate.set(0, 1, -re, im);
  adjugate.set(1, 1, first);
  copy(product(x, adjugate), x);
  release(adjugate.at);
  divideEntries(x, corner * (first * second - 1), 0);
}

/** B ← A⁻¹·B, where no pivot is zero. */
export function solveLdl(factors: LdlFactors, b: Block): void {
  const { ldl, subdiagonal, swaps } = factors;
  swapRows(b, swaps);
  solveTriangular(ldl, 'lower', 'unit', b);
  for (let k = 0, size; k < b.rows; k += size) {
    size = pivotSize(subdiagonal, k);
    divideByPivot(factors, k, b.part(k, 0, size).adjoint());
  }
  solveTriangular(ldl.adjoint(), 'upper', 'unit', b);
  unswapRows(b, swaps);
}
