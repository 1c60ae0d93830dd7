// Sparse matrices that come from outside the program: the checks that files share with JSON, and the stored format.
import type { DType } from '../../types/dtype.js';
import type { ReadOptions } from '../../types/loading.js';
import type { StoredSparseMatrix } from '../../types/sparse/constructors.js';
import { partFromJson, partToJson } from '../complex/text.js';
import { ParseError } from '../errors.js';
import { compressedOver, firstEntry } from '../kernel/sparse/compressed.js';
import { requireSizeWithinLimit } from '../kernel/sparse/limits.js';
import { checkClaim, checkReadOptions, describe, DTYPES, holds, widthOf } from '../matrix/index.js';
import { collectCompressed, Collector } from './constructors.js';
import { checkFloatType, type Stored, storedAs } from './stored.js';

export function checkSparseReadOptions(op: string, options: ReadOptions): void {
  checkReadOptions(op, options);
  checkFloatType(op, options.dtype);
}

/** Holds the shape and the number of entries that an input claims against the options, before anything is allocated. */
export function checkSparseClaim(op: string, nrows: number, ncols: number, count: number, options: ReadOptions): void {
  const { maxEntries = 67_108_864, shape } = options;
  if (!(Math.max(nrows, ncols, count) <= maxEntries)) {
    const claim = `${nrows}×${ncols} with ${count} entries`;
    throw new RangeError(`${op}: ${claim} is more than maxEntries, ${describe(maxEntries)}`);
  }
  checkClaim(op, nrows, ncols, { shape, maxEntries: Infinity });
  requireSizeWithinLimit(op, nrows, ncols);
}

/** A matrix that was just read, in the type that was asked for. Decimal text may be rounded, and nothing else may be lost. */
export function convertSparse(op: string, read: Stored, dtype: DType = read.dtype, isDecimal: boolean = false): Stored {
  if (dtype === read.dtype) return read;
  const { entries } = read;
  const { values, width } = entries;
  const lost = values.findIndex((value, k) => !holds(dtype, value, k % width, isDecimal));
  if (lost >= 0) {
    const [i, j] = firstEntry(entries, (p) => p === Math.floor(lost / width)) as number[];
    throw new TypeError(`${op}: ${dtype} cannot hold ${values[lost]}${lost % width ? 'i' : ''} at (${i}, ${j})`);
  }
  if (widthOf(dtype) >= width) return storedAs(dtype, entries);
  const realParts = values.filter((_, k) => k % 2 === 0);
  return storedAs(dtype, compressedOver(entries, 1, realParts));
}

export function jsonOf({ dtype, entries }: Stored): StoredSparseMatrix<DType> {
  return {
    version: 1,
    dtype,
    shape: [entries.nrows, entries.ncols],
    columnStarts: Array.from(entries.starts),
    rows: Array.from(entries.rows),
    values: Array.from(entries.values, partToJson),
  };
}

export function reviveSparse(op: string, json: unknown, options: ReadOptions): Stored {
  function refuse(field: string, cause: string): never {
    throw new ParseError(`${op}: ${field}: ${cause}`);
  }
  checkSparseReadOptions(op, options);
  if (typeof json === 'string') throw new TypeError(`${op}: expected an object; call JSON.parse first`);
  const { version, dtype, shape, columnStarts, rows, values } = Object(json) as StoredSparseMatrix;
  const floatTypes = DTYPES.filter((type) => type !== 'i32');
  if (version !== 1) refuse('version', `expected 1, got ${describe(version)}`);
  if (!floatTypes.includes(dtype)) refuse('dtype', `${describe(dtype)} is not one of ${floatTypes.join(', ')}`);
  const [nrows, ncols] = Array.isArray(shape) && shape.length === 2 ? shape : [NaN, NaN];
  if (![nrows, ncols].every((size) => Number.isInteger(size) && size >= 0)) refuse('shape', 'expected [nrows, ncols]');
  if (!Array.isArray(rows)) refuse('rows', `expected an array, got ${describe(rows)}`);
  checkSparseClaim(op, nrows, ncols, rows.length, options);
  const length = rows.length * widthOf(dtype);
  if (!Array.isArray(values) || values.length !== length) refuse('values', `expected an array of ${length} numbers`);
  const parts = Float64Array.from(values, (value, k) => {
    const part = partFromJson(value);
    if (typeof part === 'number' && holds(dtype, part, 0, true)) return part;
    return refuse(`values[${k}]`, `${dtype} cannot hold ${describe(value)}`);
  });
  let read: Stored;
  try {
    read = collectCompressed(op, new Collector(op, nrows, ncols, dtype), { columnStarts, rows, values: parts });
  } catch (error) {
    throw new ParseError((error as Error).message);
  }
  return convertSparse(op, read, options.dtype);
}
