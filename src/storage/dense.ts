// The storage of a matrix, with shapes erased. matrix/class.ts adds the methods.
import type { DType, TypedArrayOf } from '../../types/dtype.js';
import type { View } from '../../types/storage.js';
import { isSingle, widthOf } from './dtype.js';
import type { Layout } from './layout.js';
import type { Data, Memory } from './memory.js';

/** Marks matrices from every copy of the package. Copies read each other's fields, so a layout that hides one needs a new key. */
const BRAND = Symbol.for('conformable.matrix.2');
/** The mark of the first layout, whose matrices have what the getters below give, but for `tag`, as their only fields. */
const FIRST_BRAND = Symbol.for('conformable.matrix.1');

export class Dense implements Layout {
  // Declared and not defined: a field that starts undefined would make every later read check its type.
  declare readonly layout: Layout;
  declare readonly memory: Memory;

  constructor(layout: Layout, memory: Memory) {
    if (layout?.tag === undefined) throw notConstructible();
    this.layout = layout;
    this.memory = memory;
  }

  /** Redefining the name afterwards would make V8 construct the subclass some ten times more slowly. */
  static get name(): string {
    return 'Matrix';
  }

  get dtype(): DType {
    return this.layout.dtype;
  }

  get nrows(): number {
    return this.layout.nrows;
  }

  get ncols(): number {
    return this.layout.ncols;
  }

  get storage(): View {
    return this.layout.storage;
  }

  get offset(): number {
    return this.layout.offset;
  }

  get rowStep(): number {
    return this.layout.rowStep;
  }

  get colStep(): number {
    return this.layout.colStep;
  }

  get tag(): number {
    return this.layout.tag;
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

/** It overrides the methods that return an entry. Were one method to return both kinds, V8 would box every number. */
export class ComplexDense extends Dense {}

function notConstructible(): TypeError {
  return new TypeError('Matrix: use matrix(rows) or a static method, not new');
}

/** A matrix of the class that suits its type. */
export function denseOver(layout: Layout, memory: Memory): Dense {
  return widthOf(layout.dtype) === 2 ? new ComplexDense(layout, memory) : new Dense(layout, memory);
}

/** Whether the entries are in a plain array. `Array.isArray` may call a proxy, so after it V8 checks every object again. */
export function hasPlainMemory({ memory }: Dense): boolean {
  return memory?.kind === 'plain';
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
  return hasPlainMemory(m) ? m : attachedTyped(m);
}

function attachedTyped(m: Dense): Dense {
  const { nrows, ncols } = m;
  // Not `length`: V8's optimized code can give the old one for a transferred array, once it has met a resizable buffer.
  if (nrows * ncols === 0 || m.data[positionOf(m, nrows - 1, ncols - 1) + widthOf(m.dtype) - 1] !== undefined) return m;
  throw new TypeError(`the buffer of a ${nrows}×${ncols} matrix has been transferred or resized`);
}

/** Whether the array holds more digits than the type, so that whoever writes to it must round. */
export function needsRounding(m: Dense): boolean {
  return isSingle(m.dtype) && Array.isArray(m.data);
}

/**
 * The entries as a typed array that the matrix and its views keep from now on, for a user to share. Only a deep freeze
 * prevents the move, and then the entries can never change, so the copy serves as well.
 */
export function pin(m: Dense): TypedArrayOf<DType> {
  const { memory, data } = attached(m);
  if (!Array.isArray(data)) return data;
  const typed = isSingle(m.dtype) ? new Float32Array(data) : new Float64Array(data);
  if (Reflect.set(memory, 'data', typed)) memory.kind = 'typed';
  return typed;
}
