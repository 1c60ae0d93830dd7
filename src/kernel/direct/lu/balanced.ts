// LU factors that are as accurate in any units, and the inverse from them.
import { largestPart } from '../../blas/entries.js';
import { type Block, identity } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { equilibrate } from '../../scaling/range.js';
import { rescale } from '../../scaling/scaling.js';
import { areEven, naturalUnits, type Units } from '../../scaling/pivots.js';
import { factorLu } from './factor.js';
import { type Exchanges, type PivotedLu, unswapRows } from './pivoted.js';
import { negligiblePivot, solveLu } from './solve.js';

/** Pivots that are all within this factor of the largest entry show that the units have done no harm. */
export const ORDINARY = 32;
/** Rows whose sizes are within this factor count as being in one unit. */
export const EVEN = 8;

export type Elimination = (a: Block, units?: Units) => Exchanges;

export const partialPivoting: Elimination = (a, units) => ({ swaps: factorLu(a, units), colSwaps: [] });

export interface BalancedLu extends PivotedLu {
  /** Whether the pivots were chosen in the units that the matrix came in. */
  readonly isPlain: boolean;
  /** The first negligible pivot of these factors, or −1. */
  readonly pivot: number;
  /** The same for the best factors that were found, even if these are others. */
  readonly bestPivot: number;
}

/** The place that each row or column came from. */
function originsOf(swaps: readonly number[], n: number): number[] {
  const origins = listOf(n, (k) => k);
  swaps.forEach((other, k) => ([origins[k], origins[other]] = [origins[other], origins[k]]));
  return origins;
}

/** Whether the rows are even, and each pivot is of ordinary size in its column, or was so before cancellation. */
function hasSoundPivots(a: Block, lu: Block, { swaps, colSwaps }: Exchanges): boolean {
  const least = largestPart(a) / EVEN;
  const [rows, columns] = [originsOf(swaps, a.rows), originsOf(colSwaps, a.rows)];
  return columns.every(
    (j, k) =>
      ORDINARY * Math.max(lu.abs(k, k), a.abs(rows[k], j)) > largestPart(a.column(j)) && largestPart(a.row(k)) >= least,
  );
}

/**
 * Factorizes a finite square matrix, of which `copy` makes copies. If a pivot is small, the units may be to blame, and it
 * factorizes again in the natural ones. Near a singular matrix, chance decides which factors have a negligible pivot.
 * There the verdict of the first stands, as inverse iteration needs, unless the second give an inverse that is sound.
 */
export function factorBalanced(copy: () => Block, epsilon: number, eliminate: Elimination): BalancedLu {
  const lu = copy();
  const scaling = equilibrate(lu);
  const least = largestPart(lu) / ORDINARY;
  const exchanges = eliminate(lu);
  const pivot = negligiblePivot(lu, epsilon);
  const plain = { lu, ...scaling, ...exchanges, isPlain: true, pivot, bestPivot: pivot };
  let k = 0;
  while (k < lu.rows && lu.abs(k, k) >= least) k++;
  if (k === lu.rows) return plain;

  const a = copy();
  rescale(a, scaling.rows, scaling.columns);
  if (hasSoundPivots(a, lu, exchanges)) return plain;
  const units = naturalUnits(a);
  if (!units) return { ...plain, bestPivot: pivot < 0 ? lu.rows - 1 : pivot };
  if (areEven(units)) return plain;
  const natural = eliminate(a, units);
  // Multipliers have no bound in the caller's units, and may even overflow.
  if (!(largestPart(a) < Infinity)) return plain;
  const bestPivot = negligiblePivot(a, epsilon, Infinity);
  const best = { lu: a, ...scaling, ...natural, isPlain: false, pivot: bestPivot, bestPivot };
  if (pivot < 0) return bestPivot < 0 ? best : { ...plain, bestPivot };
  return typeof invertBalanced(best, copy(), epsilon) === 'number' ? { ...best, pivot, bestPivot: pivot } : best;
}

/**
 * The relative error to expect in a computed inverse X, by two measures that no change of units affects.
 * Σ|aᵢⱼ·xⱼᵢ| is how far det(A) moves when the entries do; near a singular matrix it is the condition number in the best
 * units (Bauer). And the diagonal of A·X departs from 1 where X owes its existence to rounding errors in the zeros of A.
 */
function inverseError(a: Block, x: Block, epsilon: number): number {
  let error = 0;
  for (let i = 0; i < a.rows; i++) {
    let diagonal = 0;
    for (let j = 0; j < a.rows; j++) {
      diagonal += a.re(i, j) * x.re(j, i) - a.im(i, j) * x.im(j, i);
      error += epsilon * (a.abs(i, j) * x.abs(j, i));
    }
    error += 2 * Math.abs(1 - diagonal);
  }
  return error;
}

/** A⁻¹, or the index of a pivot to blame if it would have no correct digit. It overwrites A. */
export function invertBalanced(factors: BalancedLu, a: Block, epsilon: number): Block | number {
  const { lu, swaps, colSwaps, rows: rowExponents, columns: columnExponents, bestPivot } = factors;
  if (bestPivot >= 0) return bestPivot;
  const x = identity(a.rows, a.rows, a.width);
  solveLu(lu, swaps, x);
  unswapRows(x, colSwaps);
  rescale(a, rowExponents, columnExponents);
  if (!(inverseError(a, x, epsilon) < 1)) return a.rows - 1;
  rescale(x, columnExponents, rowExponents);
  return x;
}
