import type { Floating } from '../constraints.js';
import type { Dim } from '../dim.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';

/** Norms and distances. */
export interface MatrixNorms<T extends DType, R extends Dim, C extends Dim> {
  /** The Euclidean norm of a vector, or the Frobenius norm of a matrix. It does not overflow on the way. */
  norm(this: Floating<'norm', T>): number;

  /** The matrix divided by its norm. */
  normalize(this: Floating<'normalize', T>): Matrix<T, R, C>;
}
