// A sparse matrix in compressed columns. Its arrays never change once it is made, so matrices may share them.
import type { Width } from '../machine/block.js';
import { hypot, timesPowerOfTwo } from '../machine/float.js';
import type { Pair } from '../scalar/pair.js';
import type { Scaling } from '../scaling/scaling.js';

/** Column j has the positions from `starts[j]` up to `starts[j + 1]`. Their rows ascend, and none repeats. */
export interface Pattern {
  readonly nrows: number;
  readonly ncols: number;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

export interface Compressed extends Pattern {
  readonly width: Width;
  /** `width` doubles for each position. A stored zero is a part of the pattern like any other entry. */
  readonly values: Float64Array;
}

export function compressedOver(
  { nrows, ncols, starts, rows }: Pattern,
  width: Width,
  values: Float64Array,
): Compressed {
  return { nrows, ncols, starts, rows, width, values };
}

/** Room for `count` entries, which the caller fills in. */
export function blank(nrows: number, ncols: number, count: number, width: Width): Compressed {
  const pattern = { nrows, ncols, starts: new Int32Array(ncols + 1), rows: new Int32Array(count) };
  return compressedOver(pattern, width, new Float64Array(count * width));
}

/** The matrix without the room that its columns did not use. */
export function trimmed(a: Compressed): Compressed {
  const count = a.starts[a.ncols];
  if (count === a.rows.length) return a;
  return compressedOver({ ...a, rows: a.rows.slice(0, count) }, a.width, a.values.slice(0, count * a.width));
}

export function sparseIdentity(n: number): Compressed {
  const a = blank(n, n, n, 1);
  for (let k = 0; k < n; k++) [a.rows[k], a.starts[k + 1], a.values[k]] = [k, k + 1, 1];
  return a;
}

/** The position of entry (i, j), or −1 if it is not stored. */
export function find({ starts, rows }: Pattern, i: number, j: number): number {
  for (let low = starts[j], high = starts[j + 1]; low < high;) {
    const middle = (low + high) >>> 1;
    if (rows[middle] === i) return middle;
    if (rows[middle] < i) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** The entry at a position, which is 0 at −1. */
export function valueAt({ values, width }: Compressed, p: number): Pair {
  return { re: p < 0 ? 0 : values[p * width], im: p < 0 || width === 1 ? 0 : values[2 * p + 1] };
}

export function modulusAt({ values, width }: Compressed, p: number): number {
  return p < 0 ? 0 : width === 1 ? Math.abs(values[p]) : hypot(values[2 * p], values[2 * p + 1]);
}

/** The largest magnitude of a real or imaginary part, or NaN if one is NaN. */
export function largestStoredPart({ values }: Compressed): number {
  let largest = 0;
  for (let k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}

/** The row and the column of the first stored entry that meets a test, which is given its position too. */
export function firstEntry(a: Pattern, test: (p: number, i: number, j: number) => boolean): number[] | undefined {
  for (let j = 0; j < a.ncols; j++) {
    for (let p = a.starts[j]; p < a.starts[j + 1]; p++) if (test(p, a.rows[p], j)) return [a.rows[p], j];
  }
  return undefined;
}

/** Fills `starts` for entries in these columns, and gives a copy that counts through the positions of each. */
export function layOutColumns(starts: Int32Array, columns: Int32Array): Int32Array {
  for (let k = 0; k < columns.length; k++) starts[columns[k] + 1]++;
  for (let j = 1; j < starts.length; j++) starts[j] += starts[j - 1];
  return starts.slice();
}

/** Aᵀ, or Aᴴ with a sign of −1. It is a stable counting sort, so its rows ascend even if those of A do not. */
export function transpose(a: Compressed, sign: 1 | -1 = 1): Compressed {
  const { starts, rows, values, width } = a;
  const result = blank(a.ncols, a.nrows, rows.length, width);
  const next = layOutColumns(result.starts, rows);
  for (let j = 0; j < a.ncols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const q = next[rows[p]]++;
      result.rows[q] = j;
      result.values[q * width] = values[p * width];
      if (width === 2) result.values[2 * q + 1] = sign * values[2 * p + 1];
    }
  }
  return result;
}

/** The same matrix, made complex if the width is 2. */
export function widen(a: Compressed, width: Width): Compressed {
  if (width <= a.width) return a;
  const values = new Float64Array(2 * a.values.length);
  for (let p = 0; p < a.values.length; p++) values[2 * p] = a.values[p];
  return compressedOver(a, 2, values);
}

/** |A|, the real matrix of the moduli of the entries. */
export function moduli(a: Compressed): Compressed {
  const values = new Float64Array(a.rows.length);
  for (let p = 0; p < values.length; p++) values[p] = modulusAt(a, p);
  return compressedOver(a, 1, values);
}

/** A in other units, and times 2 to the power `overall`. */
export function inUnits(a: Compressed, { rows, columns }: Scaling, overall: number = 0): Compressed {
  if (overall === 0 && !rows.some(Boolean) && !columns.some(Boolean)) return a;
  const { starts, width } = a;
  const values = new Float64Array(a.values.length);
  for (let j = 0; j < a.ncols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const exponent = (rows[a.rows[p]] ?? 0) + (columns[j] ?? 0) + overall;
      for (let k = p * width; k < (p + 1) * width; k++) values[k] = timesPowerOfTwo(a.values[k], exponent);
    }
  }
  return compressedOver(a, width, values);
}
