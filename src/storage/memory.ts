// Where the entries of a matrix and of its views lie.
import type { DType, TypedArrayOf } from '../../types/dtype.js';
import { isSingle } from './dtype.js';

/**
 * A small floating-point matrix keeps its entries in a plain array of doubles, which V8 allocates some fifty times faster
 * than a typed array. In single precision they are rounded as they are written.
 */
export type Data = number[] | TypedArrayOf<DType>;

/** A plain array is its own memory. Once `moveToTyped` has emptied it, it points to where the entries went. */
type PlainMemory = number[] & { typed?: TypedArrayOf<DType>; foreign?: undefined };

interface TypedMemory {
  readonly typed: TypedArrayOf<DType>;
  /** Whether the array is the caller's, which other typed arrays may overlap. */
  readonly foreign: boolean;
}

/** What a matrix shares with its views. The entries are in `typed` if it is there. */
export type Memory = PlainMemory | TypedMemory;

export function memoryOver(data: Data, foreign: boolean): Memory {
  return Array.isArray(data) ? data : { typed: data, foreign };
}

/**
 * Moves the entries to a typed array, for all the matrices that share them, frozen or not. Only a deep freeze prevents
 * it, and then the entries can never change, so the copy serves as well.
 */
export function moveToTyped(plain: PlainMemory, dtype: DType): TypedArrayOf<DType> {
  const typed = isSingle(dtype) ? new Float32Array(plain) : new Float64Array(plain);
  if (Reflect.set(plain, 'typed', typed)) plain.length = 0;
  return typed;
}
