// The scaling that steers the pivots of LU. In it, the entries of the largest term of det(A) are about 1 and no other is
// larger (Olschowka and Neumaier), whatever units A came in. It is never applied, so it may span any range.
// It takes paths from one row, which is several times quicker than the mean over all rows in duals.ts.
import type { Block } from '../machine/block.js';
import { listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { blockTriangularForm, patternOf } from './blocks.js';
import { heaviestMatching, sizesOf } from './matching.js';
import type { Scaling } from './scaling.js';

/** The steps of a size in one doubling. Coarse sizes tie often, which shortens the search for a matching. */
const QUARTERS = 4;
/** More doublings than lie between any two entries of one irreducible block, once it is scaled. */
const BLOCK_GAP = 1e8;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** About 4·log₂ of an entry, plus a constant: the exponent of its larger part, and the next two bits. */
function roughSize(a: Block, i: number, j: number): number {
  const part = sizeAt(a.index(i, j), a.width);
  bits.setFloat64(0, part);
  return part > 0 ? bits.getUint16(0) >> 2 : -Infinity;
}

/** The lengths of the shortest paths from node 0, in a full graph with no negative length (Dijkstra). */
function shortestPaths(count: number, lengthOf: (from: number, to: number) => number): Float64Array {
  const distances = new Float64Array(count).fill(Infinity, 1);
  const open = listOf(count, (k) => k);
  for (let nearest = 0; open.length > 0; ) {
    const [from] = open.splice(nearest, 1);
    nearest = 0;
    for (let k = 0; k < open.length; k++) {
      const to = open[k];
      distances[to] = Math.min(distances[to], distances[from] + lengthOf(from, to));
      if (distances[to] < distances[open[nearest]]) nearest = k;
    }
  }
  return distances;
}

/**
 * The scaling of a finite matrix, or undefined if its zeros alone make it singular. It makes the entries between
 * irreducible blocks tiny, so that no pivot is taken there and the zeros of a triangular matrix never fill.
 */
export function pivotScaling(a: Block): Scaling | undefined {
  const { rowOrder, columnOrder, spans } = blockTriangularForm(a.rows, patternOf(a), false);
  if (rowOrder.some((i, k) => a.abs(i, columnOrder[k]) === 0)) return undefined;
  const [rows, columns] = [listOf(a.rows, () => 0), listOf(a.rows, () => 0)];
  for (const { from, to } of spans) {
    const sizes = sizesOf(to - from, (i, j) => roughSize(a, rowOrder[from + i], columnOrder[from + j]));
    const { columnOf, rowPrices, columnPrices } = heaviestMatching(sizes);
    // The prices are one such scaling. The slack of the other entries says how far each row can move from it, either way.
    const slack = (i: number, k: number): number => rowPrices[i] + columnPrices[columnOf[k]] - sizes[i][columnOf[k]];
    const [up, down] = [shortestPaths(to - from, slack), shortestPaths(to - from, (k, i) => slack(i, k))];
    columnOf.forEach((j, i) => {
      // Halfway between the two, a symmetric matrix stays symmetric.
      const price = rowPrices[i] + (up[i] - down[i]) / 2;
      rows[rowOrder[from + i]] = from * BLOCK_GAP - Math.round(price / QUARTERS);
      columns[columnOrder[from + j]] = -from * BLOCK_GAP - Math.round((sizes[i][j] - price) / QUARTERS);
    });
  }
  return { rows, columns };
}

/** Gives the row and the column of the pivot for step k, among the columns from k up to `end`. */
export type PivotSearch = (k: number, end: number) => [number, number];

/** The search for the entry that the scaling would make the largest. The caller must move each pivot to place (k, k). */
export function pivotSearch(a: Block, scaling: Scaling): PivotSearch {
  const [rows, columns] = [[...scaling.rows], [...scaling.columns]];
  return (k, end) => {
    let [row, column, largest] = [k, k, -Infinity];
    for (let j = k; j < end; j++) {
      for (let i = k; i < a.rows; i++) {
        const size = roughSize(a, i, j) + QUARTERS * (rows[i] + columns[j]);
        if (size > largest) [row, column, largest] = [i, j, size];
      }
    }
    [rows[k], rows[row]] = [rows[row], rows[k]];
    [columns[k], columns[column]] = [columns[column], columns[k]];
    return [row, column];
  };
}
