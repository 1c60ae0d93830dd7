import type { StatisticsOptions } from '../../types/statistics.js';
import { clone } from '../kernel/blas/entries.js';
import { addProduct, product } from '../kernel/blas/product/product.js';
import { selectRows } from '../kernel/blas/rearrange.js';
import { divideEntries } from '../kernel/blas/triangular/solve.js';
import { largestRow } from '../kernel/direct/lu/factor.js';
import { multiplyRows } from '../kernel/direct/qr/basis.js';
import { type Block, reserveBlock } from '../kernel/machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../kernel/machine/float.js';
import { largestOf } from '../kernel/machine/list.js';
import { plain as reductions } from '../kernel/generated/reductions.js';
import { normalizeColumns } from '../kernel/scaling/range.js';
import { type WeightedRows, weightedRows } from '../linalg/weights.js';
import { checkAtLeast, checkOptions, type Dense, loadFinite } from '../matrix/index.js';

/** The relative error that rounding may leave in a sum of weights of single precision. */
const SINGLE_ROUNDING = 1e-6;

/** The rows of a table that count, after the checks of its options. */
export interface Sample {
  readonly table: Dense;
  readonly ddof: number;
  /** The weights are divided by 4^`exponent`, which keeps their sums in range. */
  readonly weighted: (WeightedRows & { exponent: number }) | undefined;
  /** The number of observations, on the scale of those weights. */
  readonly count: number;
}

export function sampleOf(op: string, table: Dense, options: StatisticsOptions<unknown> | undefined): Sample {
  const ddof = checkAtLeast(op, 'ddof', checkOptions(op, options)?.ddof ?? 1);
  if (options?.weights === undefined) {
    if (table.nrows > ddof || table.ncols === 0) return { table, ddof, weighted: undefined, count: table.nrows };
    throw new RangeError(`${op}: needs more rows than ddof, which is ${ddof}, but has ${table.nrows}`);
  }
  const { rows, weights: given } = weightedRows(op, options.weights, table.nrows);
  if (rows.length === 0) throw new RangeError(`${op}: no row has any weight`);
  const exponent = exponentOf(largestOf(given.length, (k) => given[k])) >> 1;
  const weights = given.map((weight) => timesPowerOfTwo(weight, -2 * exponent));
  return { table, ddof, weighted: { rows, weights, exponent }, count: reductions.sum(weights, 0, 1, weights.length) };
}

/** What a sum over the rows is divided by, on the scale of the weights. */
export function degreesOfFreedom(op: string, { ddof, weighted, count }: Sample): number {
  if (!weighted) return count - ddof;
  const freedom = count - timesPowerOfTwo(ddof, -2 * weighted.exponent);
  // Weights that were scaled to add up to 1 may pass it by their rounding.
  if (freedom > count * SINGLE_ROUNDING) return freedom;
  const total = +timesPowerOfTwo(count, 2 * weighted.exponent).toPrecision(6);
  throw new RangeError(
    `${op}: the weights count ${total} rows, which is not more than ddof, ${ddof}; for weights that are shares, pass { ddof: 0 }`,
  );
}

/**
 * The table less the mean of each column, with each row times the root of its weight, inside `withScratch`. Column j is
 * scaled by 2 to the power −`exponents[j]`, so that its squares stay in range. A constant column gives exact zeros.
 */
export function deviationsOf(
  op: string,
  { table, weighted, count }: Sample,
): { deviations: Block; exponents: number[] } {
  const whole = loadFinite(op, table);
  const deviations = weighted ? selectRows(whole, weighted.rows) : whole;
  const before = normalizeColumns(deviations);
  const columnOf = (entry: (i: number) => number): Block => {
    const column = reserveBlock(deviations.rows, 1, deviations.width);
    for (let i = 0; i < column.rows; i++) column.set(i, 0, entry(i));
    return column;
  };
  const ones = columnOf(() => 1);
  const weights = weighted ? columnOf((i) => weighted.weights[i]) : ones;
  // A weighted mean of equal numbers is rounded, so the heaviest row is taken out first.
  if (weighted) addProduct(deviations, -1, ones, clone(deviations.row(largestRow(weights, 0, 0))));
  // The first mean is rounded at the size of the offset. The second is that error, at the size of the spread.
  for (let pass = 0; pass < 2; pass++) {
    const means = product(deviations.transpose(), weights);
    divideEntries(means, count, 0);
    addProduct(deviations, -1, ones, means.transpose());
  }
  multiplyRows(deviations, weighted?.weights.map(Math.sqrt));
  return { deviations, exponents: normalizeColumns(deviations).map((exponent, j) => before[j] + exponent) };
}
