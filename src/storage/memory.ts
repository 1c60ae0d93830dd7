// Where the entries of a matrix and of its views lie.
import type { DType, TypedArrayOf } from '../../types/dtype.js';

/**
 * A small floating-point matrix keeps its entries in a plain array of doubles, which V8 allocates some fifty times faster
 * than a typed array. In single precision they are rounded as they are written.
 */
export type Data = number[] | TypedArrayOf<DType>;

/** A foreign array is a typed array of the caller's, which other typed arrays may overlap. */
export type MemoryKind = 'plain' | 'typed' | 'foreign';

/** What a matrix shares with its views. Its own fields are all its state, so a deep copy or comparison sees it whole. */
export class Memory {
  declare data: Data;
  declare kind: MemoryKind;

  constructor(data: Data, kind: MemoryKind) {
    this.data = data;
    this.kind = kind;
  }

  /** A copy of the package with the second layout looks for the entries here. */
  get typed(): Data {
    return this.data;
  }

  get foreign(): boolean {
    return this.kind === 'foreign';
  }
}

export function memoryOver(data: Data, foreign: boolean): Memory {
  return new Memory(data, Array.isArray(data) ? 'plain' : foreign ? 'foreign' : 'typed');
}
