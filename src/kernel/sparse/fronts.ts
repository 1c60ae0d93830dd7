// The multifrontal method of Duff and Reid, which serves Cholesky and LU. The front of a supernode is a dense matrix: the
// sum of its own rows and columns of A and of the updates of its children. Eliminating its pivots gives a panel of the
// factors and leaves the update F₂₂ − L₂₁·U₁₂, which waits on a stack in the arena until the parent is assembled.
import { inverseOrder } from '../blas/rearrange.js';
import { heap, release, reserve, withScratch } from '../machine/arena.js';
import { type Block, zeros } from '../machine/block.js';
import type { Analysis, Supernode } from './analysis.js';
import { pickColumns } from './arithmetic.js';
import { type Compressed, transpose } from './compressed.js';
import { Factors } from './factors.js';
import { requireFillWithinLimit } from './limits.js';
import { packedBlock } from './panel.js';
import { keepSingleton } from './singletons.js';

/** Waiting updates are summed early when they have this many times the entries of the front that they go to. */
const SUMMED_EARLY = 4;

/** A dense part of the matrix that is being eliminated, with the ranks of its rows and columns. */
export interface Front {
  readonly block: Block;
  readonly rows: number[];
  readonly columns: number[];
}

export interface Elimination {
  /** Whether only the lower triangle of a front counts, so that U is Lᴴ. */
  readonly isHermitian: boolean;
  /** The row of A for each rank. */
  readonly rowOrder: readonly number[];
  /**
   * Eliminates what it can among the first `summed` rows and columns, to which no later front adds. It moves its pivots to
   * the start, and the rest are delayed to the parent. If it breaks down, the column after the pivots is at fault.
   */
  eliminate(front: Front, summed: number): { pivots: number; brokeDown: boolean };
}

interface Update extends Front {
  readonly parent: number;
}

class Assembly {
  private readonly stack: Update[] = [];
  /** Where each rank lies among the rows and the columns of the newest front. */
  private readonly rowSlots: Int32Array;
  private readonly columnSlots: Int32Array;
  private readonly offsets: Int32Array;
  /** The offset in the arena from which all is free once the newest front is done. */
  private base = 0;

  constructor(
    private readonly op: string,
    private readonly a: Compressed,
    private readonly isHermitian: boolean,
  ) {
    this.rowSlots = new Int32Array(a.ncols);
    this.columnSlots = isHermitian ? this.rowSlots : new Int32Array(a.ncols);
    this.offsets = new Int32Array(a.ncols);
  }

  /** The sum of the updates that wait for supernode s. Its own ranks come first, then the delayed ones, then its border. */
  sumUpdates(s: number, { first, end, border }: Supernode): Front {
    const { stack, rowSlots, columnSlots } = this;
    let from = stack.length;
    while (from > 0 && stack[from - 1].parent === s) from--;
    const updates = stack.splice(from);
    const ranksAlong = (side: 'rows' | 'columns', slots: Int32Array): number[] => {
      const ranks: number[] = [];
      for (let k = first; k < end; k++) ranks.push(k);
      if (!this.isHermitian) for (const update of updates) for (const k of update[side]) if (k < first) ranks.push(k);
      for (let k = 0; k < border.length; k++) ranks.push(border[k]);
      for (let slot = 0; slot < ranks.length; slot++) slots[ranks[slot]] = slot;
      return ranks;
    };
    const rows = ranksAlong('rows', rowSlots);
    const columns = this.isHermitian ? rows : ranksAlong('columns', columnSlots);
    requireFillWithinLimit(this.op, rows.length * rows.length);
    const block = zeros(rows.length, rows.length, this.a.width);
    for (const update of updates) this.addUpdate(heap, block, update);
    this.base = (updates[0]?.block ?? block).at;
    return { block, rows, columns };
  }

