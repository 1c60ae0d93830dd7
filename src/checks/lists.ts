// Reading entries from the caller's arrays and iterables.
import type { DType } from '../../types/dtype.js';
import { isComplexLike } from '../complex/checks.js';
import { ShapeError } from '../errors.js';
import { plainData } from '../storage/allocation.js';
import type { Dense } from '../storage/dense.js';
import { type Layout, ownedLayout, tagOf } from '../storage/layout.js';
import { withLayout } from '../storage/packed.js';
import { checkIndex } from './bounds.js';
import { tabulate } from './entries.js';
import { describe, shapeText } from './values.js';

export function checkList<Item = unknown>(op: string, list: unknown): ArrayLike<Item> {
  const candidate = list as ArrayLike<Item> | null;
  if (typeof candidate === 'object' && candidate && Number.isInteger(candidate.length)) return candidate;
  throw new TypeError(`${op}: expected an array, got ${describe(list)}`);
}

export function inferType(lists: readonly ArrayLike<unknown>[]): DType {
  for (const list of lists)
    for (let k = 0; k < list.length; k++) if (typeof list[k] !== 'number' && isComplexLike(list[k])) return 'c128';
  return 'f64';
}

/** The first `count` values, or all if there are fewer. No further value is asked for. */
export function take(op: string, values: unknown, count: number): unknown[] {
  const source = values as Iterable<unknown> | undefined;
  if (!source?.[Symbol.iterator]) throw new TypeError(`${op}: expected an iterable, got ${describe(values)}`);
  const list: unknown[] = [];
  if (count > 0) for (const value of source) if (list.push(value) === count) break;
  return list;
}

/** Fills a new matrix from a list with one value for each entry. */
export function fillFromList(op: string, out: Dense, values: unknown, byRows: boolean = false): Dense {
  const list = checkList(op, values);
  const { nrows, ncols } = out;
  if (list.length !== nrows * ncols) {
    throw new ShapeError(`${op}: cannot fill ${shapeText(out)} from a list of ${list.length}`);
  }
  return tabulate(op, out, (i, j) => list[byRows ? i * ncols + j : i + j * nrows]);
}

/** Copies a list of numbers into packed doubles, `step` apart from `at`. It says no at the first value of another kind. */
function packNumbers(list: ArrayLike<unknown>, z: number[], at: number, step: number): boolean {
  for (let k = 0; k < list.length; k++, at += step) {
    const value = list[k];
    if (typeof value !== 'number') return false;
    z[at] = value;
  }
  return true;
}

/** The layout of a small real matrix, if that is what is asked for. The caller's own string is compared here alone. */
function smallLayout(nrows: number, ncols: number, dtype: unknown): Layout | undefined {
  const type = dtype === undefined || dtype === 'f64' ? 'f64' : dtype === 'f32' ? 'f32' : 'i32';
  return tagOf(type, nrows, ncols) > 0 ? ownedLayout(type, nrows, ncols) : undefined;
}

/** The small real matrix with these numbers down its columns, or undefined if it takes the general checks to say. */
export function smallFromList(
  nrows: number,
  ncols: number,
  list: ArrayLike<unknown>,
  dtype: unknown,
): Dense | undefined {
  const layout = smallLayout(nrows, ncols, dtype);
  if (!layout) return undefined;
  const z = plainData(nrows * ncols);
  return packNumbers(list, z, 0, 1) ? withLayout(layout, z) : undefined;
}

/** The small real matrix with these rows of numbers, or undefined if it takes the general checks to say. */
export function smallFromRows(rows: ArrayLike<unknown>, dtype: unknown): Dense | undefined {
  const { 0: first, length: nrows } = rows;
  const layout = Array.isArray(first) && smallLayout(nrows, first.length, dtype);
  if (!layout) return undefined;
  const z = plainData(nrows * layout.ncols);
  for (let i = 0; i < nrows; i++) {
    const row = rows[i];
    if (!(Array.isArray(row) && row.length === layout.ncols && packNumbers(row, z, i, nrows))) return undefined;
  }
  return withLayout(layout, z);
}

/** A copy of a list of indices below `size`, so that nothing can change it once it is checked. */
export function checkIndices(op: string, indices: unknown, size: number): number[] {
  const list = checkList<number>(op, indices);
  const checked = new Array<number>(list.length);
  for (let k = 0; k < checked.length; k++) checked[k] = checkIndex(op, list[k], size);
  return checked;
}
