// Reading entries from the caller's arrays and iterables.
import type { DType } from '../../types/dtype.js';
import { isComplexLike } from '../complex/checks.js';
import { ShapeError } from '../errors.js';
import type { Dense } from '../storage/dense.js';
import { tabulate } from './entries.js';
import { describe, shapeText } from './values.js';

export function checkList<Item = unknown>(op: string, list: unknown): ArrayLike<Item> {
  const candidate = list as ArrayLike<Item> | null;
  if (typeof candidate === 'object' && candidate && Number.isInteger(candidate.length)) return candidate;
  throw new TypeError(`${op}: expected an array, got ${describe(list)}`);
}

export function inferType(lists: readonly ArrayLike<unknown>[]): DType {
  for (const list of lists) for (let k = 0; k < list.length; k++) if (isComplexLike(list[k])) return 'c128';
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
