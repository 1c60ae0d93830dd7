import type { Complex, ComplexLike } from './complex.js';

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

/** The real type of the same precision as T. */
export type RealOf<T extends DType> = { f32: 'f32'; c64: 'f32'; f64: 'f64'; c128: 'f64'; i32: 'i32' }[T];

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
