// An axis is a size whose entries and blocks have names. A matrix holds only numbers for its sizes, so the layout lives
// in the axis object, and the matrix's type carries the name alone.
import type { Dim, IfSame } from '../sizes/dim.js';

/** Any axis, as the type of a parameter. `D` is its size. */
export interface AnyAxis<D extends Dim = Dim> {
  /** The length, with the name of the axis in its type. Pass it wherever a size is wanted. */
  readonly dim: D;
}

/** The result of {@link axis}: the size D, and a member for each name in `Sizes`. */
export type Axis<D extends Dim, Sizes> = AnyAxis<D> & {
  readonly [K in keyof Sizes]: IfSame<Sizes[K], 1, AxisEntry<D>, AxisBlock<D, Extract<Sizes[K], Dim>>>;
};

/** N neighbouring entries of an axis of the size `Whole`, for `at` and `atMut`. */
export interface AxisBlock<Whole extends Dim, N extends Dim> {
  /** The index of its first entry. */
  readonly start: number;
  /** The number of its entries. It has a label if the block is itself an axis. */
  readonly size: N;
  /** The length of the whole axis. */
  readonly axisSize: Whole;
}

/** The mark of an index that belongs to an axis. It exists only in the types. */
export interface IndexInto<Whole extends Dim> {
  /** The size of the axis. It is never present at run time. */
  readonly '~axis': Whole;
}

/** One entry of an axis of the size `Whole`. It is an index, which is refused along any other axis. */
export type AxisEntry<Whole extends Dim> = number & IndexInto<Whole>;
