/** Options of the factorizations that iterate. */
export interface IterationOptions {
  /**
   * The most sweeps that the whole factorization may take before it throws `ConvergenceError`.
   * The default grows with the size, and is far above what any known input needs.
   */
  readonly maxIterations?: number;
}
