import type { MatrixView } from '../aliases.js';
import type { Agree, Mixable } from '../constraints.js';
import type { DimMul } from '../dim-arithmetic.js';
import type { Dim, ShapeText } from '../dim.js';
import type { DType, Promote } from '../dtype.js';
import type { Matrix } from '../matrix.js';

/** Matrix products. */
export interface MatrixProducts<T extends DType, R extends Dim, C extends Dim> {
  /** The matrix product, A·B. */
  mul<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Mixable<
      'mul',
      T,
      U,
      Agree<C, R2, `mul: cannot multiply ${ShapeText<R, C>} by ${ShapeText<R2, C2>}`, MatrixView<U, R2, C2>>
    >,
  ): Matrix<Promote<T, U>, R, C2>;

  /** The Kronecker product, A ⊗ B: each entry of A times the whole of B. */
  kronecker<U extends DType, R2 extends Dim, C2 extends Dim>(
    rhs: Mixable<'kronecker', T, U, MatrixView<U, R2, C2>>,
  ): Matrix<Promote<T, U>, DimMul<R, R2>, DimMul<C, C2>>;
}
