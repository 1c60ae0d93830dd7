// Unchecked writes of one matrix to chosen places in another, which it does not overlap.
import { copyInto } from '../storage/copying.js';
import { type Dense, needsRounding, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { imagAt } from '../storage/entry.js';
import { packedOf } from '../storage/packed.js';
import { partOf } from '../storage/windows.js';

/** Copies a block into a new matrix of its precision, with its corner at (i, j). */
export function paste(block: Dense, out: Dense, i: number, j: number): void {
  const { nrows, ncols } = block;
  if (!(block.tag > 0 && out.tag > 0)) return void copyInto(block, partOf(out, i, j, nrows, ncols));
  const x = packedOf(block);
  const z = packedOf(out);
  for (let k = 0, top = i + j * out.nrows; k < x.length; top += out.nrows) {
    for (let p = top; p < top + nrows; p++) z[p] = x[k++];
  }
}

/** Writes or adds entry (i, j) of a block to (rows[i], columns[j]). Each sum is rounded, as a typed array would do it. */
export function scatter(block: Dense, out: Dense, rows: number[], columns: number[], adds: boolean): void {
  const { data: x } = block;
  const { data: z, rowStep } = out;
  const rounds = needsRounding(out);
  for (let part = 0; part < widthOf(out.dtype); part++) {
    for (let j = 0; j < columns.length; j++) {
      const top = positionOf(out, 0, columns[j]) + part;
      for (let i = 0, p = positionOf(block, 0, j); i < rows.length; i++, p += block.rowStep) {
        const r = top + rows[i] * rowStep;
        const term = part === 0 ? x[p] : imagAt(block, p);
        const value = adds ? z[r] + term : term;
        z[r] = rounds ? Math.fround(value) : value;
      }
    }
  }
}
