// LU factorization of a small real matrix that is plainly regular. Whatever is in doubt, be it range, units or rank,
// gives undefined and is left to ../lu/balanced.ts.
import { ORDINARY } from '../lu/balanced.js';
import { signOf } from '../lu/determinant.js';
import { EPSILON } from '../scalar.js';
import { GREATEST_ENTRY, LEAST_ENTRY, reduceLines, SMALL_SIZE, substitute } from './substitution.js';

/** Rows whose largest entries are within this factor count as being in one unit. */
const EVEN = 8;
/** Rows further apart than this could take a multiplier out of range. */
const FAR = 1e70;
/** A pivot this near to its rounding error could be judged otherwise after another order of summation. */
const MARGIN = 1024 * EPSILON;

/** Factors stored as by `factorLu`. */
export interface SmallLu {
  readonly lu: number[];
  readonly swaps: number[];
  /** Whether the pivots were chosen in the units that the matrix came in. */
  readonly isPlain: boolean;
}

/** For each row of A, what its entries are multiplied by to be compared. */
const weights = /* @__PURE__ */ new Float64Array(SMALL_SIZE);
/** For each row of the factors, the row of A that it was. */
const origins = /* @__PURE__ */ new Int32Array(SMALL_SIZE);

/** Weighs the rows so that no entry is above 1, and gives the ratio of the largest to the smallest, or NaN if out of range. */
function weighRows(a: readonly number[], n: number): number {
  let top = 0;
  let bottom = Infinity;
  for (let i = 0; i < n; i++) {
    let largest = 0;
    for (let p = i; p < a.length; p += n) largest = Math.max(largest, Math.abs(a[p]));
    top = Math.max(top, (weights[i] = largest));
    bottom = Math.min(bottom, largest);
  }
  for (let i = 0; i < n; i++) {
    weights[i] = 1 / (top <= EVEN * bottom ? top : weights[i]);
    origins[i] = i;
  }
  return top < GREATEST_ENTRY ? top / bottom : NaN;
}

/**
 * Whether the entry of A in the place of pivot k, or else `pivot`, is of ordinary size in its column. If that holds for all,
 * the weights will do. Where they are uneven they are only a guess, and a pivot that grew by fill is no evidence.
 */
function isOrdinary(a: readonly number[], n: number, k: number, pivot: number): boolean {
  const size = ORDINARY * Math.max(pivot, Math.abs(a[origins[k] + k * n])) * weights[origins[k]];
  for (let i = 0; i < n && size < 1; i++) if (Math.abs(a[i + k * n]) * weights[i] > size) return false;
  return true;
}

/** Factorizes `lu`, a copy of A, by Doolittle's method with scaled partial pivoting. */
export function factorSmallLu(a: readonly number[], lu: number[], n: number, epsilon: number): SmallLu | undefined {
  const spread = weighRows(a, n);
  if (!(spread < FAR)) return undefined;
  const isPlain = spread <= EVEN;
  const swaps = new Array<number>(n);
  for (let k = 0, column = 0; k < n; k++, column += n) {
    if (k > 0) reduceLines(lu, k, n, k, n - k, 1, lu, column, 1, 1);
    let row = k;
    for (let i = k, largest = 0; i < n; i++) {
      const size = Math.abs(lu[column + i]) * weights[origins[i]];
      if (size > largest) {
        largest = size;
        row = i;
      }
    }
    swaps[k] = row;
    if (row !== k) {
      for (let p = 0; p < lu.length; p += n) {
        const kept = lu[p + k];
        lu[p + k] = lu[p + row];
        lu[p + row] = kept;
      }
      const origin = origins[row];
      origins[row] = origins[k];
      origins[k] = origin;
    }

    const pivot = lu[column + k];
    const size = Math.abs(pivot);
    let terms = size;
    for (let j = 0; j < k; j++) terms += Math.abs(lu[k + j * n] * lu[column + j]);
    if (!(size > LEAST_ENTRY + n * (epsilon + MARGIN) * terms && isOrdinary(a, n, k, isPlain ? size : 0)))
      return undefined;
    for (let i = k + 1; i < n; i++) lu[column + i] /= pivot;
    if (k > 0) reduceLines(lu, column + n, 1, k, n - k - 1, n, lu, k, n, 1);
  }
  return { lu, swaps, isPlain };
}

/** X ← A⁻¹·X. */
export function solveSmallLu({ lu, swaps }: SmallLu, x: number[], columns: number): number[] {
  const n = swaps.length;
  for (let k = 0; k < n; k++) {
    const gap = swaps[k] - k;
    for (let p = k; gap > 0 && p < x.length; p += n) {
      const kept = x[p];
      x[p] = x[p + gap];
      x[p + gap] = kept;
    }
  }
  substitute(lu, n, 1, n, true, true, x, columns);
  substitute(lu, n, 1, n, false, false, x, columns);
  return x;
}

/** Writes A⁻¹ over X and returns it, unless its error, as `invertBalanced` measures it, is anywhere near to being refused. */
export function invertSmallLu(
  factors: SmallLu,
  a: readonly number[],
  x: number[],
  epsilon: number,
): number[] | undefined {
  const n = factors.swaps.length;
  for (let p = 0; p < x.length; p++) x[p] = 0;
  for (let p = 0; p < x.length; p += n + 1) x[p] = 1;
  solveSmallLu(factors, x, n);
  let error = 0;
  for (let i = 0, p = 0; i < n; i++) {
    let diagonal = 0;
    for (let q = i; q < a.length; q += n) {
      const term = a[q] * x[p++];
      diagonal += term;
      error += epsilon * Math.abs(term);
    }
    error += Math.abs(1 - diagonal);
  }
  return error < 1 / 64 ? x : undefined;
}

/** det(A), unless there are no factors or a partial product is out of range. */
export function smallDeterminant(factors: SmallLu | undefined): number | undefined {
  if (!factors) return undefined;
  const { lu, swaps } = factors;
  let product = signOf(swaps);
  for (let p = 0; p < lu.length; p += swaps.length + 1) {
    product *= lu[p];
    if (!(Math.abs(product) > LEAST_ENTRY && Math.abs(product) < GREATEST_ENTRY)) return undefined;
  }
  return product;
}
