// The heaviest matching of rows to columns in a sparse matrix, by shortest augmenting paths (Duff and Koster, 2001). The
// cost of an entry is −log₂ of its modulus, as a whole number. Every cost is at least the price of its row plus that of its
// column, and the matched ones equal it. So with the prices for exponents, no entry is much larger than the matched ones.
import { exponentOf } from '../machine/float.js';
import type { Compressed } from './compressed.js';

/** The diagonal counts as this many doublings larger, since leaving it would spoil a symmetric pattern. */
const DIAGONAL_BONUS = 3;

export interface SparseMatching {
  /** The row of each column. */
  readonly rowOf: Int32Array;
  readonly rowPrices: Float64Array;
  readonly columnPrices: Float64Array;
}

class Matcher implements SparseMatching {
  readonly rowOf: Int32Array;
  readonly rowPrices: Float64Array;
  readonly columnPrices: Float64Array;
  private readonly columnOf: Int32Array;
  private readonly costs: Float64Array;
  /** The length of the shortest path to each row that the current search has found, and its last column. */
  private readonly distances: Float64Array;
  private readonly cameFrom: Int32Array;

  constructor(private readonly moduli: Compressed) {
    const { ncols: n, starts, rows, values } = moduli;
    this.rowOf = new Int32Array(n).fill(-1);
    this.columnOf = new Int32Array(n).fill(-1);
    this.rowPrices = new Float64Array(n);
    this.columnPrices = new Float64Array(n).fill(Infinity);
    this.costs = new Float64Array(rows.length);
    this.distances = new Float64Array(n).fill(Infinity);
    this.cameFrom = new Int32Array(n);
    for (let j = 0; j < n; j++) {
      let diagonalCost = Infinity;
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        this.costs[p] = values[p] > 0 ? -exponentOf(values[p]) : Infinity;
        if (rows[p] === j) diagonalCost = this.costs[p] -= DIAGONAL_BONUS;
        this.columnPrices[j] = Math.min(this.columnPrices[j], this.costs[p]);
      }
      if (diagonalCost < Infinity && diagonalCost === this.columnPrices[j]) this.rowOf[j] = this.columnOf[j] = j;
    }
  }

  /** Matches one more column by Dijkstra's search, with a queue for each distance (Dial). It fails if no free row is in reach. */
  augment(start: number): boolean {
    const { starts, rows } = this.moduli;
    const { costs, rowPrices, columnPrices, columnOf, distances, cameFrom } = this;
    const queues: (number[] | undefined)[] = [];
    const reached: number[] = [];
    let free = -1;
    let shortest = Infinity;
    const leave = (j: number, base: number): void => {
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        const i = rows[p];
        const distance = base + costs[p] - rowPrices[i] - columnPrices[j];
        if (!(distance < distances[i] && distance < shortest)) continue;
        if (distances[i] === Infinity) reached.push(i);
        distances[i] = distance;
        cameFrom[i] = j;
        if (columnOf[i] < 0) [free, shortest] = [i, distance];
        else (queues[distance] ??= []).push(i);
      }
    };
    leave(start, 0);
    for (let level = 0; level < queues.length && level < shortest; level++) {
      for (const i of queues[level] ?? []) if (distances[i] === level && level < shortest) leave(columnOf[i], level);
    }
    if (free < 0) return false;

    columnPrices[start] += shortest;
    for (const i of reached) {
      if (distances[i] < shortest) {
        rowPrices[i] -= shortest - distances[i];
        columnPrices[columnOf[i]] += shortest - distances[i];
      }
      distances[i] = Infinity;
    }
    for (let i = free; i >= 0;) {
      const j = (columnOf[i] = cameFrom[i]);
      [this.rowOf[j], i] = [i, this.rowOf[j]];
    }
    return true;
  }
}

/** The matching of a square matrix of finite moduli, or a column that its zeros leave without a row. */
export function sparseMatching(moduli: Compressed): SparseMatching | number {
  const matcher = new Matcher(moduli);
  for (let j = 0; j < moduli.ncols; j++) if (matcher.rowOf[j] < 0 && !matcher.augment(j)) return j;
  const { rowOf, rowPrices, columnPrices } = matcher;
  return { rowOf, rowPrices, columnPrices };
}
