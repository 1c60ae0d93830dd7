import type { DType, FloatType } from './dtype.js';
import type { Matrix } from './matrix.js';
import type { Size } from './rules/bounds.js';
import type { DTypeArgument, DTypeOr } from './rules/optional.js';
import type { Dim } from './sizes/dim.js';

/** The result of {@link seededRandom}. Each call goes on from the last, and fills each column in turn. */
export interface RandomSource {
  /**
   * A matrix whose entries, or their real and imaginary parts, are uniform in [0, 1). An `'i32'` entry is any 32 bits.
   *
   * @example
   * ```ts
   * import { seededRandom } from 'conformable';
   *
   * seededRandom(1).uniform(2, 3, 'f32'); // Matrix<'f32', 2, 3>
   * ```
   */
  uniform<R extends Dim, C extends Dim, T extends DType | undefined = 'f64'>(
    this: void,
    nrows: Size<'uniform', R>,
    ncols: Size<'uniform', C>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * A matrix of independent normal entries, with mean 0 and variance 1. Each part of a complex entry has variance ½.
   *
   * @example
   * ```ts
   * import { cholesky, matrix, seededRandom } from 'conformable';
   *
   * const { l } = cholesky(matrix([[4, 1], [1, 2]]));
   * l.mul(seededRandom(1).normal(2, 100)); // 100 draws with that covariance
   * ```
   */
  normal<R extends Dim, C extends Dim, T extends FloatType | undefined = 'f64'>(
    this: void,
    nrows: Size<'normal', R>,
    ncols: Size<'normal', C>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;
}
