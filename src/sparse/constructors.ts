// Checked entries from the caller's lists and matrices.
import type { DType } from '../../types/dtype.js';
import { isComplexLike } from '../complex/checks.js';
import { ShapeError } from '../errors.js';
import { listOf } from '../kernel/machine/list.js';
import { blank, type Compressed } from '../kernel/sparse/compressed.js';
import { requireSizeWithinLimit } from '../kernel/sparse/limits.js';
import { Triplets } from '../kernel/sparse/triplets.js';
import {
  checkEntry,
  checkIndex,
  checkIndices,
  checkList,
  checkSize,
  type Dense,
  describe,
  entryAt,
  imagAt,
  isDense,
  isIndex,
  operand,
  positionOf,
  requireStorable,
  requireVector,
  shapeText,
  unflatten,
  widthOf,
} from '../matrix/index.js';
import { checkFloatType, type Stored, storedAs } from './stored.js';

/** Triplets that are checked as they come. A call that throws adds nothing. */
export class Collector {
  readonly dtype: DType;
  readonly triplets: Triplets;

  constructor(op: string, nrows: number, ncols: number, dtype: unknown) {
    this.dtype = checkFloatType(op, dtype);
    this.triplets = new Triplets(checkSize(op, nrows), checkSize(op, ncols), widthOf(this.dtype));
    requireSizeWithinLimit(op, nrows, ncols);
  }

  add(op: string, i: number, j: number, value: unknown): void {
    const { triplets } = this;
    checkIndex(op, i, triplets.nrows);
    checkIndex(op, j, triplets.ncols);
    const entry = checkEntry(op, this.dtype, value);
    triplets.makeRoom(op, 1);
    if (typeof entry === 'number') triplets.push(i, j, entry, 0);
    else triplets.push(i, j, entry.re, entry.im);
  }

  /** `add` for item k of some lists, whose place in them an error then names. */
  addListed(op: string, k: number, i: number, j: number, value: unknown): void {
    try {
      this.add(op, i, j, value);
    } catch (error) {
      const Refusal = error instanceof RangeError ? RangeError : TypeError;
      throw new Refusal(`${(error as Error).message}, in entry ${k} at (${describe(i)}, ${describe(j)})`);
    }
  }

  addAt(op: string, rowList: unknown, columnList: unknown, block: Dense): void {
    const { triplets } = this;
    const rows = checkIndices(op, rowList, triplets.nrows);
    const columns = checkIndices(op, columnList, triplets.ncols);
    requireStorable(op, this.dtype, operand(op, block).dtype);
    if (block.nrows !== rows.length || block.ncols !== columns.length) {
      throw new ShapeError(`${op}: cannot write ${shapeText(block)} to ${rows.length}×${columns.length}`);
    }
    triplets.makeRoom(op, rows.length * columns.length);
    for (let j = 0; j < columns.length; j++) {
      for (let i = 0, at = positionOf(block, 0, j); i < rows.length; i++, at += block.rowStep) {
        triplets.push(rows[i], columns[j], block.data[at], imagAt(block, at));
      }
    }
  }

  build(): Stored {
    return storedAs(this.dtype, this.triplets.compress());
  }
}

/** The lists with these names in an object. */
function checkLists(op: string, lists: unknown, ...names: string[]): ArrayLike<number>[] {
  if (typeof lists !== 'object' || !lists || Array.isArray(lists)) {
    throw new TypeError(`${op}: expected { ${names.join(', ')} }, got ${describe(lists)}`);
  }
  return names.map((name) => checkList<number>(`${op}: ${name}`, (lists as Record<string, unknown>)[name]));
}

export function collectTriplets(op: string, into: Collector, lists: unknown): Stored {
  const [rows, columns, values] = checkLists(op, lists, 'rows', 'columns', 'values');
  if (rows.length !== values.length || columns.length !== values.length) {
    const lengths = `${rows.length}, ${columns.length} and ${values.length}`;
    throw new ShapeError(`${op}: rows, columns and values differ in length: they have ${lengths}`);
  }
  into.triplets.makeRoom(op, values.length);
  for (let k = 0; k < values.length; k++) into.addListed(op, k, rows[k], columns[k], values[k]);
  return into.build();
}

