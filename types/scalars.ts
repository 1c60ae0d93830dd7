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
  /**
   * Turns a number into the form in which an entry is read. If T is complex, it takes any `{ re, im }` too.
   *
   * @example
   * ```ts
   * import { scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').from(2); // => 2+0i
   * ```
   */
  readonly from: (x: ScalarLike<T>) => Scalar<T>;
  /**
   * x + y.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').add(1, complex(2, 3)); // => 3+3i
   * ```
   */
  readonly add: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /**
   * x − y.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').sub(1, complex(2, 3)); // => -1-3i
   * ```
   */
  readonly sub: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /**
   * x·y.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').mul(2, complex(2, 3)); // => 4+6i
   * ```
   */
  readonly mul: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /**
   * x / y.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').div(2, complex(1, 1)); // => 1-1i
   * ```
   */
  readonly div: (x: ScalarLike<T>, y: ScalarLike<T>) => Scalar<T>;
  /**
   * −x.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').neg(complex(2, 3)); // => -2-3i
   * ```
   */
  readonly neg: (x: ScalarLike<T>) => Scalar<T>;
  /**
   * The complex conjugate, which for a real x is x.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').conj(complex(2, 3)); // => 2-3i
   * ```
   */
  readonly conj: (x: ScalarLike<T>) => Scalar<T>;
  /**
   * The absolute value or modulus.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').abs(complex(3, 4)); // => 5
   * ```
   */
  readonly abs: (x: ScalarLike<T>) => number;
  /**
   * The real part.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').real(complex(3, 4)); // => 3
   * ```
   */
  readonly real: (x: ScalarLike<T>) => number;
  /**
   * The imaginary part, which for a real x is 0.
   *
   * @example
   * ```ts
   * import { complex, scalarArithmetic } from 'conformable';
   *
   * scalarArithmetic('c128').imag(complex(3, 4)); // => 4
   * ```
   */
  readonly imag: (x: ScalarLike<T>) => number;
}
