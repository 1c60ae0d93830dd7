import type { ComplexOf, DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Floating, Mutable } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** The parts of complex entries, as new matrices. A real entry counts as one whose imaginary part is 0. */
export interface MatrixParts<T extends DType, R extends Dim, C extends Dim> {
  /** The real part of each entry. */
  real(): Matrix<RealOf<T>, R, C>;

  /** The imaginary part of each entry: zeros, for a real matrix. */
  imag(): Matrix<RealOf<T>, R, C>;

  /** The absolute value of each entry, which for a complex one is its modulus. */
  abs(): Matrix<RealOf<T>, R, C>;

  /** The angle of each entry from the positive real axis, in radians from −π to π. */
  arg(this: Floating<'arg', T>): Matrix<RealOf<T>, R, C>;

  /** The complex conjugate of each entry. To transpose as well, use `adjoint`. */
  conjugate(): Matrix<T, R, C>;

  /** Conjugates each entry in place. */
  conjugateMut(this: Mutable<'conjugateMut'>): void;

  /** A complex copy of the same precision. */
  toComplex(this: Floating<'toComplex', T>): Matrix<ComplexOf<T>, R, C>;
}
