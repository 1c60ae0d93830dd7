// Powers of two that bring every row and column sum of |A| near 1, by the iteration of Sinkhorn and Knopp. Its limit does
// not depend on the units of A. It works on logarithms, which cannot overflow.
import { exponentOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { roughLog, roughPower } from '../scalar/rough-log.js';
import type { Scaling } from '../scaling/scaling.js';
import { type Compressed, compressedOver, transpose } from './compressed.js';
import { diagonalModuli } from './hermitian.js';

/** A sweep gains about one doubling where the units are wildest. */
const MAX_SWEEPS = 64;
/** The iteration ends when no column moves by this many doublings. */
const SETTLED = 0.5;
/** Sums within this factor of each other are even enough. */
const ALIKE = 4;
/** A term this many doublings below the largest adds nothing to a rough sum. */
const NEGLIGIBLE = -20;

/** For each column of logarithms, the exponent that makes its sum 1 once the rows have theirs. It is 0 for a zero column. */
function evenColumns({ ncols, starts, rows, values }: Compressed, rowExponents: Float64Array): Float64Array {
  const exponents = new Float64Array(ncols);
  for (let j = 0; j < ncols; j++) {
    let top = -Infinity;
    let total = 0;
    for (let p = starts[j]; p < starts[j + 1]; p++) top = Math.max(top, values[p] + rowExponents[rows[p]]);
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const term = values[p] + rowExponents[rows[p]] - top;
      if (term > NEGLIGIBLE) total += roughPower(term);
    }
    if (total > 0) exponents[j] = -top - roughLog(total);
  }
  return exponents;
}

function total(list: Float64Array): number {
  return list.reduce((sum, x) => sum + x, 0);
}

/** The exponent of the largest row or column sum, if they are all alike, so that one factor will do. */
function commonExponent({ ncols: n, starts, rows, values }: Compressed): number | undefined {
  const sums = new Float64Array(2 * n);
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      sums[rows[p]] += values[p];
      sums[n + j] += values[p];
    }
  }
  const largest = largestOf(2 * n, (k) => sums[k]);
  return largest < Infinity && sums.every((sum) => ALIKE * sum >= largest) ? exponentOf(largest) : undefined;
}

/** The scaling of a square matrix of finite moduli. */
export function evenScaling(moduli: Compressed): Scaling {
  const n = moduli.ncols;
  const common = commonExponent(moduli);
  if (common !== undefined) return { rows: listOf(n, () => 0 - common), columns: listOf(n, () => 0) };
  const logs = moduli.values.map((size) => roughLog(size));
  const byColumns = compressedOver(moduli, 1, logs);
  const byRows = transpose(byColumns);
  // One start is exact if only the rows have units, and the other if each column has those of its row. The iteration raises
  // the sum of all the exponents, so the better start is the one with the larger sum.
  const halves = diagonalModuli(moduli).map((size) => (size > 0 ? -roughLog(size) / 2 : 0));
  const [plain, mirrored] = [new Float64Array(n), new Float64Array(halves)].map((columns: Float64Array) => {
    const rows = evenColumns(byRows, columns);
    return { rows, columns, sum: total(rows) + total(columns) };
  });
  let { rows, columns } = mirrored.sum > plain.sum ? mirrored : plain;
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const next = evenColumns(byColumns, rows);
    if (columns.every((exponent, j) => Math.abs(next[j] - exponent) < SETTLED)) break;
    columns = next;
    rows = evenColumns(byRows, columns);
  }
  return { rows: listOf(n, (i) => Math.round(rows[i]) | 0), columns: listOf(n, (j) => Math.round(columns[j]) | 0) };
}
