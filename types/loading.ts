// What the compiler may claim about a matrix that comes from outside the program. It reads the claim off the type of the
// options, so a shape or a dtype shows in the result only if it is certain to have been passed, and therefore checked.
import type { IsWhole } from './rules/bounds.js';
import type { Mismatch } from './rules/constraints.js';
import type { Dim, Dynamic, IfSame } from './sizes/dim.js';
import type { DType } from './dtype.js';
import type { Matrix } from './matrix.js';

/** What to expect of a matrix that is being read. `shape` and `dtype` are checked, and show in the type of the result. */
export interface ReadOptions {
  /** The numbers of rows and columns, with `null` for any number. Another shape is a `ShapeError`. */
  readonly shape?: readonly [nrows: Dim | null, ncols: Dim | null] | undefined;
  /** The entry type to convert to. An entry that it cannot hold is a `TypeError`. */
  readonly dtype?: DType | undefined;
  /** The most entries, rows or columns to accept, 2^26 by default. More is a `RangeError`, before anything is allocated. */
  readonly maxEntries?: number | undefined;
}

/** The size that is known after a check against D: {@link Dynamic} if D may be `null`. */
export type CheckedSize<D> = IfSame<D, D & Dim, D & Dim, Dynamic>;

/** The number of rows (axis 0) or columns (axis 1) that the options make certain. */
export type SizeIn<Options, Axis extends 0 | 1> = [Options] extends [{ readonly shape: readonly [infer R, infer C] }]
  ? CheckedSize<[R, C][Axis]>
  : Dynamic;

/** Refuses a literal size that is negative or not whole. */
export type WholeSize<Op extends string, N extends Dim, Ok = unknown> = {
  ok: Ok;
  bad: Mismatch<`${Op}: size ${N} is not a whole number from 0 up`>;
}[IsWhole<N>];

/** Refuses options whose shape is not whole. */
export type WholeShape<Op extends string, Options> = WholeSize<
  Op,
  SizeIn<Options, 0>,
  WholeSize<Op, SizeIn<Options, 1>>
>;

/** The entry types that the options may ask for. */
export type DTypesIn<Options> = Options extends unknown ? Options['dtype' & keyof Options] & DType : never;

/** A union with one member for each entry type, which narrows on `dtype`. */
export type MatrixOfEach<T extends DType, R extends Dim, C extends Dim> = T extends unknown ? Matrix<T, R, C> : never;

/** The matrix that is read with these options, from a format whose own entry types are `Natural`. */
export type Loaded<
  Options,
  Natural extends DType = DType,
  R extends Dim = SizeIn<Options, 0>,
  C extends Dim = SizeIn<Options, 1>,
> = [Options] extends [{ readonly dtype: infer T }]
  ? IfSame<T, T & DType, Matrix<T & DType, R, C>, MatrixOfEach<Natural | (T & DType), R, C>>
  : MatrixOfEach<Natural | DTypesIn<Options>, R, C>;
