import type { Vector } from '../aliases.js';
import type { DimMin, DimSub } from '../sizes/arithmetic.js';
import type { Dim } from '../sizes/dim.js';
import type { DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { FullOptions, InnerDim, IterationOptions } from './options.js';

/** Options of {@link svd}. */
export interface SvdOptions<Full extends boolean = boolean> extends FullOptions<Full>, IterationOptions {}

/** The singular value decomposition A = U·Σ·Vᴴ of an R×C matrix. It is thin unless `Full` is true. */
export interface Svd<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false> {
  /** U, whose orthonormal columns are the left singular vectors. It is R×min(R, C), or R×R if full. */
  readonly u: Matrix<T, R, InnerDim<Full, R, DimMin<R, C>>>;
  /** The diagonal of Σ: real, not negative, and descending. */
  readonly singularValues: Vector<RealOf<T>, DimMin<R, C>>;
  /** Vᴴ, whose orthonormal rows are the adjoints of the right singular vectors. It is min(R, C)×C, or C×C if full. */
  readonly vh: Matrix<T, InnerDim<Full, C, DimMin<R, C>>, C>;
}

/** The reduction A = U·B·Vᴴ of an R×C matrix to real bidiagonal form. It is thin unless `Full` is true. */
export interface Bidiagonalization<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false> {
  /** U, with orthonormal columns. It is R×min(R, C), or R×R if full. */
  readonly u: Matrix<T, R, InnerDim<Full, R, DimMin<R, C>>>;
  /** B, whose entries are real. It is upper bidiagonal if R ≥ C and lower bidiagonal otherwise; square, or R×C if full. */
  readonly b: Matrix<T, InnerDim<Full, R, DimMin<R, C>>, InnerDim<Full, C, DimMin<R, C>>>;
  /** Vᴴ, with orthonormal rows. It is min(R, C)×C, or C×C if full. */
  readonly vh: Matrix<T, InnerDim<Full, C, DimMin<R, C>>, C>;
  /** The diagonal of B. */
  readonly diagonal: Vector<RealOf<T>, DimMin<R, C>>;
  /** The entries of B beside its diagonal. */
  readonly offDiagonal: Vector<RealOf<T>, DimSub<DimMin<R, C>, 1>>;
}
