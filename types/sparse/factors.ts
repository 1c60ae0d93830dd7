import type { DType, Scalar } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { RightSide } from '../matrix/solving.js';
import type { Promote, Storable } from '../rules/mixing.js';
import type { ShapesDiffer } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { Labels } from '../sizes/labelled.js';
import type { SparseMatrix } from './matrix.js';

/** The Cholesky factorization of an N×N sparse positive definite matrix, with its unknowns reordered for little fill. */
export interface SparseCholesky<T extends DType, N extends Dim> {
  /**
   * Solves A·X = B for a dense B.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if A is singular to working precision.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { sparseCholesky, SparseMatrix } from 'conformable/sparse';
   *
   * sparseCholesky(SparseMatrix.fromDiagonals(2, { 0: [1, 4] })).solve(vector([1, 2])); // => [1, 0.5]
   * ```
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    b: RightSide<'solve', T, N, N, U, R2, C2>,
  ): Matrix<Promote<T, U>, N & R2, C2>;

  /**
   * The natural logarithm of the determinant. It is always finite.
   *
   * @example
   * ```ts
   * import { sparseCholesky, SparseMatrix } from 'conformable/sparse';
   *
   * const { logDeterminant } = sparseCholesky(SparseMatrix.fromDiagonals(2, { 0: [1, 4] }));
   * Math.exp(logDeterminant()); // => 4
   * ```
   */
  logDeterminant(): number;

  /**
   * The factorization of another matrix with the same pattern, which reuses the ordering and the analysis. This one is
   * unchanged.
   *
   * @shapes N×N gives the factors of N×N
   * @throws `RangeError`, with an entry that only one of them stores, if the patterns differ.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { sparseCholesky, SparseMatrix } from 'conformable/sparse';
   *
   * const a = SparseMatrix.fromDiagonals(2, { 0: [1, 4] });
   * sparseCholesky(a).refactor(a.scale(2)).solve(vector([2, 8])); // => [1, 1]
   * ```
   */
  refactor<U extends DType, R2 extends Dim, C2 extends Dim>(
    a: Storable<'refactor', T, U, ShapesDiffer<[N, N], [R2, C2], 'refactor', SparseMatrix<U, R2, C2>>, [N, N]>,
  ): SparseCholesky<T, N>;
}

/** The LU factorization of an R×C sparse matrix that is square, though its rows and columns may be different axes. */
export interface SparseLu<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Solves A·X = B for a dense B. Each column is measured by its componentwise backward error, and refined if that is large.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if A is singular to working precision.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { sparseLu, SparseMatrix } from 'conformable/sparse';
   *
   * sparseLu(SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 })).solve(vector([6, 1])); // => [1, 1]
   * ```
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    b: RightSide<'solve', T, Labels.Rows<R, C>, Labels.Columns<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Columns<R, C, Agreed<Agreed<R, C>, R2>>, C2>;

  /**
   * The determinant as `sign`·e^`log`. `sign` is 1 or −1, or a complex number of modulus 1. For a determinant of 0 they are 0
   * and −Infinity.
   *
   * @example
   * ```ts
   * import { sparseLu, SparseMatrix } from 'conformable/sparse';
   *
   * const { sign, log } = sparseLu(SparseMatrix.fromDiagonals(2, { '-1': 2, 1: 3 })).signedLogDeterminant();
   * sign * Math.exp(log); // => -6
   * ```
   */
  signedLogDeterminant(): { readonly sign: Scalar<T>; readonly log: number };

  /**
   * The factorization of another matrix with the same pattern, which reuses the ordering and the analysis. This one is
   * unchanged. The pivots are chosen afresh.
   *
   * @shapes N×N gives the factors of N×N
   * @throws `RangeError`, with an entry that only one of them stores, if the patterns differ.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { sparseLu, SparseMatrix } from 'conformable/sparse';
   *
   * const a = SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 });
   * sparseLu(a).refactor(a.neg()).solve(vector([6, 1])); // => [-1, -1]
   * ```
   */
  refactor<U extends DType, R2 extends Dim, C2 extends Dim>(
    a: Storable<'refactor', T, U, ShapesDiffer<[R, C], [R2, C2], 'refactor', SparseMatrix<U, R2, C2>>, [R, C]>,
  ): SparseLu<T, R, C>;
}
