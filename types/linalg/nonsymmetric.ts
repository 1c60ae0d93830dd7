import type { MatrixView, Vector } from '../aliases.js';
import type { Complex } from '../complex.js';
import type { ComplexOf, DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { SameShape, Square } from '../rules/constraints.js';
import type { Mixable } from '../rules/mixing.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim } from '../sizes/dim.js';
import type { IterationOptions } from './options.js';

/** The B of a pencil whose A is R×C, of type T. */
export type SecondOfPencil<
  Op extends string,
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  Message extends string = never,
> = Mixable<
  Op,
  T,
  U,
  SameShape<Op, Agreed<R, C>, Agreed<R, C>, R2, C2, Square<Op, R2, C2, MatrixView<U, R2, C2>>, Message>,
  [Agreed<R, C>, Agreed<R, C>]
>;

/** A = Q·H·Qᴴ, the result of {@link hessenberg}. */
export interface Hessenberg<T extends DType, N extends Dim> {
  /** Unitary, with the first axis as its first column. */
  readonly q: Matrix<T, N, N>;
  /** Zero below its first subdiagonal, which is real. */
  readonly h: Matrix<T, N, N>;
}

/** Chooses the eigenvalues that `reorder` moves to the top left. `index` is the eigenvalue's place before the move. */
export type EigenvalueSelector = (eigenvalue: Complex, index: number) => boolean;

/** What `reorder` adds to the form that it returns. */
export interface Reordered {
  /** How many eigenvalues lead. That many columns of the right basis span their subspace. */
  readonly selectedCount: number;
}

/** A = Q·T·Qᴴ, the result of {@link schur}. */
export interface Schur<T extends DType, N extends Dim> {
  /** The Schur vectors, a unitary matrix. */
  readonly q: Matrix<T, N, N>;
  /** Upper triangular. For real input, a conjugate pair is a 2×2 block on the diagonal, with equal diagonal entries. */
  readonly t: Matrix<T, N, N>;
  /** The eigenvalues, in the order of the diagonal of `t`. */
  readonly eigenvalues: Vector<ComplexOf<T>, N>;
  /**
   * Another Schur form of A, with the selected eigenvalues at the top left. Both groups keep their order.
   * A conjugate pair of a real matrix moves whole if either member is selected.
   *
   * @shapes N×N gives `q` N×N, `t` N×N and `eigenvalues` N×1
   * @throws `ConvergenceError` if a selected eigenvalue is too close to another for the two to be exchanged stably.
   * @example
   * ```ts
   * import { matrix, schur } from 'conformable';
   *
   * const stableFirst = schur(matrix([[1, 2], [3, 2]])).reorder((eigenvalue) => eigenvalue.re < 0);
   * stableFirst.eigenvalues; // => [-1+0i, 4+0i]
   * stableFirst.selectedCount; // => 1
   * ```
   */
  readonly reorder: (select: EigenvalueSelector) => Schur<T, N> & Reordered;
}

/** Options of the functions that find the eigenvalues of a general matrix, pencil or polynomial. */
export interface EigenOptions extends IterationOptions {
  /**
   * Whether to scale rows and columns first, so that their units do not matter. It is on by default.
   * Turn it off if a tiny row or column is only rounding noise, and should count as zero.
   */
  readonly balance?: boolean | undefined;
}

/** Eigenvalues with their vectors, the result of {@link eigen}. */
export interface Eigen<T extends DType, N extends Dim> {
  /**
   * The eigenvalues, in no set order. For real input a real one has `im === 0`, and a pair is adjacent and exactly
   * conjugate, with the positive imaginary part first.
   */
  readonly eigenvalues: Vector<ComplexOf<T>, N>;
  /** Column j is the right eigenvector of eigenvalue j. It has length 1, and its largest entry is real and positive. */
  readonly eigenvectors: Matrix<ComplexOf<T>, N, N>;
  /** Column j is the left eigenvector u of eigenvalue j, the one that multiplies as uᴴ. It is scaled in the same way. */
  readonly leftEigenvectors: Matrix<ComplexOf<T>, N, N>;
}

/** β·A·v = α·B·v and β·uᴴ·A = α·uᴴ·B, the result of {@link generalizedEigen}. */
export interface GeneralizedEigen<T extends DType, N extends Dim> extends Eigen<T, N> {
  /** The numerators of the eigenvalues, on the scale of A. */
  readonly alpha: Vector<ComplexOf<T>, N>;
  /**
   * The denominators, real and not negative, on the scale of B. A β of 0 gives the eigenvalue `Infinity + 0i`.
   * With an α of 0 too it gives NaN: the pencil is singular, and its other eigenvalues may mean nothing.
   */
  readonly beta: Vector<RealOf<T>, N>;
}

/** A = Q·S·Zᴴ and B = Q·T·Zᴴ, the result of {@link qz}. */
export interface Qz<T extends DType, N extends Dim> extends GeneralizedEigen<T, N> {
  /** The left basis, a unitary matrix. */
  readonly q: Matrix<T, N, N>;
  /** Upper triangular. For real input, a conjugate pair is a 2×2 block on the diagonal. */
  readonly s: Matrix<T, N, N>;
  /** Upper triangular, with a real diagonal that is not negative. Opposite a 2×2 block of `s` it is diagonal. */
  readonly t: Matrix<T, N, N>;
  /** The right basis, a unitary matrix. */
  readonly z: Matrix<T, N, N>;
  /**
   * Another QZ form of the pencil, with the selected eigenvalues at the top left. Both groups keep their order.
   * A conjugate pair of a real pencil moves whole if either member is selected.
   *
   * @shapes N×N and N×N give `q`, `s`, `t` and `z`, each N×N, and `eigenvalues` N×1
   * @throws `ConvergenceError` if a selected eigenvalue is too close to another for the two to be exchanged stably,
   * or cannot pass the 0/0 pair of a singular pencil.
   * @example
   * ```ts
   * import { Matrix, matrix, qz } from 'conformable';
   *
   * const form = qz(matrix([[3, 1], [0, 0.5]]), Matrix.identity(2));
   * const { eigenvalues, z, selectedCount } = form.reorder((eigenvalue) => eigenvalue.abs() < 1);
   * eigenvalues; // => [0.5+0i, 3+0i]
   * // These columns are a basis of the stable subspace.
   * z.columns(0, selectedCount).shape; // => [2, 1]
   * ```
   */
  readonly reorder: (select: EigenvalueSelector) => Qz<T, N> & Reordered;
}
