import type { Dim, Dynamic } from '../sizes/dim.js';

/** Options of the factorizations that iterate. */
export interface IterationOptions {
  /**
   * The most sweeps that the whole factorization may take before it throws `ConvergenceError`.
   * The default grows with the size, and is far above what any known input needs.
   */
  readonly maxIterations?: number | undefined;
}

/** The option that chooses between thin and square factors. */
export interface FullOptions<Full extends boolean = boolean> {
  /** Whether to complete the orthonormal factors to square ones. By default they are thin, with min(R, C) vectors. */
  readonly full?: Full | undefined;
}

/** A size that depends on the option `full`. It is {@link Dynamic} if the option is known only as a `boolean`. */
export type InnerDim<Full extends boolean, IfFull extends Dim, IfThin extends Dim> = [Full] extends [false]
  ? IfThin
  : [Full] extends [true]
    ? IfFull
    : Dynamic;

/** The option that decides which singular values count as zero. */
export interface RankOptions {
  /**
   * A singular value counts as zero if it is no more than this fraction of the largest.
   * The default is max(R, C)·eps, with the eps of the matrix's own precision. In single precision the factor is at
   * most 4·√min(R, C), since the factorization is in double and only the rounding of the entries counts.
   */
  readonly tolerance?: number | undefined;
}

/** Options of the functions that cut off the singular values of an SVD. */
export interface CutoffOptions extends RankOptions, IterationOptions {}
