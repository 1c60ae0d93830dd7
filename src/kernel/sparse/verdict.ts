// Whether the factors of a sparse matrix show it to be singular, by measures that no change of units affects.
import { clone } from '../blas/entries.js';
import { withScratch } from '../machine/arena.js';
import { type Block, zeros } from '../machine/block.js';
import { hypot } from '../machine/float.js';
import type { ScaledPair } from '../scalar/scaled-pair.js';
import { type Compressed, moduli } from './compressed.js';
import type { Factors } from './factors.js';
import { addSparseProduct } from './multiply.js';
import { sizesOfTerms } from './refine.js';

/** A square sparse matrix with its factors. */
export interface SparseSystem {
  /** B ← A⁻¹·B, for a column-major B of the width of A, once `singularColumn` has found nothing. */
  solve(b: Block): void;
  /** The column of a pivot that keeps A from being solved, or −1. `epsilon` is that of the precision of its entries. */
  singularColumn(epsilon: number): number;
  determinant(): ScaledPair;
}

/** The solution of A·x = b, and the correction that one step of refinement would add. It overwrites b. */
function solveTwice(a: Compressed, factors: Factors, b: Block): Block[] {
  const x = clone(b);
  factors.solve(x);
  addSparseProduct(b, -1, a, x);
  factors.solve(b);
  return [x, b];
}

/**
 * Whether entry (j, i) of the inverse has a correct digit. If its pivot is tiny, column i of the inverse is nearly a null
 * vector x. Errors of relative size ε in A move it by about ε·A⁻¹·(|A|·|x|), where the terms take the signs of x so that
 * they add up. The errors of the factors themselves show in one step of refinement of either solve.
 */
function hasCorrectDigit(a: Compressed, factors: Factors, epsilon: number, i: number, j: number): boolean {
  const unit = zeros(a.nrows, 1, a.width);
  unit.set(i, 0, 1);
  const [x, xCorrection] = solveTwice(a, factors, unit);
  const terms = sizesOfTerms(moduli(a), x);
  const b = zeros(a.nrows, 1, a.width);
  factors.pivotRows.forEach((row, k) => {
    const column = factors.pivotColumns[k];
    const size = x.abs(column, 0);
    const share = size && terms.re(row, 0) / x.abs(j, 0);
    if (size > 0) b.set(row, 0, share * (x.re(column, 0) / size), share * (x.im(column, 0) / size));
  });
  const [moved, movedCorrection] = solveTwice(a, factors, b);
  const doubt = Math.max(xCorrection.abs(j, 0) / x.abs(j, 0), movedCorrection.abs(j, 0) / Math.max(1, moved.abs(j, 0)));
  return epsilon * moved.abs(j, 0) + 2 * doubt < 1;
}

/**
 * The column of the weakest pivot, if that is small enough to be rounding error and leaves the inverse no correct digit.
 * Otherwise −1. `relativeSize` gives the size of a pivot of some modulus beside the entries in its row and column.
 */
export function singularColumn(
  a: Compressed,
  factors: Factors,
  epsilon: number,
  relativeSize: (modulus: number, i: number, j: number) => number,
): number {
  const { pivots, pivotRows, pivotColumns, width } = factors;
  let weakest = -1;
  let least = Math.sqrt(epsilon) + a.nrows * epsilon;
  for (let k = 0; k < a.nrows; k++) {
    const modulus = width === 1 ? Math.abs(pivots[k]) : hypot(pivots[2 * k], pivots[2 * k + 1]);
    const size = relativeSize(modulus, pivotRows[k], pivotColumns[k]);
    if (size < least) [weakest, least] = [k, size];
  }
  if (weakest < 0) return -1;
  const [i, j] = [pivotRows[weakest], pivotColumns[weakest]];
  return withScratch(() => hasCorrectDigit(a, factors, epsilon, i, j)) ? -1 : j;
}
