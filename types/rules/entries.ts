// The rules about one entry type, as the compiler prints them when it is a type parameter.
import type { ComplexType, DType, FloatType, RealType } from '../dtype.js';
import type { Exactly } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';
import type { Mismatch } from './constraints.js';

/**
 * Whether T is of a kind, for each member of a union. A test with `extends` ignores the bound of a type parameter, but
 * the bound of an `infer` is checked against it. So this is `true` at once for a T that is declared to be of the kind.
 * One that is bounded only by `any` would pass for every kind, and has to wait.
 */
export type IsOfKind<T, Kind, Each = T extends Kind ? true : false> = [Exactly<T>, true] extends [
  Exactly<infer _ extends Kind>,
  infer Go,
]
  ? IsProven<Go, Exactly<T> extends Exactly<infer _ extends 'no kind'> ? 'yes' : 'no'> extends true
    ? Each
    : true
  : Each;

/** `Ok` if T is a floating-point type, or a union with one in it. */
export type NeedsFloatingPoint<T extends DType, Op extends string, Ok = unknown> =
  true extends IsOfKind<T, FloatType> ? Ok : Mismatch<`${Op}: needs floating-point entries, not i32; use cast()`>;

/** `Ok` if T is a real type, or a union with one in it. */
export type NeedsRealEntries<T extends DType, Op extends string, Ok = unknown> =
  true extends IsOfKind<T, RealType | 'i32'> ? Ok : Mismatch<`${Op}: needs real entries, not ${T}`>;

/** `Ok` if T is a complex type, or a union with one in it. */
export type CannotStoreComplexIn<T extends DType, Op extends string, Ok = unknown> =
  true extends IsOfKind<T, ComplexType>
    ? Ok
    : Mismatch<`${Op}: cannot store a complex number in ${T}; use '${T extends 'f32' ? 'c64' : 'c128'}' entries`>;
