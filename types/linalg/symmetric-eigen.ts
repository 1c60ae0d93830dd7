import type { Vector } from '../aliases.js';
import type { DimSub } from '../sizes/arithmetic.js';
import type { Dim } from '../sizes/dim.js';
import type { DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';

/** The eigenvalues and eigenvectors of an N×N Hermitian matrix, or of a Hermitian pair (K, M). */
export interface SymmetricEigen<T extends DType, N extends Dim> {
  /** The eigenvalues: real and ascending. */
  readonly eigenvalues: Vector<RealOf<T>, N>;
  /** V, whose column k goes with eigenvalue k. For one matrix Vᴴ·V = I, and for a pair Vᴴ·M·V = I. */
  readonly eigenvectors: Matrix<T, N, N>;
}

/** The reduction A = Q·T·Qᴴ of an N×N Hermitian matrix to real tridiagonal form. */
export interface SymmetricTridiagonalization<T extends DType, N extends Dim> {
  /** Q, which is unitary. Its first column is that of the identity. */
  readonly q: Matrix<T, N, N>;
  /** T, which is symmetric and tridiagonal, with real entries. */
  readonly t: Matrix<T, N, N>;
  /** The diagonal of T. */
  readonly diagonal: Vector<RealOf<T>, N>;
  /** The entries of T beside its diagonal. */
  readonly offDiagonal: Vector<RealOf<T>, DimSub<N, 1>>;
}
