// The storage of a matrix, with shapes erased. class.ts adds the methods.
import type { DType, TypedArrayOf } from '../../types/dtype.js';
import type { View } from '../../types/storage.js';
import type { Width } from '../kernel/block.js';

/**
 * A small double-precision matrix keeps its entries in a plain array, which V8 allocates some fifty times faster than a
 * Float64Array. `pin` moves them to a typed array before anything else can see them.
 */
export type Data = number[] | TypedArrayOf<DType>;

/** Marks matrices from every copy of the package. Copies read each other's fields, so a change of layout needs a new key. */
export const BRAND: symbol = Symbol.for('conformable.matrix.1');

/** The most doubles kept in a plain array. */
const PLAIN_LIMIT = 1024;

export class Dense {
  // Declared and not defined: a field that starts undefined would make every later read check its type.
  declare readonly dtype: DType;
  declare readonly nrows: number;
  declare readonly ncols: number;
  declare readonly storage: View;
  declare data: Data;
  /** The position in `data` of entry (0, 0). It is 0 for an owned matrix, whose entries fill `data`. */
  declare readonly offset: number;
  /** Elements of `data` from an entry to the one below it. A complex entry takes two. */
  declare readonly rowStep: number;
  /** Elements of `data` from an entry to the one on its right. */
  declare readonly colStep: number;
  /** Whether `data` is the caller's array, which other typed arrays may overlap. */
  declare readonly foreign: boolean;

  constructor(
    dtype: DType,
    nrows: number,
    ncols: number,
    storage: View,
    data: Data,
    offset: number,
    rowStep: number,
    colStep: number,
    foreign: boolean,
  ) {
    if (foreign === undefined) throw new TypeError('Matrix: use matrix(rows) or a static method, not new');
    this.dtype = dtype;
    this.nrows = nrows;
    this.ncols = ncols;
    this.storage = storage;
    this.data = data;
    this.offset = offset;
    this.rowStep = rowStep;
    this.colStep = colStep;
    this.foreign = foreign;
  }
}

export function isDense(value: unknown): value is Dense {
  return (value as Record<symbol, unknown> | null | undefined)?.[BRAND] === true;
}

export function widthOf(dtype: DType): Width {
  return dtype === 'c128' || dtype === 'c64' ? 2 : 1;
}

export function isSingle(dtype: DType): boolean {
  return dtype === 'f32' || dtype === 'c64';
}

export function realOf(dtype: DType): DType {
  return dtype === 'c128' ? 'f64' : dtype === 'c64' ? 'f32' : dtype;
}

export function complexOf(dtype: DType): DType {
  return isSingle(dtype) ? 'c64' : 'c128';
}

/** The spacing at 1 of the numbers that this type holds. */
export function epsilonOf(dtype: DType): number {
  return isSingle(dtype) ? 1 / 8388608 : Number.EPSILON;
}

/** The position in `data` of entry (i, j), unchecked. */
export function positionOf(m: Dense, i: number, j: number): number {
  return m.offset + i * m.rowStep + j * m.colStep;
}

/** A typed array reads as undefined once its buffer is transferred or shrunk, which arithmetic would turn into NaN. */
export function attached(m: Dense): Dense {
  const { data, nrows, ncols } = m;
  if (Array.isArray(data) || nrows * ncols === 0) return m;
  if (positionOf(m, nrows - 1, ncols - 1) + widthOf(m.dtype) <= data.length) return m;
  throw new TypeError(`the buffer of a ${nrows}×${ncols} matrix has been transferred or resized`);
}

// Starting from a fraction makes V8 store raw doubles, and every slice inherits that.
const template = [0.5];
for (let k = 0; k < PLAIN_LIMIT; k++) template[k] = 0;

