import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Dim } from '../sizes/dim.js';

/** The polar decomposition A = U·P of an R×C matrix. */
export interface Polar<T extends DType, R extends Dim, C extends Dim> {
  /** U, the nearest matrix to A with orthonormal columns, or rows if A is wide. It is unique if A has full rank. */
  readonly u: Matrix<T, R, C>;
  /** P, the square root of Aᴴ·A. It is exactly Hermitian, and positive semidefinite up to rounding. */
  readonly p: Matrix<T, C, C>;
}
