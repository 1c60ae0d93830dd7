// P·A = L·U for a small real matrix, by Doolittle's method on packed doubles. To measure an answer would cost as much as to
// find it, so this takes only a matrix that is plainly regular. Any doubt about range, units or rank gives undefined, and
// is left to answers.ts.
import {
  GREATEST_ENTRY,
  isInRange,
  LEAST_ENTRY,
  reduceLines,
  SMALL_SIZE,
  substitute,
} from '../../blas/triangular/small.js';
import { EPSILON } from '../../machine/float.js';
import { EVEN_ROW_RATIO, ORDINARY } from '../../scaling/even.js';

/** Rows whose sizes are further apart than this could make a multiplier underflow. */
const LARGEST_ROW_RATIO = 1e70;
/** A pivot this near to its rounding error could be judged otherwise after another order of summation. */
const MARGIN = 1024 * EPSILON;

/** Factors stored as by `factorLu`. */
export interface SmallLu {
  readonly lu: number[];
  /** For each row of the factors, the row of A that it was. */
  readonly order: number[];
  /** The determinant of that permutation. */
  readonly sign: number;
  /** Whether the pivots were chosen in the units that the matrix came in. */
  readonly isPlain: boolean;
}

/** For each row of the factors, what its entries are multiplied by to be compared. No entry of A is then above 1. */
const WEIGHTS = /* @__PURE__ */ new Float64Array(SMALL_SIZE);

/** Whether pivot k is clear of its rounding error, and `size` is ordinary among the weighted entries of column k of A. */
function isSound(
  a: readonly number[],
  lu: number[],
  order: number[],
  k: number,
  size: number,
  epsilon: number,
): boolean {
  const n = order.length;
  const pivot = Math.abs(lu[k + k * n]);
  let terms = pivot;
  for (let j = 0; j < k; j++) terms += Math.abs(lu[k + j * n] * lu[j + k * n]);
  for (let i = 0; i < n; i++) if (Math.abs(a[order[i] + k * n]) * WEIGHTS[i] > ORDINARY * size) return false;
  return pivot > LEAST_ENTRY + n * (epsilon + MARGIN) * terms;
}

/**
 * Factorizes A into `lu`, by Doolittle's method with scaled partial pivoting. The weights will do if the entries of A in the
 * places of the pivots are all of ordinary size. Where the rows are even, a pivot that grew to that size will serve too.
 */
export function factorSmallLu(a: readonly number[], lu: number[], n: number, epsilon: number): SmallLu | undefined {
  const weights = WEIGHTS;
  const order = new Array<number>(n);
  let top = 0;
  let bottom = Infinity;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let p = i; p < lu.length; p += n) sum += Math.abs((lu[p] = a[p]));
    if (!(sum > LEAST_ENTRY && sum < GREATEST_ENTRY)) return undefined;
    if (sum > top) top = sum;
    if (sum < bottom) bottom = sum;
    weights[i] = sum;
    order[i] = i;
  }
  if (top > LARGEST_ROW_RATIO * bottom) return undefined;
  const isPlain = top <= EVEN_ROW_RATIO * bottom;
  for (let i = 0; i < n; i++) weights[i] = 1 / (isPlain ? top : weights[i]);

  let sign = 1;
  for (let k = 0, column = 0; k < n; k++, column += n) {
    if (k > 0) reduceLines(lu, k, n, k, n - k, 1, lu, column, 1);
    let row = k;
    let largest = 0;
    for (let i = k; i < n; i++) {
      const size = Math.abs(lu[column + i]) * weights[i];
      if (size > largest) {
        largest = size;
        row = i;
      }
    }
    if (row !== k) {
      for (let p = 0; p < lu.length; p += n) {
        const kept = lu[p + k];
        lu[p + k] = lu[p + row];
        lu[p + row] = kept;
      }
      const origin = order[row];
      const weight = weights[row];
      order[row] = order[k];
      weights[row] = weights[k];
      order[k] = origin;
      weights[k] = weight;
      sign = -sign;
    }
    const given = Math.abs(a[column + order[k]]) * weights[k];
    const size = isPlain && largest > given ? largest : given;
    const isClear = ORDINARY * size > 1 && ORDINARY * largest > 1;
    if (!isClear && !isSound(a, lu, order, k, size, epsilon)) return undefined;
    const pivot = lu[column + k];
    for (let i = k + 1; i < n; i++) lu[column + i] /= pivot;
    if (k > 0) reduceLines(lu, column + n, 1, k, n - k - 1, n, lu, k, n);
  }
  return { lu, order, sign, isPlain };
}

function substituteBoth(lu: readonly number[], n: number, x: number[], columns: number): number[] {
  substitute(lu, n, 1, n, true, true, x, columns);
  substitute(lu, n, 1, n, false, false, x, columns);
  return x;
}

/** Writes A⁻¹·B over X and returns it, unless B is out of range. */
export function solveSmallLu(
  { lu, order }: SmallLu,
  b: readonly number[],
  x: number[],
  columns: number,
): number[] | undefined {
  const n = order.length;
  for (let column = 0; column < x.length; column += n) {
    for (let i = 0; i < n; i++) if (!isInRange((x[column + i] = b[column + order[i]]))) return undefined;
  }
  return substituteBoth(lu, n, x, columns);
}

/** Writes A⁻¹ over X and returns it, unless the quick sum of ../invertible.ts is anywhere near its limit of 1. */
export function invertSmallLu(
  { lu, order }: SmallLu,
  a: readonly number[],
  x: number[],
  epsilon: number,
): number[] | undefined {
  const n = order.length;
  for (let p = 0; p < x.length; p++) x[p] = 0;
  for (let i = 0; i < n; i++) x[i + order[i] * n] = 1;
  substituteBoth(lu, n, x, n);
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
  const { lu, order, sign } = factors;
  let product = sign;
  for (let p = 0; p < lu.length; p += order.length + 1) {
    product *= lu[p];
    if (product === 0 || !isInRange(product)) return undefined;
  }
  return product;
}
