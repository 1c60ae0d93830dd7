/** Options of the statistics of a table. */
export interface StatisticsOptions {
  /** A sum over n rows is divided by n − `ddof`. The default, 1, suits a sample, and 0 suits a whole population. */
  readonly ddof?: number | undefined;
}