function requireColumnStarts(op: string, starts: ArrayLike<number>, ncols: number, count: number): void {
  if (starts.length !== ncols + 1) {
    throw new ShapeError(`${op}: ${ncols} columns need ${ncols + 1} columnStarts, not ${starts.length}`);
  }
  for (let j = 0; j <= ncols; j++) {
    const rises = isIndex(starts[j], count + 1) && (j === 0 ? starts[j] === 0 : starts[j] >= starts[j - 1]);
    if (rises && (j < ncols || starts[j] === count)) continue;
    throw new RangeError(`${op}: columnStarts must rise from 0 to ${count}, but item ${j} is ${describe(starts[j])}`);
  }
}

export function collectCompressed(op: string, into: Collector, lists: unknown): Stored {
  const [starts, rows, values] = checkLists(op, lists, 'columnStarts', 'rows', 'values');
  const { ncols, width } = into.triplets;
  const isByParts = width === 2 && values.length === 2 * rows.length;
  if (values.length !== rows.length && !isByParts) {
    throw new ShapeError(`${op}: rows and values differ in length: they have ${rows.length} and ${values.length}`);
  }
  requireColumnStarts(op, starts, ncols, rows.length);
  into.triplets.makeRoom(op, rows.length);
  for (let j = 0, p = 0; p < rows.length; p++) {
    while (j + 1 < ncols && starts[j + 1] <= p) j++;
    into.addListed(op, p, rows[p], j, isByParts ? { re: values[2 * p], im: values[2 * p + 1] } : values[p]);
  }
  return into.build();
}

function listOfVector(op: string, dtype: DType, vector: Dense): unknown[] {
  requireVector(op, operand(op, vector));
  requireStorable(op, dtype, vector.dtype);
  return listOf(vector.nrows * vector.ncols, (k) => entryAt(vector, ...unflatten(vector, k)));
}

export function collectDiagonals(op: string, into: Collector, diagonals: unknown): Stored {
  const n = into.triplets.nrows;
  if (typeof diagonals !== 'object' || !diagonals || 'length' in diagonals || isDense(diagonals)) {
    throw new TypeError(`${op}: expected diagonals such as { '-1': 1, 0: 4, 1: 1 }, got ${describe(diagonals)}`);
  }
  const checked = Object.entries(diagonals).map(([key, given]: [string, unknown]) => {
    if (!/^[+-]?\d+$/.test(key)) throw new TypeError(`${op}: the key ${describe(key)} is not a whole number`);
    const offset = Number(key);
    const length = n - Math.abs(offset);
    if (length < 0 && n > 0) throw new RangeError(`${op}: diagonal ${key} is outside ${n}×${n}`);
    if (typeof given !== 'object' || isComplexLike(given)) return { offset, length, item: () => given };
    const list = isDense(given) ? listOfVector(op, into.dtype, given) : checkList(op, given);
    if (list.length === Math.max(0, length)) return { offset, length, item: (k: number) => list[k] };
    throw new ShapeError(`${op}: diagonal ${key} of ${n}×${n} has ${length} entries, not ${list.length}`);
  });
  const count = checked.reduce((total, { length }) => total + length, 0);
  into.triplets.makeRoom(op, count);
  for (const { offset, length, item } of checked) {
    for (let k = 0; k < length; k++) into.addListed(op, k, k - Math.min(0, offset), k + Math.max(0, offset), item(k));
  }
  return into.build();
}

/** The entries of a dense matrix that are not zero. */
export function nonzerosOf(op: string, m: Dense): Compressed {
  const { nrows, ncols, data, rowStep } = m;
  const width = widthOf(m.dtype);
  requireSizeWithinLimit(op, nrows, ncols);
  const isStored = (at: number): boolean => data[at] !== 0 || (width === 2 && data[at + 1] !== 0);
  let room = 0;
  for (let j = 0; j < ncols; j++) {
    for (let i = 0, at = positionOf(m, 0, j); i < nrows; i++, at += rowStep) if (isStored(at)) room++;
  }
  const a = blank(nrows, ncols, room, width);
  for (let j = 0, count = 0; j < ncols; a.starts[++j] = count) {
    for (let i = 0, at = positionOf(m, 0, j); i < nrows; i++, at += rowStep) {
      if (!isStored(at)) continue;
      for (let part = 0; part < width; part++) a.values[count * width + part] = data[at + part];
      a.rows[count++] = i;
    }
  }
  return a;
}
