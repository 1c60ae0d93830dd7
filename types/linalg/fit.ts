import type { DType } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Dim } from '../sizes/dim.js';
import type { RankOptions } from './options.js';

/** Options of {@link fit}. `Weights` is the type of a vector that may stand for the list of weights. */
export interface FitOptions<Weights = never> extends RankOptions {
  /**
   * A weight from 0 up for each row, as a list or a real column vector. The fit minimizes Σ wᵢ·|rᵢ|², so a measurement
   * with standard deviation σ has the weight 1/σ². Only their ratios matter, and a row of weight 0 is left out.
   */
  readonly weights?: ArrayLike<number> | Weights | undefined;
  /**
   * Whether rank is judged with the columns scaled to equal length, as it is by default. With `false`, a column that is
   * tiny beside the others counts as zero, which suits columns of one unit when some may be rounding noise.
   */
  readonly scaleColumns?: boolean | undefined;
}

/** The least-squares fit of C terms to K columns of R observations. */
export interface Fit<T extends DType, R extends Dim, C extends Dim, K extends Dim> {
  /** X, the coefficients. */
  readonly solution: Matrix<T, C, K>;
  /** The number of independent columns in A. If it is below C, other coefficients fit as well. */
  readonly rank: number;
  /** B − A·X, with no weights applied. */
  readonly residuals: Matrix<T, R, K>;
}
