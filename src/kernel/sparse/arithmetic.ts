// Operations with sparse results. Two operands have one width. The pattern of a result follows from those of the operands
// alone, so an entry that cancels stays stored, and a factorization can be reused whatever the values are.
import type { Pair } from '../scalar/pair.js';
import { blank, type Compressed, compressedOver, transpose, trimmed, widen } from './compressed.js';
import { requireEntriesWithinLimit, requireSizeWithinLimit } from './limits.js';

/** α·A, which is complex if either is. */
export function multiple(a: Compressed, { re, im }: Pair): Compressed {
  const { values: x, width } = widen(a, im === 0 ? 1 : 2);
  const values = new Float64Array(x.length);
  if (im === 0) for (let k = 0; k < x.length; k++) values[k] = re * x[k];
  for (let k = 0; k < x.length && im !== 0; k += 2) {
    values[k] = x[k] * re - x[k + 1] * im;
    values[k + 1] = x[k] * im + x[k + 1] * re;
  }
  return compressedOver(a, width, values);
}

/** A + sign·B, by merging their columns. */
export function sum(op: string, a: Compressed, b: Compressed, sign: 1 | -1 = 1): Compressed {
  const { nrows, ncols, width } = a;
  const room = Math.min(a.rows.length + b.rows.length, nrows * ncols);
  requireEntriesWithinLimit(op, room);
  const c = blank(nrows, ncols, room, width);
  for (let j = 0, p = 0, q = 0, count = 0; j < ncols; c.starts[++j] = count) {
    for (const aEnd = a.starts[j + 1], bEnd = b.starts[j + 1]; p < aEnd || q < bEnd; count++) {
      const aRow = p < aEnd ? a.rows[p] : nrows;
      const bRow = q < bEnd ? b.rows[q] : nrows;
      c.rows[count] = Math.min(aRow, bRow);
      for (let part = 0; part < width; part++) {
        const x = aRow <= bRow ? a.values[p * width + part] : 0;
        const y = bRow <= aRow ? b.values[q * width + part] : 0;
        c.values[count * width + part] = x + sign * y;
      }
      if (aRow <= bRow) p++;
      if (bRow <= aRow) q++;
    }
  }
  return trimmed(c);
}

/** Adds the product of the entries at positions p of A and q of B to that at position r of C. */
function addTerm(c: Compressed, r: number, { values: x }: Compressed, p: number, b: Compressed, q: number): void {
  const y = b.values;
  if (c.width === 1) c.values[r] += x[p] * y[q];
  else {
    c.values[2 * r] += x[2 * p] * y[2 * q] - x[2 * p + 1] * y[2 * q + 1];
    c.values[2 * r + 1] += x[2 * p] * y[2 * q + 1] + x[2 * p + 1] * y[2 * q];
  }
}

function countProduct(op: string, a: Compressed, b: Compressed): number {
  const lastColumn = new Int32Array(a.nrows).fill(-1);
  let count = 0;
  for (let j = 0; j < b.ncols; j++) {
    for (let q = b.starts[j]; q < b.starts[j + 1]; q++) {
      for (let p = a.starts[b.rows[q]], end = a.starts[b.rows[q] + 1]; p < end; p++) {
        if (lastColumn[a.rows[p]] < j) count++;
        lastColumn[a.rows[p]] = j;
      }
    }
    requireEntriesWithinLimit(op, count);
  }
  return count;
}

/** A·B by Gustavson's method: column j is the sum of the columns of A that column j of B picks. */
export function sparseProduct(op: string, a: Compressed, b: Compressed): Compressed {
  const c = blank(a.nrows, b.ncols, countProduct(op, a, b), a.width);
  const positions = new Int32Array(a.nrows).fill(-1);
  for (let j = 0, count = 0; j < b.ncols; c.starts[++j] = count) {
    for (let q = b.starts[j]; q < b.starts[j + 1]; q++) {
      for (let p = a.starts[b.rows[q]], end = a.starts[b.rows[q] + 1]; p < end; p++) {
        const i = a.rows[p];
        if (positions[i] < c.starts[j]) c.rows[(positions[i] = count++)] = i;
        addTerm(c, positions[i], a, p, b, q);
      }
    }
  }
  // Transposing sorts the rows.
  return transpose(transpose(c));
}

export function sparseKronecker(op: string, a: Compressed, b: Compressed): Compressed {
  requireSizeWithinLimit(op, a.nrows * b.nrows, a.ncols * b.ncols);
  requireEntriesWithinLimit(op, a.rows.length * b.rows.length);
  const c = blank(a.nrows * b.nrows, a.ncols * b.ncols, a.rows.length * b.rows.length, a.width);
  for (let j = 0, count = 0; j < c.ncols; c.starts[++j] = count) {
    const [outer, inner] = [Math.floor(j / b.ncols), j % b.ncols];
    for (let p = a.starts[outer]; p < a.starts[outer + 1]; p++) {
      for (let q = b.starts[inner]; q < b.starts[inner + 1]; q++) {
        c.rows[count] = a.rows[p] * b.nrows + b.rows[q];
        addTerm(c, count++, a, p, b, q);
      }
    }
  }
  return c;
}

/** The columns in this list. An index may repeat. */
export function pickColumns(op: string, a: Compressed, list: ArrayLike<number>): Compressed {
  const { starts, width } = a;
  let room = 0;
  for (let j = 0; j < list.length; j++) room += starts[list[j] + 1] - starts[list[j]];
  requireSizeWithinLimit(op, a.nrows, list.length);
  requireEntriesWithinLimit(op, room);
  const c = blank(a.nrows, list.length, room, width);
  for (let j = 0, count = 0; j < list.length; c.starts[++j] = count) {
    const from = starts[list[j]];
    const length = starts[list[j] + 1] - from;
    for (let k = 0; k < length; k++) c.rows[count + k] = a.rows[from + k];
    for (let k = 0; k < length * width; k++) c.values[count * width + k] = a.values[from * width + k];
    count += length;
  }
  return c;
}
