// The heaviest matching of rows to columns, which picks the largest term of a determinant. A change of units multiplies all
// terms alike, so it picks the same one. The method is that of shortest augmenting paths (Kuhn; Jonker and Volgenant), and
// takes O(n³) operations at worst. Duff and Koster's MC64 does the same job.
import { listOf } from '../machine/list.js';

/** The logarithms of the entries of a square matrix, by rows. They are whole numbers, or −Infinity for a zero. */
export type Sizes = readonly Float64Array[];

/** The size that stands for a zero in the search. It is below any sum of others, and its own sums are still exact. */
const SIZE_OF_ZERO = -5e11;

/** The sizes of a zero matrix. Callers fill them in loops of their own, since a callback would box every number. */
export function blankSizes(n: number): Sizes {
  const all = new Float64Array(n * n).fill(-Infinity);
  return listOf(n, (i) => all.subarray(i * n, i * n + n));
}

/** No size exceeds the price of its row plus that of its column, and the matched ones equal it. That proves the matching. */
export interface Matching {
  /** The column of each row, or −1 for a row that the zeros leave without one. */
  readonly columnOf: readonly number[];
  readonly rowPrices: readonly number[];
  readonly columnPrices: readonly number[];
}

export function heaviestMatching(sizes: Sizes): Matching {
  const n = sizes.length;
  // Starting from half the diagonal settles a positive definite matrix at once.
  const halves = sizes.map((row, k) => (row[k] > SIZE_OF_ZERO ? row[k] >> 1 : 0));
  const rowPrices = listOf(n, () => -Infinity);
  const columnPrices = [...rowPrices];
  sizes.forEach((row, i) => {
    for (let j = 0; j < n; j++) rowPrices[i] = Math.max(rowPrices[i], Math.max(SIZE_OF_ZERO, row[j]) - halves[j]);
    for (let j = 0; j < n; j++)
      columnPrices[j] = Math.max(columnPrices[j], Math.max(SIZE_OF_ZERO, row[j]) - rowPrices[i]);
  });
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
        const distance = base + columnPrices[j] - (row[j] > SIZE_OF_ZERO ? row[j] : SIZE_OF_ZERO);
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
      columnPrices[j] += reach - distances[j];
      rowPrices[rowOf[j]] -= reach - distances[j];
    }
    for (let j = open[count]; j >= 0;) {
      const i = (rowOf[j] = cameFrom[j]);
      [columnOf[i], j] = [j, columnOf[i]];
    }
  }
  return { columnOf: columnOf.map((j, i) => (sizes[i][j] > SIZE_OF_ZERO ? j : -1)), rowPrices, columnPrices };
}
