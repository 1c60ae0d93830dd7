/** Options of the statistics of a table. `Weights` is the type of a vector that may stand for the list of weights. */
export interface StatisticsOptions<Weights = never> {
  /** A sum over n rows is divided by n − `ddof`. The default, 1, suits a sample, and 0 suits a whole population. */
  readonly ddof?: number | undefined;
  /**
   * A weight from 0 up for each row, as a list or a real column vector. A weight of 3 counts a row three times, so n is
   * the sum of the weights. For weights that add up to 1, such as those of particles, pass `ddof: 0`.
   */
  readonly weights?: ArrayLike<number> | Weights | undefined;
}
