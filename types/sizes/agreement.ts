import type { Dim, Dynamic, Exactly, IfSame } from './dim.js';
import type { IsProven, Laws } from './laws.js';

/** Two sizes, compared exactly. */
export interface SizePair<in out A, in out B> {
  /** A function, so that both are invariant. */
  same: (sizes: [A, B]) => [A, B];
}

/**
 * The pairs that agree with no algebra. One test against them passes at once, for type parameters too.
 * A size is `never` only after a refused call, and is let through so that one mistake gives one error.
 */
export type Agreeing<A, B> =
  SizePair<A, A> | SizePair<Dynamic, B> | SizePair<A, Dynamic> | SizePair<never, B> | SizePair<A, never>;

/** Whether two sizes are an {@link Agreeing} pair. As an alias of its own, it is worked out once for all shapes. */
export type PlainlyAgree<A, B> = SizePair<A, B> extends Agreeing<A, B> ? true : false;

/**
 * `Yes` if the laws of arithmetic make A and B equal. Until they do it waits, so the proof is tried again once the
 * sizes are those of a call. Leave `Go` out.
 */
export type IfLawful<A, B, Yes, No, Go = true> =
  Exactly<A> extends (Laws.Prove<Go, A, B> extends true ? unknown : Exactly<B>) ? Yes : No;

/** Whether a size is other than {@link Dynamic}, for {@link IsProven}. It waits as long as the size does. */
export type IsKnown<D> = Dynamic extends D ? (0 extends 1 & D ? 'yes' : 'no') : 'yes';

/**
 * The size of a result, from two sizes that agree: the known one. Unlike `A & B`, it stays a size that the laws can
 * read, and is only the first of two that agree by a law. A is the receiver's size, or the earlier argument's.
 */
// The test holds the choice back while both are bare type parameters, as those of a signature are before its call.
export type Agreed<A extends Dim, B extends Dim> = [[A, B, Exactly<A>], true] extends [
  [Dim, unknown, unknown] | [unknown, Dim, unknown] | [unknown, unknown, Exactly<B>],
  infer Go,
]
  ? IsProven<Go, IsKnown<A>> extends true
    ? A & B
    : IsProven<Go, IfSame<IsKnown<A>, 'no', 'yes', 'no'>> extends true
      ? B
      : IsProven<Go, IsKnown<B>> extends true
        ? A & B
        : A
  : A & B;
