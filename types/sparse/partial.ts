import type { Vector } from '../aliases.js';
import type { ComplexLike } from '../complex.js';
import type { ComplexOf, DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Check, IsAtMost, SizeWith } from '../rules/bounds.js';
import type { Floating, Mismatch, SameShape, Square } from '../rules/constraints.js';
import type { Mixable, Promote } from '../rules/mixing.js';
import type { Agreed } from '../sizes/agreement.js';
import type { Dim, SizeText } from '../sizes/dim.js';
import type { DenseOrSparse } from './matrix.js';

/** Options of the functions that find a few eigenvalues or singular values. */
export interface PartialOptions {
  /**
   * The largest residual that a pair may have, relative to the terms whose sum it is. The default is 1e-12, which is
   * also the least. In single precision the default is 1e-7.
   */
  readonly tolerance?: number | undefined;
  /** The most times that the Krylov basis may be extended before a `ConvergenceError`, 3,000 by default. */
  readonly maxIterations?: number | undefined;
}

/** Options of the functions that find a few eigenvalues. */
export interface PartialEigenOptions<Near = number | ComplexLike> extends PartialOptions {
  /** Finds the eigenvalues nearest to this, nearest first. Without it they are the largest in modulus, largest first. */
  readonly near?: Near | undefined;
}

/** The option that makes an R×C matrix of T the first of a pencil. */
export interface PencilOption<
  Op extends string,
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> {
  /** The B of A·v = λ·B·v, dense or sparse. By default it is the identity. */
  readonly b?:
    | Mixable<
        Op,
        T,
        U,
        SameShape<Op, Agreed<R, C>, Agreed<R, C>, R2, C2, DenseOrSparse<U, R2, C2>>,
        [Agreed<R, C>, Agreed<R, C>]
      >
    | undefined;
}

/** A number K of pairs, out of N. */
export type PairCount<Op extends string, K extends Dim, N extends Dim> = SizeWith<
  Op,
  K,
  Check<IsAtMost<K, N>, `${Op}: count ${K} is more than the ${SizeText<N>} that there are`>
>;

/** K eigenpairs of an N×N Hermitian matrix or pair. */
export interface PartialSymmetricEigen<T extends DType, N extends Dim, K extends Dim> {
  /** The eigenvalues, each as often as it occurs. */
  readonly eigenvalues: Vector<RealOf<T>, K>;
  /** V, whose column k goes with eigenvalue k, and Vᴴ·B·V = I. */
  readonly eigenvectors: Matrix<T, N, K>;
}

/** K eigenpairs of an N×N matrix, pencil or polynomial. */
export interface PartialEigen<T extends DType, N extends Dim, K extends Dim> {
  /** The eigenvalues, each as often as it occurs. Of two that are equally near, the one with more imaginary part is first. */
  readonly eigenvalues: Vector<ComplexOf<T>, K>;
  /** Column k is the eigenvector of eigenvalue k. It has length 1, and its largest entry is real and positive. */
  readonly eigenvectors: Matrix<ComplexOf<T>, N, K>;
}

/** The K largest singular values of an R×C matrix, with their vectors: A·V = U·Σ. */
export interface PartialSvd<T extends DType, R extends Dim, C extends Dim, K extends Dim> {
  /** U, whose orthonormal columns are the left singular vectors. */
  readonly u: Matrix<T, R, K>;
  /** The diagonal of Σ: real, not negative, and descending. */
  readonly singularValues: Vector<RealOf<T>, K>;
  /** Vᴴ, whose orthonormal rows are the adjoints of the right singular vectors. */
  readonly vh: Matrix<T, K, C>;
}

/** The coefficients of a polynomial, each dense or sparse. */
export type Coefficients = readonly DenseOrSparse<DType, Dim, Dim>[];

/** The size that the coefficients share, where N is that of those before them. */
export type CoefficientSize<X extends Coefficients, N extends Dim = X[0]['nrows']> = X extends readonly []
  ? N
  : X extends readonly [infer A extends Coefficients[number], ...infer Rest extends Coefficients]
    ? CoefficientSize<Rest, Agreed<N, Agreed<A['nrows'], A['ncols']>>>
    : Agreed<N, X[number]['ncols']>;

/** Coefficient A is square, and fits with others of type T and size N. */
export type CoefficientFits<
  A extends Coefficients[number],
  T extends DType,
  N extends Dim,
  Ok,
  Op extends string = 'partialPolynomialEigen',
> = Floating<
  Op,
  A['dtype'],
  Square<Op, A['nrows'], A['ncols'], Mixable<Op, T, A['dtype'], SameShape<Op, N, N, A['nrows'], A['ncols'], Ok>>>
>;

/** All of X fit with coefficients of type T and size N. */
export type CoefficientsFit<
  X extends Coefficients,
  T extends DType = X[0]['dtype'],
  N extends Dim = X[0]['nrows'],
> = X extends readonly []
  ? unknown
  : X extends readonly [infer A extends Coefficients[number], ...infer Rest extends Coefficients]
    ? CoefficientFits<A, T, N, CoefficientsFit<Rest, Promote<T, A['dtype']>, N & A['nrows'] & A['ncols']>>
    : CoefficientFits<X[number], T, N, unknown>;

/** There is a coefficient, and all fit. */
export type FormsPartialPolynomial<X extends Coefficients> = X extends readonly []
  ? Mismatch<'partialPolynomialEigen: needs at least one coefficient'>
  : CoefficientsFit<X>;
