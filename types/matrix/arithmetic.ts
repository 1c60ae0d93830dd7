import type { Alike } from '../constraints.js';
import type { Dim } from '../dim.js';
import type { DType, Promote } from '../dtype.js';
import type { Matrix } from '../matrix.js';

/** Arithmetic that works entry by entry. */
export interface MatrixArithmetic<T extends DType, R extends Dim, C extends Dim> {
  /** The sum of two matrices of one shape. */
  add<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Alike<'add', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, R & R2, C & C2>;

  /** The difference of two matrices of one shape. */
  sub<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Alike<'sub', T, R, C, U, R2, C2>,
  ): Matrix<Promote<T, U>, R & R2, C & C2>;
}
