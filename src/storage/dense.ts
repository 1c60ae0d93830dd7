// The storage of a matrix, with shapes erased. matrix/class.ts adds the methods.
import type { DType, TypedArrayOf } from '../../types/dtype.js';
import type { View } from '../../types/storage.js';
import { isSingle, widthOf } from './dtype.js';

/**
 * A small floating-point matrix keeps its entries in a plain array of doubles, which V8 allocates some fifty times faster
 * than a typed array. In single precision they are rounded as they are written.
 */
export type Data = number[] | TypedArrayOf<DType>;

/** What a matrix shares with its views. `pin` replaces the array for all of them at once, even if they are frozen. */
export interface Memory {
  data: Data;
  /** Whether the array is plain. After `Array.isArray`, which may call a proxy, V8 must check every object again. */
  plain: boolean;
  /** Whether the array is the caller's, which other typed arrays may overlap. */
  readonly foreign: boolean;
}

/** Marks matrices from every copy of the package. Copies read each other's fields, so a change of layout needs a new key. */
const BRAND = Symbol.for('conformable.matrix.2');
/** The mark of the first layout, which has `data` and `foreign` as fields, and neither `memory` nor `tag`. */
const FIRST_BRAND = Symbol.for('conformable.matrix.1');

/** The most doubles kept in a plain array. */
export const PLAIN_LIMIT = 1024;

export class Dense {
  // Declared and not defined: a field that starts undefined would make every later read check its type.
  declare readonly dtype: DType;
  declare readonly nrows: number;
  declare readonly ncols: number;
  declare readonly storage: View;
  declare readonly memory: Memory;
  /** The position in `data` of entry (0, 0). It is 0 for an owned matrix, whose entries fill `data`. */
  declare readonly offset: number;
  /** Elements of `data` from an entry to the one below it. A complex entry takes two. */
  declare readonly rowStep: number;
  /** Elements of `data` from an entry to the one on its right. */
  declare readonly colStep: number;
  /** See `tagOf`. */
  declare readonly tag: number;

  constructor(
    dtype: DType,
    nrows: number,
    ncols: number,
    storage: View,
    memory: Memory,
    offset: number,
    rowStep: number,
    colStep: number,
    tag: number,
  ) {
    if (tag === undefined) throw notConstructible();
    this.dtype = dtype;
    this.nrows = nrows;
    this.ncols = ncols;
    this.storage = storage;
    this.memory = memory;
    this.offset = offset;
    this.rowStep = rowStep;
    this.colStep = colStep;
    this.tag = tag;
  }

  /** Redefining the name afterwards would make V8 construct the subclass some ten times more slowly. */
  static get name(): string {
    return 'Matrix';
  }

  get data(): Data {
    return this.memory.data;
  }

  get foreign(): boolean {
    return this.memory.foreign;
  }

  get [BRAND](): true {
    return true;
  }

  /** A copy with the first layout asks this before it touches the entries. It leaves rounding to a Float32Array. */
  get [FIRST_BRAND](): true {
    if (needsRounding(this)) pin(this);
    return true;
  }
}

export function memoryOver(data: Data, foreign: boolean): Memory {
  return { data, plain: Array.isArray(data), foreign };
}

/** It overrides the methods that return an entry. Were one method to return both kinds, V8 would box every number. */
export class ComplexDense extends Dense {}

function notConstructible(): TypeError {
  return new TypeError('Matrix: use matrix(rows) or a static method, not new');
}

/**
 * The type and shape of a small real floating-point matrix as one integer, so that one comparison stands for all the checks
 * of a second operand. It is 0 for every other matrix, and for an empty one.
 */
export function tagOf(dtype: DType, nrows: number, ncols: number): number {
  const size = nrows * ncols;
  if (!(size > 0 && size <= PLAIN_LIMIT)) return 0;
  const shape = (nrows << 12) | (ncols << 1);
  return dtype === 'f64' ? shape : dtype === 'f32' ? shape | 1 : 0;
}

/** A matrix with any layout, of the class that suits its type. */
export function denseOver(
  dtype: DType,
  nrows: number,
  ncols: number,
  storage: View,
  memory: Memory,
  offset: number,
  rowStep: number,
  colStep: number,
): Dense {
  return widthOf(dtype) === 2
    ? new ComplexDense(dtype, nrows, ncols, storage, memory, offset, rowStep, colStep, 0)
    : new Dense(dtype, nrows, ncols, storage, memory, offset, rowStep, colStep, tagOf(dtype, nrows, ncols));
}

export function isDense(value: unknown): value is Dense {
  const marked = value as Record<symbol, unknown> | null | undefined;
  return marked?.[BRAND] === true || marked?.[FIRST_BRAND] === true;
}

/** The position in `data` of entry (i, j), unchecked. */
export function positionOf(m: Dense, i: number, j: number): number {
  return m.offset + i * m.rowStep + j * m.colStep;
}

/** A typed array reads as undefined once its buffer is transferred or shrunk, which arithmetic would turn into NaN. */
export function attached(m: Dense): Dense {
  return m.memory?.plain ? m : attachedTyped(m);
}

function attachedTyped(m: Dense): Dense {
  const { nrows, ncols } = m;
  if (nrows * ncols === 0 || positionOf(m, nrows - 1, ncols - 1) + widthOf(m.dtype) <= m.data.length) return m;
  throw new TypeError(`the buffer of a ${nrows}×${ncols} matrix has been transferred or resized`);
}

/** Whether the array holds more digits than the type, so that whoever writes to it must round. */
export function needsRounding(m: Dense): boolean {
  return isSingle(m.dtype) && Array.isArray(m.data);
}

/** The entries as a typed array that the matrix and its views keep from now on, for a user to share. */
export function pin(m: Dense): TypedArrayOf<DType> {
  const { data } = attached(m);
  if (!Array.isArray(data)) return data;
  const typed = isSingle(m.dtype) ? new Float32Array(data) : new Float64Array(data);
  // This fails, and need not succeed, under a deep freeze: the entries can then never change.
  if (Reflect.set(m.memory, 'data', typed)) m.memory.plain = false;
  return typed;
}
