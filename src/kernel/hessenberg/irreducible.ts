// The finest block triangular form that permutations give (Dulmage and Mendelsohn). Later steps never mix its blocks, so
// a 1×1 block is an exact eigenvalue, and the zeros that the pattern forces on an eigenvector are exact too.
import { heaviestMatching, sizesOf } from '../balance/matching.js';
import { copy } from '../blas/entries.js';
import type { Block } from '../block.js';
import { listOf } from '../list.js';
import { gatherColumns } from '../rearrange.js';

/** The rows and columns from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface BlockTriangularForm {
  /** The row of the input that each row came from. */
  readonly rowOrder: number[];
  /** Likewise for columns. For one matrix it equals `rowOrder`. */
  readonly columnOrder: readonly number[];
  readonly spans: readonly Span[];
}

type Pattern = (i: number, j: number) => boolean;

/**
 * The indices of each irreducible block of an n×n pattern, in an order that makes it block upper triangular. They are the
 * strongly connected components of its graph, by Tarjan's search. A pattern that is in such an order keeps it.
 */
export function irreducibleBlocks(n: number, hasEntry: Pattern): number[][] {
  const blocks: number[][] = [];
  const stack: number[] = [];
  /** For each index that was met, the lowest place on the stack that it reaches, or n once it is in a block. */
  const lowest = listOf(n, () => -1);
  const visit = (j: number): void => {
    const place = (lowest[j] = stack.push(j) - 1);
    for (let i = 0; i < n; i++) {
      if (!hasEntry(i, j)) continue;
      if (lowest[i] < 0) visit(i);
      lowest[j] = Math.min(lowest[j], lowest[i]);
    }
    if (lowest[j] < place) return;
    const block = stack.splice(place).sort((k, l) => k - l);
    for (const k of block) lowest[k] = n;
    blocks.push(block);
  };
  for (let j = 0; j < n; j++) if (lowest[j] < 0) visit(j);
  return blocks;
}

/** A column for each row, which puts entries on the diagonal as far as the pattern allows, and moves few. */
function partnersOf(n: number, hasEntry: Pattern): number[] {
  const partners = heaviestMatching(sizesOf(n, (i, j) => (hasEntry(i, j) ? +(i === j) : -Infinity)));
  const spare = listOf(n, (j) => j).filter((j) => !partners.includes(j));
  return partners.map((j) => (j < 0 ? (spare.shift() as number) : j));
}

function isZero(m: Block | undefined, i: number, j: number): boolean {
  return !m || (m.re(i, j) === 0 && m.im(i, j) === 0);
}

/** Permutes A, or A and B, to that form. For one matrix the permutation is a similarity. */
export function permuteToBlocks(a: Block, b?: Block): BlockTriangularForm {
  const n = a.rows;
  const natural = listOf(n, (k) => k);
  const hasEntry: Pattern = (i, j) => !isZero(a, i, j) || !isZero(b, i, j);
  let hasDiagonal = true;
  let hasCycle = true;
  for (let k = 0; k < n; k++) {
    hasDiagonal &&= !b || hasEntry(k, k);
    hasCycle &&= hasEntry((k + 1) % n, k);
  }
  // One cycle through every index shows that there is one block, with no search.
  if (hasDiagonal && hasCycle) return { rowOrder: natural, columnOrder: natural.slice(), spans: [{ from: 0, to: n }] };

  const partners = hasDiagonal ? natural : partnersOf(n, hasEntry);
  const rowOrder: number[] = [];
  const spans = irreducibleBlocks(n, (i, k) => hasEntry(i, partners[k])).map((block) => ({
    from: rowOrder.length,
    to: rowOrder.push(...block),
  }));
  const columnOrder = rowOrder.map((i) => partners[i]);
  for (const m of b ? [a, b] : [a]) {
    permuteColumns(m, columnOrder);
    permuteColumns(m.transpose(), rowOrder);
  }
  return { rowOrder, columnOrder, spans };
}

export function isNatural(order: readonly number[]): boolean {
  return order.every((index, k) => index === k);
}

function permuteColumns(m: Block, order: readonly number[]): void {
  if (!isNatural(order))
    copy(
      gatherColumns(m, (j) => order[j]),
      m,
    );
}
