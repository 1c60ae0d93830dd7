// The scaling that steers the pivots of LU. In it, the entries of the largest term of det(A) are about 1 and no other is
// larger (Olschowka and Neumaier), whatever units A came in. It is never applied, so it may span any range.
// Pivots need only a rough scaling, so this is coarser and quicker than the one for a pencil.
import type { Block } from '../machine/block.js';
import { listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { blockTriangularForm, patternOf } from './blocks.js';
import { blockDuals } from './duals.js';
import { blankSizes, heaviestMatching } from './matching.js';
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

/**
 * The scaling of a finite matrix, or undefined if its zeros alone make it singular. It makes the entries between
 * irreducible blocks tiny, so that no pivot is taken there and the zeros of a triangular matrix never fill.
 */
export function pivotScaling(a: Block): Scaling | undefined {
  const { rowOrder, columnOrder, spans } = blockTriangularForm(a.rows, patternOf(a), false);
  if (rowOrder.some((i, k) => a.abs(i, columnOrder[k]) === 0)) return undefined;
  const [rows, columns] = [listOf(a.rows, () => 0), listOf(a.rows, () => 0)];
  for (const { from, to } of spans) {
    const sizes = blankSizes(to - from);
    sizes.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) row[j] = roughSize(a, rowOrder[from + i], columnOrder[from + j]);
    });
    const matching = heaviestMatching(sizes);
    blockDuals(sizes, matching, [...sizes.keys()], 1).forEach((dual, i) => {
      const j = matching.columnOf[i];
      rows[rowOrder[from + i]] = from * BLOCK_GAP + Math.round(dual / QUARTERS);
      columns[columnOrder[from + j]] = -from * BLOCK_GAP - Math.round((sizes[i][j] + dual) / QUARTERS);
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
