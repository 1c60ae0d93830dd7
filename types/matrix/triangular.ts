import type { MatrixView } from '../aliases.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Floating, Mutable, Square } from '../rules/constraints.js';
import type { Promote, Storable } from '../rules/mixing.js';
import type { CannotSolve } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { RightSide } from './solving.js';

/** Right-hand sides that are overwritten with the solution of an N×N system of type T. */
export type RightSideMut<
  Op extends string,
  T extends DType,
  N extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = Storable<Op, U, T, CannotSolve<[N, N], 'for', [R2, C2], Op, MatrixView<U, R2, C2> & Mutable<Op>>>;

/** Triangular systems. Each method uses one triangle of a square matrix; the `Mut` forms overwrite the right-hand sides. */
export interface MatrixTriangular<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Solves L·X = B by forward substitution, where L is the lower triangle of this matrix.
   * What lies above the diagonal is ignored.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  solveLowerTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveLowerTriangular', T, Square<'solveLowerTriangular', R, C>>,
    b: RightSide<'solveLowerTriangular', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, R2>, C2>;

  /**
   * Overwrites `b` with the X that solves L·X = B, where L is the lower triangle of this matrix.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  solveLowerTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveLowerTriangularMut', T, Square<'solveLowerTriangularMut', R, C>>,
    b: RightSideMut<'solveLowerTriangularMut', T, Agreed<R, C>, U, R2, C2>,
  ): void;

  /**
   * Overwrites `b` with the X that solves L·X = B, where L is this matrix below the diagonal and `diag` all along it.
   * A `diag` of 1 suits the unit triangle of a packed LU factorization.
   *
   * @throws `SingularMatrixError` if `diag` is zero.
   */
  solveLowerTriangularWithDiagMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveLowerTriangularWithDiagMut', T, Square<'solveLowerTriangularWithDiagMut', R, C>>,
    b: RightSideMut<'solveLowerTriangularWithDiagMut', T, Agreed<R, C>, U, R2, C2>,
    diag: ScalarLike<T>,
  ): void;

  /**
   * Solves U·X = B by back substitution, where U is the upper triangle of this matrix.
   * What lies below the diagonal is ignored.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  solveUpperTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveUpperTriangular', T, Square<'solveUpperTriangular', R, C>>,
    b: RightSide<'solveUpperTriangular', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, R2>, C2>;

  /**
   * Overwrites `b` with the X that solves U·X = B, where U is the upper triangle of this matrix.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  solveUpperTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveUpperTriangularMut', T, Square<'solveUpperTriangularMut', R, C>>,
    b: RightSideMut<'solveUpperTriangularMut', T, Agreed<R, C>, U, R2, C2>,
  ): void;

  /**
   * Solves Lᵀ·X = B, where L is the lower triangle of this matrix.
   * What lies above the diagonal is ignored.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  trSolveLowerTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveLowerTriangular', T, Square<'trSolveLowerTriangular', R, C>>,
    b: RightSide<'trSolveLowerTriangular', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, R2>, C2>;

  /**
   * Overwrites `b` with the X that solves Lᵀ·X = B, where L is the lower triangle of this matrix.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  trSolveLowerTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveLowerTriangularMut', T, Square<'trSolveLowerTriangularMut', R, C>>,
    b: RightSideMut<'trSolveLowerTriangularMut', T, Agreed<R, C>, U, R2, C2>,
  ): void;

  /**
   * Solves Uᵀ·X = B, where U is the upper triangle of this matrix.
   * What lies below the diagonal is ignored.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  trSolveUpperTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveUpperTriangular', T, Square<'trSolveUpperTriangular', R, C>>,
    b: RightSide<'trSolveUpperTriangular', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, R2>, C2>;

  /**
   * Overwrites `b` with the X that solves Uᵀ·X = B, where U is the upper triangle of this matrix.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  trSolveUpperTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveUpperTriangularMut', T, Square<'trSolveUpperTriangularMut', R, C>>,
    b: RightSideMut<'trSolveUpperTriangularMut', T, Agreed<R, C>, U, R2, C2>,
  ): void;

  /**
   * Solves Lᴴ·X = B, where L is the lower triangle of this matrix and Lᴴ its conjugate transpose.
   * What lies above the diagonal is ignored.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  adSolveLowerTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveLowerTriangular', T, Square<'adSolveLowerTriangular', R, C>>,
    b: RightSide<'adSolveLowerTriangular', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, R2>, C2>;

  /**
   * Overwrites `b` with the X that solves Lᴴ·X = B, where L is the lower triangle of this matrix.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  adSolveLowerTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveLowerTriangularMut', T, Square<'adSolveLowerTriangularMut', R, C>>,
    b: RightSideMut<'adSolveLowerTriangularMut', T, Agreed<R, C>, U, R2, C2>,
  ): void;

  /**
   * Solves Uᴴ·X = B, where U is the upper triangle of this matrix and Uᴴ its conjugate transpose.
   * What lies below the diagonal is ignored.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  adSolveUpperTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveUpperTriangular', T, Square<'adSolveUpperTriangular', R, C>>,
    b: RightSide<'adSolveUpperTriangular', T, Agreed<R, C>, Agreed<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Agreed<Agreed<R, C>, R2>, C2>;

  /**
   * Overwrites `b` with the X that solves Uᴴ·X = B, where U is the upper triangle of this matrix.
   *
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  adSolveUpperTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveUpperTriangularMut', T, Square<'adSolveUpperTriangularMut', R, C>>,
    b: RightSideMut<'adSolveUpperTriangularMut', T, Agreed<R, C>, U, R2, C2>,
  ): void;
}
