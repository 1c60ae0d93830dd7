import type { Arbitrary } from 'fast-check';
import type { DType, FloatType, ScalarLike } from './dtype.js';

/** The sizes that a generator may choose from. In the generated type, such a size is `Dynamic`. */
export interface SizeRange {
  /** The smallest size, toward which a matrix shrinks. */
  readonly min: number;
  /** The largest size. */
  readonly max: number;
}

/** The interval that real numbers are drawn from, ends included. */
export interface RealRange {
  /** By default, −10. */
  readonly min?: number | undefined;
  /** By default, 10. */
  readonly max?: number | undefined;
}

/** Options for matrices whose entries are drawn directly. */
export interface EntryOptions<T extends DType> {
  /** The entry type, `'f64'` by default. */
  readonly dtype?: T | undefined;
  /** Where the entries come from. By default their parts lie from −10 to 10, and shrink to small whole numbers. */
  readonly entries?: Arbitrary<ScalarLike<NoInfer<T>>> | undefined;
}

/** Options for sparse matrices. */
export interface SparseOptions<T extends FloatType> extends EntryOptions<T> {
  /** The most entries to store. By default it is 4 for each row or column of the longer side, up to 10,000. */
  readonly maxEntries?: number | undefined;
}

/** Options for matrices that are computed to have a property. */
export interface StructureOptions<T extends FloatType> {
  /** The entry type, `'f64'` by default. */
  readonly dtype?: T | undefined;
}

/** Options for matrices of a given condition. */
export interface ConditionOptions<T extends FloatType> extends StructureOptions<T> {
  /** The largest singular value over the smallest. Above 1, it needs sizes from 2 up. */
  readonly condition: number;
}
