// The rules about one entry type, as the compiler prints them when it is a type parameter.
// A test with `extends` ignores the constraint of a type parameter, but the bound of an `infer` is checked against it.
// So each of these passes at once for a T that is declared to be of the right kind. A union passes if a member does.
import type { ComplexType, DType, FloatType, RealType } from '../dtype.js';
import type { Exactly } from '../sizes/dim.js';
import type { Mismatch } from './constraints.js';

/** `Ok` if T is a floating-point type. */
export type NeedsFloatingPoint<T extends DType, Op extends string, Ok = unknown> =
  Exactly<T> extends Exactly<infer _ extends FloatType>
    ? Ok
    : T extends FloatType
      ? Ok
      : Mismatch<`${Op}: needs floating-point entries, not i32; use cast()`>;

/** `Ok` if T is not complex. */
export type NeedsRealEntries<T extends DType, Op extends string, Ok = unknown> =
  Exactly<T> extends Exactly<infer _ extends RealType | 'i32'>
    ? Ok
    : T extends ComplexType
      ? Mismatch<`${Op}: needs real entries, not ${T}`>
      : Ok;

/** `Ok` if T is complex. */
export type CannotStoreComplexIn<T extends DType, Op extends string, Ok = unknown> =
  Exactly<T> extends Exactly<infer _ extends ComplexType>
    ? Ok
    : T extends ComplexType
      ? Ok
      : Mismatch<`${Op}: cannot store a complex number in ${T}`>;
