import type { Vector } from '../aliases.js';
import type { DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Dim } from '../sizes/dim.js';

/** L·A·R, where L and R are diagonal and hold powers of two: the result of `balance`. For one matrix, L is R⁻¹. */
export interface Balanced<T extends DType, N extends Dim> {
  /** L·A·R. */
  readonly a: Matrix<T, N, N>;
  /** The diagonal of L. Multiplying a left vector of the balanced problem by L gives one of the first. */
  readonly rowScales: Vector<RealOf<T>, N>;
  /** The diagonal of R. Multiplying a right vector of the balanced problem by R gives one of the first. */
  readonly columnScales: Vector<RealOf<T>, N>;
}

/** L·A·R and L·B·R, the result of `balance` for a pencil. */
export interface BalancedPencil<T extends DType, N extends Dim> extends Balanced<T, N> {
  /** L·B·R. */
  readonly b: Matrix<T, N, N>;
}
