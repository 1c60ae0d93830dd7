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

/** Norms and distances, with the entries as one long vector. A NaN entry gives NaN, and an empty matrix gives 0. */
export interface MatrixNorms<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The Euclidean norm of a vector, or the Frobenius norm of a matrix. It neither overflows nor underflows on the way.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * vector([3, 4]).norm(); // => 5
   * matrix([[1, 2], [2, 4]]).norm(); // => 5
   * ```
   */
  norm(this: Floating<'norm', T>): number;

  /**
   * The Euclidean norm of each column, as a row. Nothing overflows or underflows on the way.
   *
   * @shapes R×C gives 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[3, 0], [4, 2]]).columnNorms(); // => [[5, 2]]
   * ```
   */
  columnNorms(this: Floating<'columnNorms', T>): Matrix<RealOf<T>, 1, C>;

  /**
   * The Euclidean norm of each row, as a column. Nothing overflows or underflows on the way.
   *
   * @shapes R×C gives R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[3, 4], [0, 2]]).rowNorms(); // => [5, 2]
   * ```
   */
  rowNorms(this: Floating<'rowNorms', T>): Matrix<RealOf<T>, R, 1>;

  /**
   * The sum of |x|² over the entries.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([3, 4]).normSquared(); // => 25
   * ```
   */
  normSquared(this: Floating<'normSquared', T>): number;

  /**
   * (Σ|x|ᵖ)^(1/p) over the entries, for p from 1 to Infinity. For a matrix this is not the operator norm.
   * Unless p is 1, 2 or Infinity, the last bits depend on the engine's `Math.pow`.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([3, -4]).lpNorm(1); // => 7
   * vector([3, -4]).lpNorm(Infinity); // => 4
   * ```
   */
  lpNorm<P extends number>(this: Floating<'lpNorm', T>, p: Exponent<P>): number;

  /**
   * The given norm of this matrix.
   *
   * @shapes R×C gives a number
   * @param norm - `'euclidean'`, `'uniform'` for the largest absolute value, `{ p }` for an Lp norm, or a function.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, -2], [3, 4]]);
   * a.applyNorm('uniform'); // => 4
   * a.applyNorm({ p: 1 }); // => 10
   * a.applyNorm((m) => m.abs().rowSum().max()); // => 6
   * ```
   */
  applyNorm(this: Floating<'applyNorm', T>, norm: Norm<T, R, C>): number;

  /**
   * The Euclidean distance to `rhs`, ‖A − B‖.
   *
   * @shapes R×C and R×C give a number
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 1]).metricDistance(vector([4, 5])); // => 5
   * ```
   */
  metricDistance<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'metricDistance', T>,
    rhs: Alike<'metricDistance', T, R, C, U, R2, C2>,
  ): number;

  /**
   * The given norm of A − B.
   *
   * @shapes R×C and R×C give a number
   * @param norm - Any norm that `applyNorm` takes.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 1]).applyMetricDistance(vector([4, 5]), { p: 1 }); // => 7
   * ```
   */
  applyMetricDistance<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Floating<'applyMetricDistance', T>,
    rhs: Alike<'applyMetricDistance', T, R, C, U, R2, C2>,
    norm: Norm<Promote<T, U>, R, C>,
  ): number;

  /**
   * The matrix divided by its Euclidean norm.
   * A matrix of zeros gives NaN, as 0/0 does: `tryNormalize` guards against that.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([3, 4]).normalize(); // => [0.6, 0.8]
   * ```
   */
  normalize(this: Floating<'normalize', T>): Matrix<T, R, C>;

  /**
   * Divides the matrix by its Euclidean norm, and returns that norm.
   *
   * @shapes R×C is updated in place, and gives a number
   */
  normalizeMut(this: Floating<'normalizeMut', T, Mutable<'normalizeMut'>>): number;

  /**
   * The matrix divided by its Euclidean norm, or `undefined` if that norm is too small or NaN.
   *
   * @shapes R×C gives R×C or `undefined`
   * @param minNorm - The norm must be greater than this, which is 0 by default.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([3, 4]).tryNormalize(); // => [0.6, 0.8]
   * vector([0, 0]).tryNormalize(); // => undefined
   * ```
   */
  tryNormalize(this: Floating<'tryNormalize', T>, minNorm?: number): Matrix<T, R, C> | undefined;

  /**
   * As `normalizeMut`, but if the norm is too small or NaN, it changes nothing and gives `undefined`.
   *
   * @shapes R×C is updated in place, and gives a number or `undefined`
   * @param minNorm - The norm must be greater than this, which is 0 by default.
   */
  tryNormalizeMut(
    this: Floating<'tryNormalizeMut', T, Mutable<'tryNormalizeMut'>>,
    minNorm?: number,
  ): number | undefined;
}
