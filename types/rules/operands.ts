// Rules for the operands of entrywise and editing methods, in the manner of constraints.ts.
import type { MatrixView } from '../aliases.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Dim } from '../sizes/dim.js';
import type { Unnamed } from './bounds.js';
import type { SameShape } from './constraints.js';
import type { CannotStoreComplexIn } from './entries.js';
import type { Storable } from './mixing.js';
import type { DTypeOr } from './optional.js';
import type { NotAVector } from './sentences.js';

/** The shape has one column or one row, or may have. */
export type OneLine<Op extends string, R extends Dim, C extends Dim, Ok = unknown> = NotAVector<[R, C], Op, Ok>;

/** An operand whose entries go into an R×C matrix of T. */
export type Source<
  Op extends string,
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = Storable<Op, T, U, SameShape<Op, R, C, R2, C2, MatrixView<U, R2, C2>>, [R, C]>;

/** A covariant wrapper. A test between two of them resolves at once if it holds for every value of a type parameter. */
export interface Within<out X> {
  /** The wrapped type. */
  readonly value: X;
}

/** `Ok` if T is complex. */
export type TakesComplex<Op extends string, T extends DType, Ok = unknown> = CannotStoreComplexIn<T, Op, Ok>;

/** Passes if a matrix of T can hold values of type Entry. */
export type CannotStoreEntry<Entry, _In extends 'in', T extends DType, Op extends string> =
  Within<Entry> extends Within<ScalarLike<T>> ? unknown : TakesComplex<Op, T>;

/** An entry type that can hold values of type Entry. */
export type Holding<
  Op extends string,
  T extends DType | undefined,
  Entry,
  Given extends DType = DTypeOr<T, never>,
> = Unnamed<Op, T & CannotStoreEntry<Entry, 'in', Given, Op>>;
