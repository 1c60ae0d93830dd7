// The largest entry of a column is a good pivot only if the rows are in comparable units. This finds units that a square
// matrix has by nature, whatever it came in: those in which the entries of the largest term of its determinant are 1, and
// no other is larger (Olschowka and Neumaier). They only steer the choice of pivots, so they may span any range.
import type { Block } from '../machine/block.js';
import { sizeAt } from '../scalar/pair.js';
import { irreducibleBlocks } from './irreducible.js';
import { heaviestMatching, sizesOf } from './matching.js';

/** Rows whose levels are this close, in quarters of a doubling, count as being in one unit. */
const SLIGHT = 8;
/** More than any difference of sizes. */
const FAR = 1e9;

/** The size of the unit of a row or a column, and its diagonal block in the block triangular form of the matrix. */
interface Line {
  readonly level: number;
  readonly block: number;
}

export interface Units {
  readonly rows: Line[];
  readonly columns: Line[];
}

/** The length of the edge between two nodes of a graph, or −Infinity if there is none. */
type Edges = (from: number, to: number) => number;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** About 4·log₂ of an entry, plus a constant: the exponent of its larger part, and the next two bits. */
function roughSize(a: Block, i: number, j: number): number {
  const part = sizeAt(a.index(i, j), a.width);
  bits.setFloat64(0, part);
  return part > 0 ? bits.getUint16(0) >> 2 : -Infinity;
}

/** The longest paths from the first node through the others, in a graph with no cycle of positive length (Bellman and Ford). */
function longestPaths(nodes: readonly number[], edges: Edges): number[] {
  const lengths = nodes.map((_, k) => (k === 0 ? 0 : -Infinity));
  const waiting = new Set([0]);
  for (const from of waiting) {
    waiting.delete(from);
    for (let to = 0; to < nodes.length; to++) {
      const length = lengths[from] + edges(nodes[from], nodes[to]);
      if (length > lengths[to]) {
        lengths[to] = length;
        waiting.add(to);
      }
    }
  }
  return lengths;
}

/** The units of a finite matrix, or undefined if its zeros alone make it singular. */
export function naturalUnits(a: Block): Units | undefined {
  const n = a.rows;
  const sizes = sizesOf(n, (j, i) => roughSize(a, i, j));
  const rowOf = heaviestMatching(sizes);
  if (rowOf.includes(-1)) return undefined;
  // Column j leads with its own row if the level of the row of column k is at least this far above.
  const rise: Edges = (j, k) => sizes[j][rowOf[k]] - sizes[j][rowOf[j]];
  const units: Units = { rows: [], columns: [] };
  for (const block of irreducibleBlocks(n, (k, j) => rise(j, k) > -Infinity)) {
    const falls = longestPaths(block, (j, k) => rise(k, j));
    // Halfway between the least and the greatest levels that will do, a symmetric matrix stays symmetric.
    longestPaths(block, rise).forEach((least, k) => {
      const [j, level] = [block[k], (least - falls[k]) / 2];
      units.rows[rowOf[j]] = { level, block: block[0] };
      units.columns[j] = { level: sizes[j][rowOf[j]] - level, block: block[0] };
    });
  }
  return units;
}

/** Whether the units would make little difference to the pivots. */
export function areEven({ rows }: Units): boolean {
  return rows.every(({ level, block }) => block === rows[0].block && Math.abs(level - rows[0].level) <= SLIGHT);
}

/**
 * The place of the pivot for step k among the columns from k to `end`, whose units it then exchanges with those of k.
 * It keeps to the diagonal blocks, so the zeros of a triangular matrix never fill with rounding errors.
 */
export function takePivot(a: Block, k: number, end: number, { rows, columns }: Units): [number, number] {
  let [row, column, largest] = [k, k, -Infinity];
  for (let j = k; j < end; j++) {
    for (let i = k; i < a.rows; i++) {
      const size = roughSize(a, i, j) - (rows[i].block === columns[j].block ? rows[i].level + columns[j].level : FAR);
      if (size > largest) [row, column, largest] = [i, j, size];
    }
  }
  [rows[k], rows[row]] = [rows[row], rows[k]];
  [columns[k], columns[column]] = [columns[column], columns[k]];
  return [row, column];
}
