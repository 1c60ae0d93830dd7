// A pivot that is alone in its row or in its column changes no other entry, so it makes no fill and needs no front. Taking
// such pivots first leaves nothing of a triangular matrix in any order, whose symmetric pattern might fill in completely.
import { divideEntries } from '../blas/triangular/solve.js';
import { release } from '../machine/arena.js';
import { type Block, reserveBlock } from '../machine/block.js';
import { listOf } from '../machine/list.js';
import { type Compressed, type Pattern, valueAt } from './compressed.js';
import type { Factors } from './factors.js';

/**
 * For a pattern with a full diagonal and its transpose, the indices that are alone in a row or column once the earlier ones
 * have gone, and those that are left.
 */
export function findSingletons(...sides: [Pattern, Pattern]): { singletons: number[]; core: number[] } {
  const all = listOf(sides[0].ncols, (k) => k);
  const counts = sides.map(({ starts }) => all.map((k) => starts[k + 1] - starts[k]));
  const isTaken = all.map((k) => counts[0][k] === 1 || counts[1][k] === 1);
  const singletons = all.filter((k) => isTaken[k]);
  for (const k of singletons) {
    sides.forEach(({ starts, rows }, side) => {
      for (let p = starts[k]; p < starts[k + 1]; p++) {
        const other = rows[p];
        if (isTaken[other] || --counts[1 - side][other] > 1) continue;
        isTaken[other] = true;
        singletons.push(other);
      }
    });
  }
  return { singletons, core: all.filter((k) => !isTaken[k]) };
}

/** The entries of column k from the diagonal on, with the diagonal first, in a new block. */
function lineOf(m: Compressed, k: number): { block: Block; ranks: number[] } {
  const positions: number[] = [];
  for (let p = m.starts[k]; p < m.starts[k + 1]; p++) {
    if (m.rows[p] === k) positions.unshift(p);
    else if (m.rows[p] > k) positions.push(p);
  }
  const block = reserveBlock(positions.length, 1, m.width);
  positions.forEach((p, i) => block.set(i, 0, valueAt(m, p).re, valueAt(m, p).im));
  return { block, ranks: positions.map((p) => m.rows[p]) };
}

/** The row of the singleton of rank k is one of U as it stands, and its column over the pivot is one of L. */
export function keepSingleton(factors: Factors, byColumns: Compressed, byRows: Compressed, k: number): void {
  const [lower, upper] = [lineOf(byColumns, k), lineOf(byRows, k)];
  divideEntries(lower.block, upper.block.re(0, 0), upper.block.im(0, 0));
  factors.keep(lower.block, lower.ranks, upper.block, upper.ranks);
  release(lower.block.at);
}
