import { clear, norm, swapColumns } from '../../blas/entries.js';
import { makeReflector, reflect } from '../../blas/householder/reflector.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import type { Pair } from '../../scalar/pair.js';

/** √eps. A downdated squared length that has shrunk by this factor since it was computed has lost half its digits. */
const MIN_DOWNDATE_RATIO = 1.4901161193847656e-8;

/** The reflectors of Q, and for each column of R the column of A that it came from. */
export interface PivotedQr {
  readonly taus: readonly Pair[];
  readonly order: readonly number[];
}

/**
 * A·P = Q·R in place, stored as by `factorQr`, with the column pivoting of Businger and Golub (LAPACK's dgeqp3). Step k
 * takes the column that maximizes its weight times its length from row k down. Those lengths are downdated, and are
 * computed again before cancellation spoils them (Drmač and Bujanović).
 *
 * Given a `rowOrder`, each step also moves the largest entry of its column to the diagonal, and records the exchange of
 * rows there (Powell and Reid). The rest of a column is set to zero once its length is at most `negligible` times the
 * length of the whole column.
 */
export function factorPivotedQr(
  a: Block,
  weightOf: (column: number, length: number) => number,
  rowOrder?: number[],
  negligible: number = 0,
): PivotedQr {
  const columns = listOf(a.cols, (index) => {
    const length = norm(a.column(index));
    return { index, length, measured: length, floor: negligible * length, weight: weightOf(index, length) };
  });
  const taus: Pair[] = [];
  for (let k = 0; k < Math.min(a.rows, a.cols); k++) {
    let best = k;
    for (let j = k, longest = 0; j < a.cols; j++) {
      const weighted = columns[j].length * columns[j].weight;
      if (weighted > longest) {
        longest = weighted;
        best = j;
      }
    }
    swapColumns(a, k, best);
    [columns[k], columns[best]] = [columns[best], columns[k]];
    if (rowOrder) raiseLargest(a, k, rowOrder);
    const v = a.column(k, k);
    taus[k] = makeReflector(v);
    reflect(v, taus[k], a.part(k, k + 1));
    for (let j = k + 1; j < a.cols; j++) {
      const column = columns[j];
      if (column.length === 0) continue;
      const taken = a.abs(k, j) / column.length;
      column.length *= Math.sqrt(Math.max(0, (1 - taken) * (1 + taken)));
      const left = column.length / column.measured;
      if (left * left <= MIN_DOWNDATE_RATIO) column.length = column.measured = norm(a.column(j, k + 1));
      if (column.length <= column.floor) {
        clear(a.column(j, k + 1));
        column.length = 0;
      }
    }
  }
  return { taus, order: columns.map(({ index }) => index) };
}

/** Exchanges row k with the row at or below it that has the largest entry in column k. */
function raiseLargest(a: Block, k: number, rowOrder: number[]): void {
  let top = k;
  for (let i = k + 1; i < a.rows; i++) if (a.abs(i, k) > a.abs(top, k)) top = i;
  swapColumns(a.transpose(), k, top);
  [rowOrder[k], rowOrder[top]] = [rowOrder[top], rowOrder[k]];
}
