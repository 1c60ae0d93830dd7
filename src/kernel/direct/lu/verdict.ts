// Which factors of a square matrix can be trusted, whatever they are used for. Every measure here takes O(n²) operations.
import { copy, largestPart } from '../../blas/entries.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { withScratch } from '../../machine/arena.js';
import { zeros } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { sizeOf } from '../../scalar/pair.js';
import { type Attempt, tryScalings } from '../../scaling/attempts.js';
import { EVEN_ROW_RATIO, ORDINARY } from '../../scaling/even.js';
import { backwardError, passesProbes, toleratedBackwardError } from '../backward-error.js';
import { diagonalProduct } from './determinant.js';
import { originsOf, solveExchanged, unswapRows } from './pivoted.js';
import type { Factors, System } from './system.js';

/** The ω that rounding leaves in a null vector. Such a vector spares a singular matrix the work of an inverse. */
const NULL_ERROR = 8 * EPSILON;
/** Pivots grow by about √n in practice. One this far above the entries of A has cost digits. */
const LARGEST_GROWTH = 1024;

export interface Verdict {
  /** Whether the matched factors are the better ones. */
  readonly isMatched: boolean;
  /** Whether the better factors passed, so that their solutions need no refinement. */
  readonly isSound: boolean;
  /** Whether they show that A is singular to working precision. */
  readonly isSingular: boolean;
}

/**
 * Whether the textbook's pivots show that the rows are in like units, so that a matching has nothing to offer. Either all
 * are of ordinary size in A. Or the rows are even, and each is of ordinary size in its column, or was before cancellation.
 */
export function hasOrdinaryPivots({ a, plain: { lu, swaps, colSwaps } }: System): boolean {
  const largest = largestPart(a);
  if (swaps.some((_, k) => lu.abs(k, k) > LARGEST_GROWTH * largest)) return false;
  if (swaps.every((_, k) => ORDINARY * lu.abs(k, k) >= largest)) return true;
  const [rows, columns] = [originsOf(swaps, a.rows), originsOf(colSwaps, a.rows)];
  return columns.every(
    (j, k) =>
      ORDINARY * Math.max(lu.abs(k, k), a.abs(rows[k], j)) > largestPart(a.column(j)) &&
      EVEN_ROW_RATIO * largestPart(a.row(k)) >= largest,
  );
}

/**
 * The error of the claim that A is singular, as ω over its tolerance for the null vector that the first negligible pivot
 * gives. It is undefined if the factors make no such claim, or their claim fails and they can still be solved with.
 */
function errorOfSingularity(system: System, { lu, colSwaps, pivot: k }: Factors): number | undefined {
  if (k < 0) return undefined;
  const { rows: n, width } = lu;
  const x = zeros(n, 1, width);
  copy(lu.part(0, k, k, 1), x.part(0, 0, k));
  solveTriangular(lu.part(0, 0, k, k), 'upper', 'stored', x.part(0, 0, k));
  x.set(k, 0, -1);
  unswapRows(x, colSwaps);
  const error = backwardError(system.a, x, zeros(n, 1, width));
  if (sizeOf(diagonalProduct(lu)) === 0) return error / toleratedBackwardError(n, system.epsilon);
  return error <= Math.max(system.epsilon, NULL_ERROR) ? 0 : undefined;
}

function judge(system: System, factors: Factors | undefined, isOrdinary: boolean): Attempt<Verdict> {
  const { a, epsilon, plain } = system;
  const claim = factors ? errorOfSingularity(system, factors) : 0;
  const passes = (): boolean =>
    passesProbes(a, toleratedBackwardError(a.rows, epsilon), (b) => solveExchanged(factors as Factors, b));
  // Zeros in the inverse that cancellation makes can fail any factors. Then the matched ones are the safer choice.
  const failure = factors === plain ? Infinity : Number.MAX_VALUE;
  const error = isOrdinary ? 0 : (claim ?? (withScratch(passes) ? 0 : failure));
  return { answer: { isMatched: factors !== plain, isSound: error <= 1, isSingular: claim !== undefined }, error };
}

export function judgeFactors(system: System, isOrdinary: boolean = hasOrdinaryPivots(system)): Verdict {
  return tryScalings(
    () => judge(system, system.plain, isOrdinary),
    () => judge(system, system.matched(), false),
  );
}
