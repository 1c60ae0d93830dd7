// Rules for the operands of entrywise and editing methods, in the manner of constraints.ts.
import type { MatrixView } from '../aliases.js';
import type { Unnamed } from './bounds.js';
import type { Mismatch, SameShape } from './constraints.js';
import type { Dim, IfSame, ShapeText } from '../sizes/dim.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Storable } from './mixing.js';

/** The shape has one column or one row, or may have. */
export type OneLine<Op extends string, R extends Dim, C extends Dim, Ok = unknown> = IfSame<
  C,
  1,
  Ok,
  IfSame<R, 1, Ok, number extends R | C ? Ok : Mismatch<`${Op}: ${ShapeText<R, C>} is not a vector`>>
>;

/** An operand whose entries go into an R×C matrix of T. */
export type Source<
  Op extends string,
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = Storable<Op, T, U, SameShape<Op, R, C, R2, C2, MatrixView<U, R2, C2>>>;

/** A covariant wrapper. A test between two of them resolves at once if it holds for every value of a type parameter. */
export interface Within<out X> {
  /** The wrapped type. */
  readonly value: X;
}

/** `Ok` if T is complex. */
export type TakesComplex<Op extends string, T extends DType, Ok = unknown> = {
  c64: Ok;
  c128: Ok;
  f32: Mismatch<`${Op}: cannot store a complex number in f32`>;
  f64: Mismatch<`${Op}: cannot store a complex number in f64`>;
  i32: Mismatch<`${Op}: cannot store a complex number in i32`>;
}[T];

/** An entry type that can hold values of type Entry. */
export type Holding<Op extends string, T extends DType, Entry> = Unnamed<
  Op,
  T & (Within<Entry> extends Within<ScalarLike<T>> ? unknown : TakesComplex<Op, T>)
>;
