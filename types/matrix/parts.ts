import type { ComplexOf, DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Floating, Mutable } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** The parts of complex entries, as new matrices. A real entry counts as one whose imaginary part is 0. */
export interface MatrixParts<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The real part of each entry.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([complex(1, 2), complex(3, -4)]).real(); // => [1, 3]
   * ```
   */
  real(): Matrix<RealOf<T>, R, C>;

  /**
   * The imaginary part of each entry: zeros, for a real matrix.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([complex(1, 2), complex(3, -4)]).imag(); // => [2, -4]
   * ```
   */
  imag(): Matrix<RealOf<T>, R, C>;

  /**
   * The absolute value of each entry, which for a complex one is its modulus.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([-2, complex(3, -4)]).abs(); // => [2, 5]
   * ```
   */
  abs(): Matrix<RealOf<T>, R, C>;

  /**
   * The angle of each entry from the positive real axis, in radians from −π to π.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([1, complex(0, 1), -1]).arg(); // => [0, 1.570…, 3.141…]
   * ```
   */
  arg(this: Floating<'arg', T>): Matrix<RealOf<T>, R, C>;

  /**
   * The complex conjugate of each entry. To transpose as well, use `adjoint`.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([complex(1, 2), complex(3, -4)]).conjugate(); // => [1-2i, 3+4i]
   * ```
   */
  conjugate(): Matrix<T, R, C>;

  /**
   * Conjugates each entry in place.
   *
   * @shapes R×C is updated in place
   */
  conjugateMut(this: Mutable<'conjugateMut'>): void;

  /**
   * A complex copy of the same precision.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 2]).toComplex(); // => [1+0i, 2+0i]
   * vector([1, 2], 'f32').toComplex().dtype; // => 'c64'
   * ```
   */
  toComplex(this: Floating<'toComplex', T>): Matrix<ComplexOf<T>, R, C>;
}
