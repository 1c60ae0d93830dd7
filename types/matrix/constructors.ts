import type { AnyMatrix } from '../aliases.js';
import type { Size } from '../bounds.js';
import type { Dim } from '../dim.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';

/** Making matrices. Sizes come first, and an optional entry type, `'f64'` by default, comes last. */
export interface MatrixFactories {
  /** A matrix of zeros. */
  zeros<R extends Dim, C extends Dim, T extends DType = 'f64'>(
    nrows: Size<'zeros', R>,
    ncols: Size<'zeros', C>,
    dtype?: T,
  ): Matrix<NoInfer<T>, R, C>;

  /** The n×n identity. */
  identity<N extends Dim, T extends DType = 'f64'>(
    n: Size<'identity', N>,
    dtype?: T,
  ): Matrix<NoInfer<T>, N, N>;
  /** A matrix with ones on its diagonal and zeros elsewhere. */
  identity<R extends Dim, C extends Dim, T extends DType = 'f64'>(
    nrows: Size<'identity', R>,
    ncols: Size<'identity', C>,
    dtype?: T,
  ): Matrix<NoInfer<T>, R, C>;

  /** The matrix whose entry (i, j) is `f(i, j)`. The calls run down each column in turn. */
  fromFn<R extends Dim, C extends Dim, T extends DType = 'f64'>(
    nrows: Size<'fromFn', R>,
    ncols: Size<'fromFn', C>,
    f: (i: number, j: number) => ScalarLike<NoInfer<T>>,
    dtype?: T,
  ): Matrix<NoInfer<T>, R, C>;

  /** Whether a value is a matrix, from this copy of the package or another. */
  isMatrix(value: unknown): value is AnyMatrix;
}
