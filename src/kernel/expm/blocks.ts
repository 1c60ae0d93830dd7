// The order of the states that makes a matrix block upper triangular, with blocks that cannot be split further.
// They are the strongly connected components of its graph, found by two depth-first searches (Kosaraju and Sharir).
import type { Block } from '../block.js';
import { listOf } from '../list.js';

/** For each root that no earlier one reaches, the new states that it reaches, in the order that the search leaves them. */
function search(a: Block, roots: readonly number[]): number[][] {
  const n = a.rows;
  // The next column to try in each row, or −1 if the search has not been there.
  const next = listOf(n, () => -1);
  const trees: number[][] = [];
  for (const root of roots) {
    if (next[root] >= 0) continue;
    const left: number[] = [];
    const path = [root];
    next[root] = 0;
    while (path.length > 0) {
      const i = path[path.length - 1];
      let j = next[i];
      while (j < n && (next[j] >= 0 || a.abs(i, j) === 0)) j++;
      next[i] = j;
      if (j < n) {
        next[j] = 0;
        path.push(j);
      } else {
        left.push(i);
        path.pop();
      }
    }
    trees.push(left);
  }
  return trees;
}

/** The rows and columns from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** The state that belongs in each place, and the places of each diagonal block. */
export function triangularOrder(a: Block): { order: number[]; blocks: Span[] } {
  const roots: number[] = [];
  const backwards = listOf(a.rows, (k) => a.rows - 1 - k);
  for (const tree of search(a, backwards)) roots.push(...tree);
  const order: number[] = [];
  const blocks = search(a.transpose(), roots.reverse()).map((states) => ({
    from: order.length,
    to: order.push(...states),
  }));
  return { order, blocks };
}