  private addUpdate(data: Float64Array, front: Block, { block, rows, columns }: Update): void {
    const { offsets } = this;
    const { width, rows: size } = block;
    for (let i = 0; i < size; i++) offsets[i] = this.rowSlots[rows[i]] * width;
    for (let j = 0; j < size; j++) {
      const top = this.isHermitian ? j : 0;
      for (let part = 0; part < width; part++) {
        const to = front.index(0, this.columnSlots[columns[j]]) + part;
        for (let i = top, at = block.index(top, j) + part; i < size; i++, at += width)
          data[to + offsets[i]] += data[at];
      }
    }
  }

  /** Adds column j of M to column `slot` of the front, or with `isRow` to that row, but for the ranks below `least`. */
  addLine(front: Block, slot: number, isRow: boolean, m: Compressed, j: number, least: number): void {
    const { starts, rows, values, width } = m;
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const rank = rows[p];
      if (rank < least) continue;
      const at = isRow ? front.index(slot, this.columnSlots[rank]) : front.index(this.rowSlots[rank], slot);
      for (let part = 0; part < width; part++) heap[at + part] += values[p * width + part];
    }
  }

  /** Frees the newest front and its children, and moves what follows its pivots down into their place. */
  pushUpdate({ block: front, rows, columns }: Front, pivots: number, parent: number): void {
    const { width } = front;
    const size = front.rows - pivots;
    release(this.base);
    if (size === 0) return;
    const block = packedBlock(reserve(size * size * width), size, size, width);
    for (let j = 0; j < size; j++) {
      const top = this.isHermitian ? j : 0;
      const from = front.index(pivots + top, pivots + j);
      heap.copyWithin(block.index(top, j), from, from + (size - top) * width);
    }
    const rest = rows.slice(pivots);
    this.stack.push({ block, rows: rest, columns: columns === rows ? rest : columns.slice(pivots), parent });
  }
}

/** A with its rows and columns numbered by rank. The rows of a column are left unsorted. */
function byRank(op: string, a: Compressed, rowOrder: readonly number[], order: readonly number[]): Compressed {
  const ranks = inverseOrder(rowOrder);
  const ranked = pickColumns(op, a, order);
  for (let p = 0; p < ranked.rows.length; p++) ranked.rows[p] = ranks[ranked.rows[p]];
  return ranked;
}

/** The factors of a square matrix, or the column at which the elimination broke down. */
export function factorByFronts(op: string, a: Compressed, analysis: Analysis, method: Elimination): Factors | number {
  const { order, supernodes } = analysis;
  const { isHermitian, rowOrder } = method;
  const byColumns = byRank(op, a, rowOrder, order);
  const byRows = isHermitian ? undefined : transpose(byColumns);
  const factors = new Factors(rowOrder, order, a.width, isHermitian);
  const assembly = new Assembly(op, a, isHermitian);
  const waiting = new Float64Array(supernodes.length);
  return withScratch(() => {
    const singletons = supernodes[0]?.first ?? a.ncols;
    for (let k = 0; byRows && k < singletons; k++) keepSingleton(factors, byColumns, byRows, k);
    for (let s = 0; s < supernodes.length; s++) {
      const { first, end, border, parent } = supernodes[s];
      const front = assembly.sumUpdates(s, supernodes[s]);
      for (let k = first; k < end; k++) {
        assembly.addLine(front.block, k - first, false, byColumns, k, first);
        if (byRows) assembly.addLine(front.block, k - first, true, byRows, k, end);
      }
      const { pivots, brokeDown } = method.eliminate(front, front.rows.length - border.length);
      if (brokeDown) return order[front.columns[pivots]];
      const { block, rows, columns } = front;
      if (pivots > 0)
        factors.keep(block.part(0, 0, block.rows, pivots), rows, block.part(0, 0, pivots).transpose(), columns);
      requireFillWithinLimit(op, factors.fill);
      assembly.pushUpdate(front, pivots, parent);
      if (parent < 0) break;

      // The updates of very many children could outgrow the factors, so they are summed once they outweigh their parent.
      const above = supernodes[parent];
      const size = above.end - above.first + above.border.length;
      waiting[parent] += border.length * border.length;
      if (waiting[parent] < SUMMED_EARLY * size * size) continue;
      assembly.pushUpdate(assembly.sumUpdates(parent, above), 0, parent);
      waiting[parent] = 0;
    }
    return factors;
  });
}
