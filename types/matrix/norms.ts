import type { MatrixView } from '../aliases.js';
import type { DType, RealOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Check, Unnamed } from '../rules/bounds.js';
import type { Alike, Floating, Mutable } from '../rules/constraints.js';
import type { Promote } from '../rules/mixing.js';
import type { Dim, Dynamic } from '../sizes/dim.js';

/**
 * A way to measure a matrix as one long vector: `'euclidean'`, `'uniform'` for the largest absolute value, `{ p }` for
 * an Lp norm, or a function of your own.
 */
export type Norm<T extends DType = 'f64', R extends Dim = Dynamic, C extends Dim = Dynamic> =
  'euclidean' | 'uniform' | { readonly p: number } | ((m: MatrixView<T, R, C>) => number);

/** The p of an Lp norm. */
export type Exponent<P extends number> = Unnamed<
  'lpNorm',
  P &
    Check<
      P extends unknown ? (`${P}` extends `-${string}` | `0${string}` | `${string}e-${string}` ? 'bad' : 'ok') : never,
      `lpNorm: p must be at least 1, not ${P}`
    >
>;

/** Norms and distances. Each treats its entries as one long vector, is NaN if one of them is, and is 0 if there are none. */
export interface MatrixNorms<T extends DType, R extends Dim, C extends Dim> {
  /** The Euclidean norm of a vector, or the Frobenius norm of a matrix. It neither overflows nor underflows on the way. */
  norm(this: Floating<'norm', T>): number;

  /**
   * The Euclidean norm of each column, as a row. Each neither overflows nor underflows on the way.
   *
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[3, 0], [4, 2]]).columnNorms().toArray(); // [[5, 2]]
   * ```
   */
  columnNorms(this: Floating<'columnNorms', T>): Matrix<RealOf<T>, 1, C>;

  /**
   * The Euclidean norm of each row, as a column. Each neither overflows nor underflows on the way.
   *
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[3, 4], [0, 2]]).rowNorms().toArray(); // [[5], [2]]
   * ```
   */
  rowNorms(this: Floating<'rowNorms', T>): Matrix<RealOf<T>, R, 1>;

  /** The sum of |x|² over the entries. */
  normSquared(this: Floating<'normSquared', T>): number;

  /**
   * (Σ|x|ᵖ)^(1/p) over the entries, for p from 1 to Infinity. For a matrix this is not the operator norm.
   * Unless p is 1, 2 or Infinity, the last bits depend on the engine's `Math.pow`.
   */
  lpNorm<P extends number>(this: Floating<'lpNorm', T>, p: Exponent<P>): number;

  /**
   * The given norm of this matrix.
   *
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, -2], [3, 4]]);
   * a.applyNorm('uniform'); // 4
   * a.applyNorm({ p: 1 }); // 10
   * a.applyNorm((m) => m.abs().rowSum().max()); // 6, the operator 1-norm
   * ```
   */
  applyNorm(this: Floating<'applyNorm', T>, norm: Norm<T, R, C>): number;

  /** The Euclidean distance to `rhs`, ‖A − B‖. */
  metricDistance<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'metricDistance', T>,
    rhs: Alike<'metricDistance', T, R, C, U, R2, C2>,
  ): number;

  /** The given norm of A − B. */
  applyMetricDistance<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'applyMetricDistance', T>,
    rhs: Alike<'applyMetricDistance', T, R, C, U, R2, C2>,
    norm: Norm<Promote<T, U>, R, C>,
  ): number;

  /** The matrix divided by its Euclidean norm. Zeros give NaN, as 0/0 does: `tryNormalize` guards against that. */
  normalize(this: Floating<'normalize', T>): Matrix<T, R, C>;

  /** Divides the matrix by its Euclidean norm, and returns that norm. */
  normalizeMut(this: Floating<'normalizeMut', T, Mutable<'normalizeMut'>>): number;

  /** The matrix divided by its norm, or `undefined` unless that is greater than `minNorm`, which is 0 by default. */
  tryNormalize(this: Floating<'tryNormalize', T>, minNorm?: number): Matrix<T, R, C> | undefined;

  /** As `normalizeMut`, but changes nothing and gives `undefined` unless the norm is greater than `minNorm`, or 0. */
  tryNormalizeMut(
    this: Floating<'tryNormalizeMut', T, Mutable<'tryNormalizeMut'>>,
    minNorm?: number,
  ): number | undefined;
}
