// Entries in any order, on their way to compressed columns.
import type { Width } from '../machine/block.js';
import { blank, type Compressed, layOutColumns, transpose, trimmed } from './compressed.js';
import { requireEntriesWithinLimit } from './limits.js';

function enlarged<List extends Int32Array | Float64Array>(list: List, larger: List): List {
  larger.set(list);
  return larger;
}

export class Triplets {
  count = 0;
  private rows = new Int32Array(0);
  private columns = new Int32Array(0);
  private values = new Float64Array(0);

  constructor(
    readonly nrows: number,
    readonly ncols: number,
    readonly width: Width,
  ) {}

  /** Call this before `push`. The lists at least double when they grow, so a run of small additions takes linear time. */
  makeRoom(op: string, more: number): void {
    requireEntriesWithinLimit(op, this.count + more);
    if (this.count + more <= this.rows.length) return;
    const room = Math.max(this.count + more, 2 * this.count);
    this.values = enlarged(this.values, new Float64Array(room * this.width));
    this.columns = enlarged(this.columns, new Int32Array(room));
    this.rows = enlarged(this.rows, new Int32Array(room));
  }

  /** A real matrix ignores `im`. */
  push(i: number, j: number, re: number, im: number): void {
    const k = this.count++;
    this.rows[k] = i;
    this.columns[k] = j;
    this.values[k * this.width] = re;
    if (this.width === 2) this.values[2 * k + 1] = im;
  }

  /** Sorts by row and then by column. Both sorts are stable, so repeats add up in the order in which they came. */
  compress(): Compressed {
    const { count, rows, columns, values, width } = this;
    const byRows = blank(this.ncols, this.nrows, count, width);
    const next = layOutColumns(byRows.starts, rows.subarray(0, count));
    for (let k = 0; k < count; k++) {
      const p = next[rows[k]]++;
      byRows.rows[p] = columns[k];
      for (let part = 0; part < width; part++) byRows.values[p * width + part] = values[k * width + part];
    }
    return sumRepeats(transpose(byRows));
  }
}

/** Merges the neighbours in a column that have the same row, in place. */
function sumRepeats(a: Compressed): Compressed {
  const { starts, rows, values, width } = a;
  for (let j = 0, p = 0, last = -1; j < a.ncols; j++) {
    for (const end = starts[j + 1]; p < end; p++) {
      const isRepeat = last >= starts[j] && rows[last] === rows[p];
      if (!isRepeat) rows[++last] = rows[p];
      for (let part = 0; part < width; part++) {
        const value = values[p * width + part];
        values[last * width + part] = isRepeat ? values[last * width + part] + value : value;
      }
    }
    starts[j + 1] = last + 1;
  }
  return trimmed(a);
}
