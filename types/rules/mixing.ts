// How real and complex entry types combine. Each rule lists the pairs that it allows and asks whether (T, U) is one of
// them, which the compiler can answer even when they are type parameters, such as T and ComplexOf<T>.
import type { ComplexOf, DType, RealOf } from '../dtype.js';
import type { Precisions } from '../precisions.js';
import type { Dim } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';
import type { Shape } from './sentences.js';
import type { Unmatched } from './unmatched.js';

/** Two entry types, compared exactly. */
export interface TypePair<in out T, in out U> {
  /** A function, because the compiler would treat a plain property of a union as its discriminant. */
  same: (pair: [T, U]) => [T, U];
}

// The compiler compares pairs with the bound of T forgotten, and `RealOf<T>` then waits where it had given the table's
// answer. So a real type is listed in both forms.

/** The pairs of X and the real type of T. */
export type RealSecond<X, T extends DType> = TypePair<X, RealOf<T>> | TypePair<X, Precisions.RealPart<T>>;

/** The pairs of the real type of T and X. */
export type RealFirst<T extends DType, X> = TypePair<RealOf<T>, X> | TypePair<Precisions.RealPart<T>, X>;

/** The pairs whose first type can hold the second. `Base` serves generic code in which both derive from a third type. */
export type FirstHolds<T extends DType, U extends DType, Base extends DType> =
  TypePair<T, T> | TypePair<ComplexOf<U>, U> | RealSecond<T, T> | RealSecond<ComplexOf<Base>, Base>;

/** The pairs of one precision. */
export type OnePrecision<T extends DType, U extends DType, Base extends DType> =
  FirstHolds<T, U, Base> | TypePair<T, ComplexOf<T>> | RealFirst<U, U> | RealFirst<Base, ComplexOf<Base>>;

/** The cause, unless the argument is no matrix. No rule uses it, but declarations written against a release may. */
export type IfMatrix<U extends DType, Cause extends string> = DType extends U ? 'expected a matrix' : Cause;

// The next two also list the pairs of an operand that is absent or no matrix (see unmatched.ts), and then test again
// without them. So they say "no" to those at once, where a plain test would wait while the other type is a type parameter.

/** Whether T and U have one precision. As an alias of its own, it is worked out once for all shapes. */
export type DoMix<T extends DType, U extends DType> = [TypePair<T, U>, true] extends [
  OnePrecision<T, U, infer _Base extends DType> | TypePair<T, DType> | TypePair<T, never>,
  infer Go,
]
  ? IsProven<Go, TypePair<T, U> extends OnePrecision<T, U, infer _Base extends DType> ? 'yes' : 'no'>
  : false;

/** Whether T can hold entries of type U. */
export type DoesHold<T extends DType, U extends DType> = [TypePair<T, U>, true] extends [
  FirstHolds<T, U, infer _Base extends DType> | TypePair<T, DType> | TypePair<T, never>,
  infer Go,
]
  ? IsProven<Go, TypePair<T, U> extends FirstHolds<T, U, infer _Base extends DType> ? 'yes' : 'no'>
  : false;

/**
 * `Ok` if T and U have one precision. This is what the compiler prints when they are type parameters.
 * U is the argument's, and an open call asks for an R×C matrix.
 */
export type EntryTypesDoNotMix<
  T extends DType,
  U extends DType,
  Op extends string,
  Ok = unknown,
  R extends Dim = Dim,
  C extends Dim = Dim,
> = DoMix<T, U> extends true ? Ok : Unmatched.Parameter<Op, T, U, R, C, Unmatched.KindOf<Ok>, 'cannotMix'>;

/** `Ok` if T can hold entries of type U. The rest is as in {@link EntryTypesDoNotMix}. */
export type CannotStore<
  U extends DType,
  _In extends 'in',
  T extends DType,
  Op extends string,
  Ok = unknown,
  R extends Dim = Dim,
  C extends Dim = Dim,
> = DoesHold<T, U> extends true ? Ok : Unmatched.Parameter<Op, T, U, R, C, Unmatched.KindOf<Ok>, 'cannotBeStored'>;

/** Rules on an argument that is written to. The compiler prints each by its last name, as it does its twin. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- it lets two rules be printed as one sentence
export declare namespace ForOutput {
  /** {@link DoesHold}, where it is T that may be absent. */
  type CanHold<T extends DType, U extends DType> = [TypePair<T, U>, true] extends [
    FirstHolds<T, U, infer _Base extends DType> | TypePair<DType, U> | TypePair<never, U>,
    infer Go,
  ]
    ? IsProven<Go, TypePair<T, U> extends FirstHolds<T, U, infer _Base extends DType> ? 'yes' : 'no'>
    : false;

  /** `Ok` if the argument, of type T, can hold entries of type U. An open call asks for an R×C matrix. */
  type CannotStore<
    U extends DType,
    _In extends 'in',
    T extends DType,
    Op extends string,
    Ok,
    R extends Dim,
    C extends Dim,
  > = CanHold<T, U> extends true ? Ok : Unmatched.Parameter<Op, U, T, R, C, 'output', 'cannotHold'>;
}

/** Entry types mix when they have one precision. U is the argument's, and an open call asks for the shape `Wanted`. */
export type Mixable<
  Op extends string,
  T extends DType,
  U extends DType,
  Ok = unknown,
  Wanted extends Shape = Shape,
> = EntryTypesDoNotMix<T, U, Op, Ok, Wanted[0], Wanted[1]>;

/** Entries of type U can be stored in a matrix of type T. U and `Wanted` are as in {@link Mixable}. */
export type Storable<
  Op extends string,
  T extends DType,
  U extends DType,
  Ok = unknown,
  Wanted extends Shape = Shape,
> = CannotStore<U, 'in', T, Op, Ok, Wanted[0], Wanted[1]>;

// A conditional type cannot say "no" about type parameters; it waits. Inference can: `Rest` loses each member that is
// identical to one listed beside it. The outer test holds that step back until T and U are those of a call.

/** The entry type of a result whose operands have types T and U: complex if either is. */
export type Promote<T extends DType, U extends DType> = [TypePair<T, U>, [T, U] | null] extends [
  OnePrecision<T, U, infer Base extends DType>,
  infer Both,
]
  ? [Both] extends [[RealOf<U>, U] | [T, ComplexOf<T>] | [RealOf<Base>, ComplexOf<Base>] | unknown[] | infer Rest]
    ? [Rest] extends [null]
      ? U
      : T
    : T
  : T;
