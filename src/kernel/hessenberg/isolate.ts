import { swapColumns } from '../blas/entries.js';
import type { Block } from '../block.js';
import { listOf } from '../list.js';

/** Permutations that leave a matrix or pencil triangular outside the rows and columns from `from` up to `to`. */
export interface Isolation {
  /** The row of the input that each row came from. */
  readonly rowOrder: number[];
  /** Likewise for columns. For one matrix it equals `rowOrder`. */
  readonly columnOrder: number[];
  readonly from: number;
  readonly to: number;
}

/** The matrices seen by columns, or through their transposes by rows. */
interface Lines {
  readonly blocks: readonly Block[];
  readonly order: number[];
}

function exchange({ blocks, order }: Lines, j: number, k: number): void {
  if (j === k) return;
  for (const block of blocks) swapColumns(block, j, k);
  [order[j], order[k]] = [order[k], order[j]];
}

/**
 * Permutes to the edges every eigenvalue that can be read off with no arithmetic: one whose row or column has no other
 * entry in A or B (Parlett and Reinsch; Ward). With no B, the identity stands in for it.
 */
export function isolateEigenvalues(a: Block, b?: Block): Isolation {
  const blocks = b ? [a, b] : [a];
  const columns = { blocks, order: listOf(a.rows, (k) => k) };
  const rows = { blocks: blocks.map((block) => block.transpose()), order: [...columns.order] };
  let from = 0;
  let to = a.rows;

  /** Moves line k to `target` if it has at most one entry, which lands on the diagonal. */
  const isolate = (lines: Lines, across: Lines, k: number, target: number): boolean => {
    let partner = b ? -1 : k;
    for (let i = from; i < to; i++) {
      if (i === partner || lines.blocks.every((block) => block.re(i, k) === 0 && block.im(i, k) === 0)) continue;
      if (partner >= 0) return false;
      partner = i;
    }
    exchange(lines, k, target);
    exchange(across, partner < 0 ? k : partner, target);
    return true;
  };

  for (let before = -1; before !== to - from;) {
    before = to - from;
    for (let k = to - 1; k >= from; k--) if (isolate(rows, columns, k, to - 1)) to--;
    for (let k = from; k < to; k++) if (isolate(columns, rows, k, from)) from++;
  }
  return { rowOrder: rows.order, columnOrder: columns.order, from, to };
}
