import type { StatisticsOptions } from '../../types/statistics.js';
import { addProduct, product } from '../kernel/blas/product/product.js';
import { divideEntries } from '../kernel/blas/triangular/solve.js';
import { type Block, reserveBlock } from '../kernel/machine/block.js';
import { normalizeColumns } from '../kernel/scaling/range.js';
import { checkAtLeast, checkOptions, type Dense, loadFinite } from '../matrix/index.js';

/** What a sum over the rows is divided by. */
export function degreesOfFreedom(op: string, { nrows, ncols }: Dense, options: StatisticsOptions | undefined): number {
  const ddof = checkAtLeast(op, 'ddof', checkOptions(op, options)?.ddof ?? 1);
  if (nrows > ddof || ncols === 0) return nrows - ddof;
  throw new RangeError(`${op}: needs more rows than ddof, which is ${ddof}, but has ${nrows}`);
}

/**
 * The table less the mean of each column, inside `withScratch`. Column j is scaled by 2 to the power −`exponents[j]`,
 * so that its squares stay in range. A constant column gives exact zeros.
 */
export function deviationsOf(op: string, table: Dense): { deviations: Block; exponents: number[] } {
  const deviations = loadFinite(op, table);
  const before = normalizeColumns(deviations);
  const ones = reserveBlock(table.nrows, 1, deviations.width);
  for (let i = 0; i < ones.rows; i++) ones.set(i, 0, 1);
  // The first mean is rounded at the size of the offset. The second is that error, at the size of the spread.
  for (let pass = 0; pass < 2; pass++) {
    const means = product(deviations.transpose(), ones);
    divideEntries(means, ones.rows, 0);
    addProduct(deviations, -1, ones, means.transpose());
  }
  return { deviations, exponents: normalizeColumns(deviations).map((exponent, j) => before[j] + exponent) };
}
