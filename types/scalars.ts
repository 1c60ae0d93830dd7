import type { DType, Scalar, ScalarLike } from './dtype.js';

/**
 * Arithmetic on single entries of type T, for code that serves real and complex matrices alike. It is in double
 * precision, as are the results of `dot` and `sum`.
 */
export interface ScalarArithmetic<T extends DType> {
  /** 0. */
  readonly zero: Scalar<T>;
  /** 1. */
  readonly one: Scalar<T>;
  /** A plain number, or any `{ re, im }` if T is complex, as an entry is read. */
  readonly from: (x: ScalarLike<T>) => Scalar<T>;
  /** x + y. */
  readonly add: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /** x − y. */
  readonly sub: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /** x·y. */
  readonly mul: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /** x / y. */
  readonly div: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /** −x. */
  readonly neg: (x: ScalarLike<T>) => Scalar<T>;
  /** The complex conjugate, which for a real x is x. */
  readonly conj: (x: ScalarLike<T>) => Scalar<T>;
  /** The absolute value or modulus. */
  readonly abs: (x: ScalarLike<T>) => number;
  /** The real part. */
  readonly real: (x: ScalarLike<T>) => number;
  /** The imaginary part, which for a real x is 0. */
  readonly imag: (x: ScalarLike<T>) => number;
}
