// The finest block triangular form that permutations give (Dulmage and Mendelsohn). Later steps never mix its blocks, so
// a 1×1 block is an exact eigenvalue, and the zeros that the pattern forces on an eigenvector are exact too.
import { permuteColumns } from '../../blas/rearrange.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { type Pattern, type Span, triangularOrder } from '../../scaling/irreducible.js';
import { heaviestMatching, sizesOf } from '../../scaling/matching.js';

export interface BlockTriangularForm {
  /** The row of the input that each row came from. */
  readonly rowOrder: number[];
  /** Likewise for columns. For one matrix it equals `rowOrder`. */
  readonly columnOrder: readonly number[];
  readonly spans: readonly Span[];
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
  const { order: rowOrder, spans } = triangularOrder(n, (i, k) => hasEntry(i, partners[k]));
  const columnOrder = rowOrder.map((i) => partners[i]);
  for (const m of b ? [a, b] : [a]) {
    permuteColumns(m, columnOrder);
    permuteColumns(m.transpose(), rowOrder);
  }
  return { rowOrder, columnOrder, spans };
}
