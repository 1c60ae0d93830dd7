// The irreducible blocks of a square pattern, which are the strongly connected components of its graph.
import { listOf } from '../machine/list.js';

export type Pattern = (i: number, j: number) => boolean;

/** The rows and columns from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/**
 * The indices of each block, in an order that makes the pattern block upper triangular, by Tarjan's search.
 * It keeps its own path, which can be as long as n.
 */
export function irreducibleBlocks(n: number, hasEntry: Pattern): number[][] {
  const blocks: number[][] = [];
  const stack: number[] = [];
  /** The columns that are being searched, each with its place on the stack and the next row to try. */
  const path: { j: number; place: number; i: number }[] = [];
  /** For each index that was met, the lowest place on the stack that it reaches, or n once it is in a block. */
  const lowest = listOf(n, () => -1);
  const enter = (j: number): number => path.push({ j, place: (lowest[j] = stack.push(j) - 1), i: 0 });
  for (let root = 0; root < n; root++) {
    if (lowest[root] < 0) enter(root);
    while (path.length > 0) {
      const step = path[path.length - 1];
      const { j, place } = step;
      let { i } = step;
      while (i < n && !(lowest[i] < lowest[j] && hasEntry(i, j))) i++;
      step.i = i;
      if (i === n) {
        path.pop();
        if (lowest[j] < place) continue;
        const block = stack.splice(place);
        for (const k of block) lowest[k] = n;
        blocks.push(block);
      } else if (lowest[i] < 0) enter(i);
      else lowest[j] = lowest[i];
    }
  }
  return blocks;
}

/**
 * The index that belongs in each place of the block triangular form, and the places of each block. A pattern that is in
 * that form keeps its order. So does each block, since its order may be a grading, which an iteration gains by.
 */
export function triangularOrder(n: number, hasEntry: Pattern): { order: number[]; spans: Span[] } {
  const order: number[] = [];
  const spans = irreducibleBlocks(n, hasEntry).map((block) => ({
    from: order.length,
    to: order.push(...block.sort((k, l) => k - l)),
  }));
  return { order, spans };
}
