import type { Decimal } from './decimal.js';

/** A size as a list of terms, which both tracked sizes and the laws of generic ones reduce to. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace Terms {
  /** Something, whether it is added or taken away, and how many times. The count is never 0. */
  type Term = [of: unknown, sign: '+' | '-', count: number];

  /** The sum of two terms of the same thing: one term, or none if they cancel. */
  type Collect<X extends Term, Y extends Term, A = Decimal.Of<X[2]>, B = Decimal.Of<Y[2]>> = X[1] extends Y[1]
    ? [[X[0], X[1], Decimal.Value<Decimal.Add<A, B>>]]
    : A extends B
      ? []
      : Decimal.IsLess<A, B> extends true
        ? [[X[0], Y[1], Decimal.Value<Decimal.Subtract<B, A>>]]
        : [[X[0], X[1], Decimal.Value<Decimal.Subtract<A, B>>]];

  /** The product of two terms, as a term of the given thing. */
  type Times<Of, X extends Term, Y extends Term> = [
    Of,
    X[1] extends Y[1] ? '+' : '-',
    Decimal.Value<Decimal.Multiply<Decimal.Of<X[2]>, Decimal.Of<Y[2]>>>,
  ];

  /** Every term multiplied by the sign and the count of Y. */
  type Scaled<List, Y extends Term> = List extends [infer X extends Term, ...infer Rest]
    ? [Times<X[0], X, Y>, ...Scaled<Rest, Y>]
    : [];

  /** Every term with its sign changed. */
  type Negated<List> = Scaled<List, [unknown, '-', 1]>;

  /** A if no term of A − B is added, B if none is taken away, and otherwise `Unknown`. No size is negative. */
  type Lesser<Difference, A, B, Unknown> = Difference extends [unknown, '-', number][]
    ? A
    : Difference extends [unknown, '+', number][]
      ? B
      : Unknown;
}
