// The symbolic analysis of a symmetric pattern. The parent of column j in the elimination tree is the first row below the
// diagonal in column j of the factor, and row i of the factor is the subtree that joins the entries of row i of A to i
// (Liu, 1990). Columns with nearly the same rows are merged into one front, or relaxed supernode (Ashcraft and Grimes).
import { inverseOrder } from '../blas/rearrange.js';
import { listOf } from '../machine/list.js';
import { renumberByBreadth } from './breadth-first.js';
import type { Pattern } from './compressed.js';
import type { TieBreak } from './degree-lists.js';
import { requireFillWithinLimit } from './limits.js';
import { minimumDegreeOrder } from './minimum-degree.js';

/** A front may store this many zeros, and this share of its entries besides. They cost less than one more front would. */
const FREE_ZEROS = 200;
const ZERO_SHARE = 0.05;

/** Unknowns that are eliminated together. They are known by their ranks in the order of elimination. */
export interface Supernode {
  /** Its own ranks are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  /** The later ranks that its columns of the factor reach, ascending. */
  readonly border: number[];
  /** The supernode that takes its update, or −1 for the last. */
  readonly parent: number;
}

export interface Analysis {
  /** The unknown of each rank. */
  readonly order: readonly number[];
  /** Each comes directly after its descendants. */
  readonly supernodes: readonly Supernode[];
}

/** The tree and, for each column of the factor, the number of entries below the diagonal. Both go by rank. */
function eliminationTree(op: string, { starts, rows }: Pattern, order: readonly number[]): Int32Array[] {
  const n = order.length;
  const ranks = inverseOrder(order);
  const parents = new Int32Array(n).fill(-1);
  const counts = new Int32Array(n);
  const lastRow = new Int32Array(n).fill(-1);
  for (let i = 0, fill = 0; i < n; i++) {
    for (let p = starts[order[i]], end = starts[order[i] + 1]; p < end; p++) {
      for (let j = ranks[rows[p]]; j < i && lastRow[j] < i; j = parents[j]) {
        if (parents[j] < 0) parents[j] = i;
        lastRow[j] = i;
        counts[j]++;
        fill++;
      }
    }
    requireFillWithinLimit(op, fill);
  }
  // Chaining the roots makes one tree, in which the small parts of a disconnected matrix can share a front.
  for (let j = n - 2, root = n - 1; j >= 0; j--) if (parents[j] < 0) [parents[j], root] = [root, j];
  return [parents, counts];
}

/** For each column, the last column of its front. A column joins its parent if that adds few zeros. */
function mergeColumns(parents: Int32Array, counts: Int32Array): Int32Array {
  const n = parents.length;
  const widths = new Int32Array(n).fill(1);
  const entries = counts.map((count) => count + 1);
  const leaders = new Int32Array(n);
  for (let j = 0; j < n; j++) {
    const parent = parents[j];
    leaders[j] = j;
    if (parent < 0) continue;
    const width = widths[j] + widths[parent];
    const stored = width * ((width + 1) / 2 + counts[parent]);
    if (stored - entries[j] - entries[parent] > FREE_ZEROS + ZERO_SHARE * stored) continue;
    leaders[j] = parent;
    widths[parent] = width;
    entries[parent] += entries[j];
  }
  for (let j = n - 1; j >= 0; j--) leaders[j] = leaders[leaders[j]];
  return leaders;
}

/** New ranks, in which the columns of each front are neighbours and directly follow those of its descendants. */
function postorder(parents: Int32Array, leaders: Int32Array): Int32Array {
  const n = parents.length;
  const above = (j: number): number => (leaders[j] !== j ? leaders[j] : parents[j] < 0 ? -1 : leaders[parents[j]]);
  const sizes = new Int32Array(n).fill(1);
  for (let j = 0; j < n - 1; j++) sizes[above(j)] += sizes[j];
  // Each subtree is a range of ranks. Its front takes the top of it, and hands the rest out from the bottom.
  const [bottoms, tops, ranks] = listOf(3, () => new Int32Array(n));
  for (let j = n - 1; j >= 0; j--) {
    if (leaders[j] === j && j < n - 1) {
      bottoms[j] = bottoms[above(j)];
      bottoms[above(j)] += sizes[j];
    }
    if (leaders[j] === j) tops[j] = bottoms[j] + sizes[j];
    ranks[j] = --tops[leaders[j]];
  }
  return ranks;
}

/** Row i joins the border of each supernode on the way from an entry of that row to the one that owns i. */
function fillBorders({ starts, rows }: Pattern, { order, supernodes }: Analysis, owners: Int32Array): void {
  const ranks = inverseOrder(order);
  const lastRow = new Int32Array(supernodes.length).fill(-1);
  for (let i = 0; i < order.length; i++) {
    for (let p = starts[order[i]]; p < starts[order[i] + 1]; p++) {
      for (let s = owners[ranks[rows[p]]]; s < owners[i] && lastRow[s] < i; s = supernodes[s].parent) {
        lastRow[s] = i;
        supernodes[s].border.push(i);
      }
    }
  }
}

/** `triangles` is the number of factors that will be stored, which is 1 for Cholesky and 2 for LU. */
export function analyze(op: string, given: Pattern, triangles: 1 | 2, tieBreak: TieBreak = 'newest'): Analysis {
  const { pattern, origins } = renumberByBreadth(given);
  const n = pattern.ncols;
  const firstOrder = minimumDegreeOrder(op, pattern, tieBreak);
  const [parents, counts] = eliminationTree(op, pattern, firstOrder);
  requireFillWithinLimit(op, triangles * counts.reduce((total, count) => total + count, 0));
  const leaders = mergeColumns(parents, counts);
  const ranks = postorder(parents, leaders);

  const columns = new Int32Array(n);
  for (let j = 0; j < n; j++) columns[ranks[j]] = j;
  const owners = new Int32Array(n);
  for (let k = 1; k < n; k++) owners[k] = owners[k - 1] + (leaders[columns[k]] === leaders[columns[k - 1]] ? 0 : 1);
  const supernodes: Supernode[] = [];
  for (let k = 0, first = 0; k < n; k++) {
    const j = columns[k];
    if (leaders[j] !== j) continue;
    requireFillWithinLimit(op, (k + 1 - first + counts[j]) * (k + 1 - first + counts[j]));
    supernodes.push({ first, end: k + 1, border: [], parent: parents[j] < 0 ? -1 : owners[ranks[parents[j]]] });
    first = k + 1;
  }
  const order = listOf(n, (k) => firstOrder[columns[k]]);
  fillBorders(pattern, { order, supernodes }, owners);
  return { order: order.map((v) => origins[v]), supernodes };
}