/** Doubles that are all 0 but for the first. The commonest lengths are literals, which V8 allocates with no call. */
export function plainData(length: number): number[] {
  if (length === 16) return [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  if (length === 9) return [0.5, 0, 0, 0, 0, 0, 0, 0, 0];
  if (length === 4) return [0.5, 0, 0, 0];
  return length === 3 ? [0.5, 0, 0] : template.slice(0, length);
}

function zeroData(dtype: DType, length: number): Data {
  if (dtype === 'i32') return new Int32Array(length);
  if (isSingle(dtype)) return new Float32Array(length);
  if (length > PLAIN_LIMIT) return new Float64Array(length);
  const data = plainData(length);
  if (length > 0) data[0] = 0;
  return data;
}

/** An owned matrix over column-major data. */
export function owned(dtype: DType, nrows: number, ncols: number, data: Data, foreign: boolean = false): Dense {
  const width = widthOf(dtype);
  return new Dense(dtype, nrows, ncols, 'owned', data, 0, width, width * nrows, foreign);
}

/** Each size counts alone too: a 0×10¹⁵ matrix has no entries, but a loop over its columns would never end. */
export function requireWithinLimit(op: string, nrows: number, ncols: number): void {
  if (Math.max(nrows, ncols, nrows * ncols) <= 2 ** 28) return;
  throw new RangeError(`${op}: ${nrows}×${ncols} has more than 2^28 ${nrows && ncols ? 'entries' : 'rows or columns'}`);
}

/** An owned matrix of zeros, for sizes that are already known to be whole. */
export function allocate(dtype: DType, nrows: number, ncols: number, op: string = 'Matrix'): Dense {
  requireWithinLimit(op, nrows, ncols);
  return owned(dtype, nrows, ncols, zeroData(dtype, nrows * ncols * widthOf(dtype)));
}

/** The entries as a typed array that the matrix keeps from now on. Call it before a user gets to share them. */
export function pin(m: Dense): TypedArrayOf<DType> {
  attached(m);
  if (Array.isArray(m.data)) m.data = new Float64Array(m.data);
  return m.data;
}

/** A window on `m` for use within one operation. Pin `m` first if the window is to outlive it. */
export function windowOn(
  m: Dense,
  offset: number,
  nrows: number,
  ncols: number,
  rowStep: number = m.rowStep,
  colStep: number = m.colStep,
  storage: View = 'view-mut',
): Dense {
  return new Dense(m.dtype, nrows, ncols, storage, m.data, offset, rowStep, colStep, m.foreign);
}

/** The part whose corner is (i, j), as a window. */
export function partOf(m: Dense, i: number, j: number, nrows: number, ncols: number): Dense {
  return windowOn(m, positionOf(m, i, j), nrows, ncols);
}

/** The transpose, as a window. */
export function transposed(m: Dense): Dense {
  return windowOn(m, m.offset, m.ncols, m.nrows, m.colStep, m.rowStep);
}

/** The diagonal, as a window of one column. */
export function diagonalOf(m: Dense): Dense {
  return windowOn(m, m.offset, Math.min(m.nrows, m.ncols), 1, m.rowStep + m.colStep);
}

/** One of the two sizes, for code that treats rows and columns alike. */
export type Side = 'nrows' | 'ncols';

/** `count` rows or columns from `start`, as a window. */
export function slabOf(m: Dense, side: Side, start: number, count: number): Dense {
  return side === 'nrows' ? partOf(m, start, 0, count, m.ncols) : partOf(m, 0, start, m.nrows, count);
}

/** A matrix of zeros with the shape of `m`, but for one side. */
export function allocateAlong(m: Dense, side: Side, size: number, dtype: DType = m.dtype): Dense {
  return side === 'nrows' ? allocate(dtype, size, m.ncols) : allocate(dtype, m.nrows, size);
}

/** A matrix of zeros with the shape of `m`. */
export function allocateLike(m: Dense, dtype: DType = m.dtype): Dense {
  return allocate(dtype, m.nrows, m.ncols);
}

/** The real (0) or imaginary (1) parts of the entries, as a real window. Only a complex matrix has the second. */
export function componentOf(m: Dense, part: number): Dense {
  const { nrows, ncols, data, offset, rowStep, colStep, foreign } = m;
  return new Dense(realOf(m.dtype), nrows, ncols, 'view-mut', data, offset + part, rowStep, colStep, foreign);
}
