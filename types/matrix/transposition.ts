import type { Dim } from '../dim.js';
import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';

/** Transposes and adjoints. */
export interface MatrixTransposition<T extends DType, R extends Dim, C extends Dim> {
  /** The transpose, Aᵀ, as a new matrix. Complex entries are not conjugated: see `adjoint`. */
  transpose(): Matrix<T, C, R>;

  /** The conjugate transpose, Aᴴ, as a new matrix. */
  adjoint(): Matrix<T, C, R>;
}
