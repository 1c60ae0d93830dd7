import type { MatrixView } from '../aliases.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Agree, Floating, Mutable, SquareInLength } from '../rules/constraints.js';
import type { ForOutput, Promote } from '../rules/mixing.js';
import type { CannotSolve } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim, IfSame, ShapeText } from '../sizes/dim.js';
import type { Labels } from '../sizes/labelled.js';
import type { RightSide } from './solving.js';

/** Right-hand sides that are overwritten with the solution of an N×M system of type T, and so must suit both its sides. */
export type RightSideMut<
  Op extends string,
  T extends DType,
  N extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  M extends Dim = N,
  Ok = MatrixView<U, R2, C2> & Mutable<Op>,
> = ForOutput.CannotStore<
  T,
  'in',
  U,
  Op,
  CannotSolve<
    [N, M],
    'for',
    [R2, C2],
    Op,
    IfSame<N, M, Ok, Agree<M, R2, `${Op}: ${ShapeText<N, M>} has different axes for its rows and columns`, Ok>>
  >,
  N,
  Dim
>;

/** Systems that use one triangle of a square matrix. The `Mut` forms overwrite the right-hand sides. */
export interface MatrixTriangular<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Solves L·X = B by forward substitution, where L is the lower triangle of this matrix.
   * What lies above the diagonal is ignored.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * matrix([[2, 99], [1, 3]]).solveLowerTriangular(vector([2, 7])); // => [1, 2]
   * ```
   */
  solveLowerTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveLowerTriangular', T, SquareInLength<'solveLowerTriangular', R, C>>,
    b: RightSide<'solveLowerTriangular', T, Labels.Rows<R, C>, Labels.Columns<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Columns<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * Overwrites `b` with the X that solves L·X = B, where L is the lower triangle of this matrix.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  solveLowerTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveLowerTriangularMut', T, SquareInLength<'solveLowerTriangularMut', R, C>>,
    b: RightSideMut<'solveLowerTriangularMut', T, Labels.Rows<R, C>, U, R2, C2, Labels.Columns<R, C>>,
  ): void;

  /**
   * Overwrites `b` with the X that solves L·X = B, where L has this matrix's entries below its diagonal.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @param diag - Every entry of L's diagonal. 1 suits the unit triangle of a packed LU factorization.
   * @throws `SingularMatrixError` if `diag` is zero.
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const b = vector([1, 5]);
   * // L is [[1, 0], [3, 1]].
   * matrix([[99, 99], [3, 99]]).solveLowerTriangularWithDiagMut(b, 1);
   * b; // => [1, 2]
   * ```
   */
  solveLowerTriangularWithDiagMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveLowerTriangularWithDiagMut', T, SquareInLength<'solveLowerTriangularWithDiagMut', R, C>>,
    b: RightSideMut<'solveLowerTriangularWithDiagMut', T, Labels.Rows<R, C>, U, R2, C2, Labels.Columns<R, C>>,
    diag: ScalarLike<T>,
  ): void;

  /**
   * Solves U·X = B by back substitution, where U is the upper triangle of this matrix.
   * What lies below the diagonal is ignored.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * matrix([[2, 1], [99, 3]]).solveUpperTriangular(vector([4, 6])); // => [1, 2]
   * ```
   */
  solveUpperTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveUpperTriangular', T, SquareInLength<'solveUpperTriangular', R, C>>,
    b: RightSide<'solveUpperTriangular', T, Labels.Rows<R, C>, Labels.Columns<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Columns<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * Overwrites `b` with the X that solves U·X = B, where U is the upper triangle of this matrix.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  solveUpperTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'solveUpperTriangularMut', T, SquareInLength<'solveUpperTriangularMut', R, C>>,
    b: RightSideMut<'solveUpperTriangularMut', T, Labels.Rows<R, C>, U, R2, C2, Labels.Columns<R, C>>,
  ): void;

  /**
   * Solves Lᵀ·X = B, where L is the lower triangle of this matrix.
   * What lies above the diagonal is ignored.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * // Lᵀ is [[2, 1], [0, 3]].
   * matrix([[2, 99], [1, 3]]).trSolveLowerTriangular(vector([4, 6])); // => [1, 2]
   * ```
   */
  trSolveLowerTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveLowerTriangular', T, SquareInLength<'trSolveLowerTriangular', R, C>>,
    b: RightSide<'trSolveLowerTriangular', T, Labels.Columns<R, C>, Labels.Rows<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Rows<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * Overwrites `b` with the X that solves Lᵀ·X = B, where L is the lower triangle of this matrix.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  trSolveLowerTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveLowerTriangularMut', T, SquareInLength<'trSolveLowerTriangularMut', R, C>>,
    b: RightSideMut<'trSolveLowerTriangularMut', T, Labels.Columns<R, C>, U, R2, C2, Labels.Rows<R, C>>,
  ): void;

  /**
   * Solves Uᵀ·X = B, where U is the upper triangle of this matrix.
   * What lies below the diagonal is ignored.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * // Uᵀ is [[2, 0], [1, 3]].
   * matrix([[2, 1], [99, 3]]).trSolveUpperTriangular(vector([2, 7])); // => [1, 2]
   * ```
   */
  trSolveUpperTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveUpperTriangular', T, SquareInLength<'trSolveUpperTriangular', R, C>>,
    b: RightSide<'trSolveUpperTriangular', T, Labels.Columns<R, C>, Labels.Rows<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Rows<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * Overwrites `b` with the X that solves Uᵀ·X = B, where U is the upper triangle of this matrix.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  trSolveUpperTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'trSolveUpperTriangularMut', T, SquareInLength<'trSolveUpperTriangularMut', R, C>>,
    b: RightSideMut<'trSolveUpperTriangularMut', T, Labels.Columns<R, C>, U, R2, C2, Labels.Rows<R, C>>,
  ): void;

  /**
   * Solves Lᴴ·X = B, where L is the lower triangle of this matrix and Lᴴ its conjugate transpose.
   * What lies above the diagonal is ignored.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   * @example
   * ```ts
   * import { complex, matrix, vector } from 'conformable';
   *
   * // Lᴴ is [[1, -i], [0, 1]].
   * matrix([[1, 99], [complex(0, 1), 1]]).adSolveLowerTriangular(vector([1, 2])); // => [1+2i, 2+0i]
   * ```
   */
  adSolveLowerTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveLowerTriangular', T, SquareInLength<'adSolveLowerTriangular', R, C>>,
    b: RightSide<'adSolveLowerTriangular', T, Labels.Columns<R, C>, Labels.Rows<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Rows<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * Overwrites `b` with the X that solves Lᴴ·X = B, where L is the lower triangle of this matrix.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  adSolveLowerTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveLowerTriangularMut', T, SquareInLength<'adSolveLowerTriangularMut', R, C>>,
    b: RightSideMut<'adSolveLowerTriangularMut', T, Labels.Columns<R, C>, U, R2, C2, Labels.Rows<R, C>>,
  ): void;

  /**
   * Solves Uᴴ·X = B, where U is the upper triangle of this matrix and Uᴴ its conjugate transpose.
   * What lies below the diagonal is ignored.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   * @example
   * ```ts
   * import { complex, matrix, vector } from 'conformable';
   *
   * // Uᴴ is [[1, 0], [-i, 1]].
   * matrix([[1, complex(0, 1)], [99, 1]]).adSolveUpperTriangular(vector([1, 2])); // => [1+0i, 2+1i]
   * ```
   */
  adSolveUpperTriangular<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveUpperTriangular', T, SquareInLength<'adSolveUpperTriangular', R, C>>,
    b: RightSide<'adSolveUpperTriangular', T, Labels.Columns<R, C>, Labels.Rows<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Rows<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * Overwrites `b` with the X that solves Uᴴ·X = B, where U is the upper triangle of this matrix.
   *
   * @shapes N×N and N×K give N×K, in `b`
   * @throws `SingularMatrixError` if a diagonal entry is zero.
   */
  adSolveUpperTriangularMut<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'adSolveUpperTriangularMut', T, SquareInLength<'adSolveUpperTriangularMut', R, C>>,
    b: RightSideMut<'adSolveUpperTriangularMut', T, Labels.Columns<R, C>, U, R2, C2, Labels.Rows<R, C>>,
  ): void;
}
