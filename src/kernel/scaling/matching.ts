// The assignment problem, by shortest augmenting paths (Kuhn; Jonker and Volgenant).
import { largestOf, listOf } from '../machine/list.js';

/** The logarithms of the entries of a square matrix, by rows. They are whole numbers, or −Infinity for a zero. */
export type Sizes = readonly Float64Array[];

/** The size that stands for a zero in the search. It is below any sum of others, and its own sums are still exact. */
const ZERO = -5e11;

export function sizesOf(n: number, size: (i: number, j: number) => number): Sizes {
  const all = new Float64Array(n * n);
  return listOf(n, (i) => {
    for (let j = 0; j < n; j++) all[i * n + j] = size(i, j);
    return all.subarray(i * n, i * n + n);
  });
}

/**
 * The column of each row in the largest term of the determinant, or −1 for a row that the zeros leave without one.
 * Invariant: no size exceeds the price of its row plus that of its column, and the matched ones equal it.
 */
export function heaviestMatching(sizes: Sizes): number[] {
  const n = sizes.length;
  const rowPrices = sizes.map((row) =>
    Math.max(
      ZERO,
      largestOf(n, (j) => row[j]),
    ),
  );
  const prices = listOf(n, (j) => largestOf(n, (i) => Math.max(ZERO, sizes[i][j]) - rowPrices[i]));
  const columnOf = listOf(n, () => -1);
  const rowOf = [...columnOf];
  const cameFrom = [...columnOf];
  const open = listOf(n, (j) => j);
  const distances = new Float64Array(n);

  for (let start = 0; start < n; start++) {
    distances.fill(Infinity);
    // Dijkstra's search for a free column. Those that it has passed through gather at the end of `open`.
    let count = n;
    let reach = 0;
    for (let i = start; i >= 0; i = rowOf[open[count]]) {
      const row = sizes[i];
      const base = reach + rowPrices[i];
      let nearest = 0;
      reach = Infinity;
      for (let k = 0; k < count; k++) {
        const j = open[k];
        const distance = base + prices[j] - (row[j] > ZERO ? row[j] : ZERO);
        if (distance < distances[j]) {
          distances[j] = distance;
          cameFrom[j] = i;
        }
        if (distances[j] < reach || (distances[j] === reach && rowOf[j] < 0)) {
          reach = distances[j];
          nearest = k;
        }
      }
      count--;
      [open[nearest], open[count]] = [open[count], open[nearest]];
    }

    rowPrices[start] -= reach;
    for (const j of open.slice(count + 1)) {
      prices[j] += reach - distances[j];
      rowPrices[rowOf[j]] -= reach - distances[j];
    }
    for (let j = open[count]; j >= 0;) {
      const i = (rowOf[j] = cameFrom[j]);
      [columnOf[i], j] = [j, columnOf[i]];
    }
  }
  return columnOf.map((j, i) => (sizes[i][j] > ZERO ? j : -1));
}
