import type { VectorView } from '../aliases.js';
import type { DType, Scalar } from '../dtype.js';
import type { Check, IsEqual } from '../rules/bounds.js';
import type { AgreeByLaw } from '../rules/constraints.js';
import type { Agreeing, SizePair } from '../sizes/agreement.js';
import type { Dim, IfSame, SizeText } from '../sizes/dim.js';
import type { Labels } from '../sizes/labelled.js';
import type { AnyAxis, AxisBlock, AxisEntry, IndexInto } from './axis.js';

/** What the parts of an axis pick, and the rules that keep each to its own axis. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace AxisParts {
  /** What picks rows or columns by name: a block, an entry, or a whole axis. Its name is all that a wrong call prints. */
  type AxisOrBlockOrEntry = AxisBlock<Dim, Dim> | AxisEntry<Dim> | AnyAxis;

  /** The names of an axis. */
  type Names<A> = Exclude<keyof A, 'dim'> & string;

  /** The size of the axis that a part belongs to. */
  type Whole<P> =
    P extends AnyAxis<infer D>
      ? D
      : P extends AxisBlock<infer D, infer _>
        ? D
        : P extends IndexInto<infer D>
          ? D
          : never;

  /** How many rows or columns a part picks. */
  type Extent<P> = P extends AnyAxis<infer D> ? D : P extends AxisBlock<infer _, infer N> ? N : 1;

  /** `Ok` if a part of the axis `Own` may pick among D rows or columns. */
  type AxesDiffer<D extends Dim, Own extends Dim, Noun extends string, Op extends string, Ok> =
    SizePair<D, Own> extends Agreeing<D, Own>
      ? Ok
      : AgreeByLaw<D, Own, `${Op}: the ${Noun} are ${SizeText<D>}, not ${SizeText<Own>}`, Ok>;

  /** P, if it is a part of the axis of these D rows or columns. */
  type Along<Op extends string, Noun extends string, D extends Dim, P> = AxesDiffer<D, Whole<P>, Noun, Op, P>;

  /** `'bad'` if the index I is an entry of an axis that does not agree with `Size`. */
  type IsOwnIndex<I, Size extends Dim> =
    I extends IndexInto<infer Own>
      ? Size extends Labels.HasName
        ? IfSame<Size, Own, 'ok', 'bad'>
        : IsEqual<Own, Size>
      : 'ok';

  /** The axes of those indices in I that do not belong in `Size`. */
  type Strangers<I, Size extends Dim> = I extends IndexInto<infer Own> ? Exclude<Own, Size> : never;

  /** `Ok` unless an index in I is an entry of an axis that does not agree with `Size`. */
  type OwnIndex<Op extends string, I, Size extends Dim, Ok = unknown> = Check<
    'bad' extends IsOwnIndex<I, Size> ? 'bad' : 'ok',
    `${Op}: an entry of ${SizeText<Strangers<I, Size>>} is not an index into ${SizeText<Size>}`,
    Ok
  >;

  /** A vector of T by name: a number for each entry of the axis A, and a view for each block. */
  type Values<A, T extends DType> = {
    [K in Names<A>]: A[K] extends number ? Scalar<T> : VectorView<T, Extent<A[K]>>;
  };
}
