import type { Complex, ComplexLike } from './complex.js';
import type { Precisions } from './precisions.js';
import type { Exactly } from './sizes/dim.js';
import type { IsProven } from './sizes/laws.js';

/** The real floating-point entry types. */
export type RealType = 'f32' | 'f64';

/** The complex entry types, named by their total bits as in NumPy. */
export type ComplexType = 'c64' | 'c128';

/** The entry types that can be factorized. */
export type FloatType = RealType | ComplexType;

/** Every entry type. Arithmetic on `'i32'` wraps. */
export type DType = FloatType | 'i32';

/** The complex type of the same precision as T. There is none for `'i32'`. */
export type ComplexOf<T extends DType> = { f32: 'c64'; c64: 'c64'; f64: 'c128'; c128: 'c128'; i32: never }[T];

/** The real type of the same precision as T. Under `T extends RealType` it is T itself. */
export type RealOf<T extends DType> = [Exactly<T>, true] extends [
  Precisions.RealOrOne<infer Real, infer _Single, infer _Double>,
  infer Go,
]
  ? IsProven<Go, Precisions.IsOne<T>> extends true
    ? Precisions.RealPart<T>
    : Real
  : Precisions.RealPart<T>;

/** One entry as it is read: a `number`, or a `Complex` for the complex types. */
export type Scalar<T extends DType> = { f32: number; f64: number; i32: number; c64: Complex; c128: Complex }[T];

/** One entry as it may be written: a `number`, or for the complex types any `{ re, im }` too. */
export type ScalarLike<T extends DType> =
  number | Scalar<T> | { f32: never; f64: never; i32: never; c64: ComplexLike; c128: ComplexLike }[T];

/** The typed array that holds entries of type T. A complex entry takes two elements, `re` and then `im`. */
export type TypedArrayOf<T extends DType> = {
  f32: Float32Array;
  f64: Float64Array;
  i32: Int32Array;
  c64: Float32Array;
  c128: Float64Array;
}[T];

/**
 * A {@link TypedArrayOf} whose buffer is not shared, so that it suits `Blob`, `Response` and WebGPU's `writeBuffer`.
 * Before TypeScript 5.7 the two are one type.
 */
export type UnsharedArrayOf<T extends DType> = {
  f32: ReturnType<Float32Array['slice']>;
  f64: ReturnType<Float64Array['slice']>;
  i32: ReturnType<Int32Array['slice']>;
  c64: ReturnType<Float32Array['slice']>;
  c128: ReturnType<Float64Array['slice']>;
}[T];
