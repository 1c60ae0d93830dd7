// What follows from the LU factors of an equilibrated square matrix, under partial or complete pivoting.
import { scaleByPowerOfTwo } from '../../blas/entries.js';
import { estimateOneNorm } from '../../blas/one-norm.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import type { ScaledPair } from '../../scalar/scaled-pair.js';
import { solveScaled } from '../../scaling/range.js';
import type { Scaling } from '../../scaling/scaling.js';
import { diagonalProduct, signOf } from './determinant.js';
import { swapRows } from './factor.js';
import { solveLu } from './solve.js';

/** Step k exchanged rows k and `swaps[k]`, and columns k and `colSwaps[k]`. Partial pivoting lists no columns. */
export interface Exchanges {
  readonly swaps: readonly number[];
  readonly colSwaps: readonly number[];
}

/** The factors of the scaled matrix. */
export interface PivotedLu extends Scaling, Exchanges {
  readonly lu: Block;
}

export function pivoted({ lu, swaps, colSwaps }: Exchanges & { lu: Block }, { rows, columns }: Scaling): PivotedLu {
  return { lu, swaps, colSwaps, rows, columns };
}

/** The place that each of n rows or columns came from. */
export function originsOf(swaps: readonly number[], n: number): number[] {
  const origins = listOf(n, (k) => k);
  swaps.forEach((other, k) => ([origins[k], origins[other]] = [origins[other], origins[k]]));
  return origins;
}

export function unswapRows(a: Block, swaps: readonly number[]): void {
  for (let k = swaps.length - 1; k >= 0; k--) swapRows(a, swaps, k, k + 1);
}

/** B ← M⁻¹·B, where P·M·Q = L·U. */
export function solveExchanged({ lu, swaps, colSwaps }: Exchanges & { lu: Block }, b: Block): void {
  solveLu(lu, swaps, b);
  unswapRows(b, colSwaps);
}

/** B ← A⁻¹·B, where M is the scaled A. */
export function solvePivoted(factors: PivotedLu, b: Block): void {
  solveScaled(factors, b, () => solveExchanged(factors, b));
}

/** B ← A⁻ᴴ·B. */
function solveAdjoint({ lu, swaps, colSwaps, rows, columns }: PivotedLu, b: Block): void {
  solveScaled({ rows: columns, columns: rows }, b, () => {
    swapRows(b, colSwaps);
    solveTriangular(lu.adjoint(), 'lower', 'stored', b);
    solveTriangular(lu.adjoint(), 'upper', 'unit', b);
    unswapRows(b, swaps);
  });
}

export function pivotedDeterminant({ lu, swaps, colSwaps, rows, columns }: PivotedLu): ScaledPair {
  const { re, im, exponent } = diagonalProduct(lu);
  const sign = signOf(swaps) * signOf(colSwaps);
  const added = rows.reduce((sum, own, k) => sum + own + columns[k], 0);
  return { re: sign * re, im: sign * im, exponent: exponent - added };
}

/**
 * Estimates 1 / (‖A‖₁·‖A⁻¹‖₁), given that ‖A‖₁ = norm·2^exponent. A zero pivot makes it 0.
 * LAPACK's dgecon does the same job.
 */
export function reciprocalCondition(factors: PivotedLu, norm: number, exponent: number): number {
  const { rows, width } = factors.lu;
  if (rows === 0) return 1;
  const inverseNorm = estimateOneNorm(rows, width, (x, adjoint) => {
    scaleByPowerOfTwo(x, exponent);
    (adjoint ? solveAdjoint : solvePivoted)(factors, x);
  });
  return Math.min(1, 1 / (norm * inverseNorm)) || 0;
}
