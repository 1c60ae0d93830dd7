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
   * @shapes The sizes R and C give R×C
   * @example
   * ```ts
   * import { seededRandom } from 'conformable';
   *
   * const draws = seededRandom(1).uniform(100, 100, 'f32'); // Matrix<'f32', 100, 100>
   * draws.mean(); // => 0.501…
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
   * @shapes The sizes R and C give R×C
   * @example
   * ```ts
   * import { seededRandom } from 'conformable';
   *
   * const draws = seededRandom(1).normal(100, 100); // Matrix<'f64', 100, 100>
   * draws.mean(); // => -0.019…
   * draws.variance(); // => 1.013…
   * ```
   */
  normal<R extends Dim, C extends Dim, T extends FloatType | undefined = 'f64'>(
    this: void,
    nrows: Size<'normal', R>,
    ncols: Size<'normal', C>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;
}
