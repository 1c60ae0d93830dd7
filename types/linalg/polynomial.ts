import type { AnyMatrix, Vector } from '../aliases.js';
import type { ComplexOf, DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Blocks, SharedSize } from '../matrix/stacking.js';
import type { Floating, Mismatch, SameShape, Square } from '../rules/constraints.js';
import type { Mixable, Promote } from '../rules/mixing.js';
import type { DimMul } from '../sizes/arithmetic.js';
import type { Dim, Dynamic } from '../sizes/dim.js';

/** One less than the number of coefficients. */
export type DegreeOf<X extends Blocks> = X extends readonly [AnyMatrix, ...infer Rest] ? Rest['length'] : Dynamic;

/** The size that all the coefficients share. */
export type OrderOf<X extends Blocks> = SharedSize<X, 'nrows'> & SharedSize<X, 'ncols'>;

/** Coefficient A is square, and fits with others of type T and size N. */
export type FitsPolynomial<A extends AnyMatrix, T extends DType, N extends Dim, Ok> = Mixable<
  'polynomialEigen',
  T,
  A['dtype'],
  SameShape<'polynomialEigen', N, N, A['nrows'], A['ncols'], Square<'polynomialEigen', A['nrows'], A['ncols'], Ok>>
>;

/** All of X fit with coefficients of type T and size N. */
export type AllFitPolynomial<X extends Blocks, T extends DType, N extends Dim> = X extends readonly []
  ? unknown
  : X extends readonly [infer A extends AnyMatrix, ...infer Rest extends Blocks]
    ? FitsPolynomial<A, T, N, AllFitPolynomial<Rest, Promote<T, A['dtype']>, N & A['nrows'] & A['ncols']>>
    : FitsPolynomial<X[number], T, N, unknown>;

/** There is a coefficient, and all are square, of one size, and of floating-point types that mix. */
export type FormsPolynomial<X extends Blocks, First extends AnyMatrix = X[0]> = X extends readonly []
  ? Mismatch<'polynomialEigen: needs at least one coefficient'>
  : Floating<
      'polynomialEigen',
      First['dtype'],
      Square<
        'polynomialEigen',
        First['nrows'],
        First['ncols'],
        AllFitPolynomial<X, First['dtype'], First['nrows'] & First['ncols']>
      >
    >;

/** P(λ)·v = 0 and uᴴ·P(λ) = 0 for an N×N polynomial of degree D, the result of {@link polynomialEigen}. */
export interface PolynomialEigen<T extends DType, N extends Dim, D extends Dim> {
  /**
   * The eigenvalues by rising modulus. For real input a pair is adjacent and exactly conjugate, with the positive
   * imaginary part first. NaN comes last, and means that the polynomial is singular, so the others may mean nothing.
   */
  readonly eigenvalues: Vector<ComplexOf<T>, DimMul<N, D>>;
  /** Column j is the right eigenvector of eigenvalue j. It has length 1, and its largest entry is real and positive. */
  readonly eigenvectors: Matrix<ComplexOf<T>, N, DimMul<N, D>>;
  /** Column j is the left eigenvector u of eigenvalue j, the one that multiplies as uᴴ. It is scaled in the same way. */
  readonly leftEigenvectors: Matrix<ComplexOf<T>, N, DimMul<N, D>>;
  /** The numerators of the eigenvalues. Each pair is scaled so that the larger of α and β is about 1. */
  readonly alpha: Vector<ComplexOf<T>, DimMul<N, D>>;
  /** The denominators, real and not negative. A β of 0 gives `Infinity + 0i`, or with an α of 0 too, NaN. */
  readonly beta: Vector<RealOf<T>, DimMul<N, D>>;
}
