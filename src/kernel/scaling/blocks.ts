// The finest block upper triangular form that permutations give (Dulmage and Mendelsohn). The relative units of two
// blocks are left open by the matrix, and its determinant and eigenvalues are those of the blocks alone. So each block is
// scaled by itself. LAPACK's dgebal and dggbal permute too, but find only the 1×1 blocks at the two ends.
import type { Block } from '../machine/block.js';
import { listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { type Pattern, type Span, triangularOrder } from './irreducible.js';
import { blankSizes, heaviestMatching } from './matching.js';

export interface BlockTriangularForm {
  /** The row of the input that each row comes from. */
  readonly rowOrder: number[];
  /** Likewise for columns. */
  readonly columnOrder: readonly number[];
  readonly spans: readonly Span[];
}

/** A column for each row, which puts entries on the diagonal as far as the pattern allows, and moves few. */
function partnersOf(n: number, hasEntry: Pattern): number[] {
  const sizes = blankSizes(n);
  sizes.forEach((row, i) => {
    for (let j = 0; j < n; j++) if (hasEntry(i, j)) row[j] = i === j ? 1 : 0;
  });
  const partners = heaviestMatching(sizes).columnOf;
  const spare = listOf(n, (j) => j).filter((j) => !partners.includes(j));
  return partners.map((j) => (j < 0 ? (spare.shift() as number) : j));
}

/** The places at which A or B has an entry. */
export function patternOf(a: Block, b?: Block): Pattern {
  return (i, j) => sizeAt(a.index(i, j), a.width) > 0 || (b !== undefined && sizeAt(b.index(i, j), b.width) > 0);
}

/** For a similarity, the rows and the columns are permuted alike. */
export function blockTriangularForm(n: number, hasEntry: Pattern, isSimilarity: boolean): BlockTriangularForm {
  const natural = listOf(n, (k) => k);
  const hasDiagonal = isSimilarity || natural.every((k) => hasEntry(k, k));
  // One cycle through every index shows that there is one block, with no search.
  if (hasDiagonal && natural.every((k) => hasEntry((k + 1) % n, k))) {
    return { rowOrder: natural, columnOrder: natural.slice(), spans: [{ from: 0, to: n }] };
  }
  const partners = hasDiagonal ? natural : partnersOf(n, hasEntry);
  const { order: rowOrder, spans } = triangularOrder(n, (i, k) => hasEntry(i, partners[k]));
  return { rowOrder, columnOrder: rowOrder.map((i) => partners[i]), spans };
}
