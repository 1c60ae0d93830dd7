import type { DType } from '../dtype.js';
import type { Alike, SquareInLength } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Tests of shape, structure and equality. A matrix that holds NaN can pass only the tests of shape. */
export interface MatrixPredicates<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Whether there are no rows or no columns.
   *
   * @shapes R×C gives a boolean
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(0, 3).isEmpty(); // => true
   * Matrix.zeros(2, 3).isEmpty(); // => false
   * ```
   */
  isEmpty(): boolean;

  /**
   * Whether there are as many rows as columns.
   *
   * @shapes R×C gives a boolean
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 2).isSquare(); // => true
   * Matrix.zeros(2, 3).isSquare(); // => false
   * ```
   */
  isSquare(): boolean;

  /**
   * Whether every entry is within `eps` of the same entry of the identity. The matrix need not be square.
   *
   * @shapes R×C gives a boolean
   * @param eps - The default allows for rounding: 16·max(nrows, ncols) times the entry type's epsilon.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 0.001], [0, 1]]);
   * a.isIdentity(); // => false
   * a.isIdentity(0.01); // => true
   * ```
   */
  isIdentity(eps?: number): boolean;

  /**
   * Whether the matrix is square and every entry is within `eps` of its mirror image. Nothing is conjugated.
   *
   * @shapes R×C gives a boolean
   * @param eps - An absolute tolerance. The default is relative, so it allows for rounding in any units. For aᵢⱼ it is
   * 16·nrows times the entry type's epsilon, times the largest of |aᵢⱼ|, |aⱼᵢ| and √|aᵢᵢ·aⱼⱼ|. In `'i32'` it is 0.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [2, 3]]).isSymmetric(); // => true
   * matrix([[1, 2], [0, 3]]).isSymmetric(); // => false
   * ```
   */
  isSymmetric(eps?: number): boolean;

  /**
   * Whether the matrix is square and every entry is within `eps` of the conjugate of its mirror image. For real entries
   * it is `isSymmetric`.
   *
   * @shapes R×C gives a boolean
   * @param eps - An absolute tolerance. The default is that of `isSymmetric`.
   * @example
   * ```ts
   * import { complex, matrix } from 'conformable';
   *
   * const a = matrix([[1, complex(2, 1)], [complex(2, -1), 3]]);
   * a.isHermitian(); // => true
   * a.isSymmetric(); // => false
   * ```
   */
  isHermitian(eps?: number): boolean;

  /**
   * Whether the columns are orthonormal, so that Aᴴ·A is the identity. The matrix need not be square.
   *
   * @shapes R×C gives a boolean
   * @param eps - How far an entry of Aᴴ·A may be from the identity's. The default is that of `isIdentity`.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[0, 1], [1, 0]]).isOrthogonal(); // => true
   * matrix([[0, 2], [2, 0]]).isOrthogonal(); // => false
   * ```
   */
  isOrthogonal(eps?: number): boolean;

  /**
   * Whether a square matrix is orthogonal and has determinant 1: a rotation, with no reflection.
   *
   * @shapes N×N gives a boolean
   * @param eps - The tolerance, as in `isOrthogonal`.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[0, -1], [1, 0]]).isSpecialOrthogonal(); // => true
   * matrix([[0, 1], [1, 0]]).isSpecialOrthogonal(); // => false
   * ```
   */
  isSpecialOrthogonal(this: SquareInLength<'isSpecialOrthogonal', R, C>, eps?: number): boolean;

  /**
   * Whether all entries are equal by `===`, so 0 equals −0 and NaN equals nothing.
   * Shapes that turn out to differ at run time give `false`.
   *
   * @shapes R×C and R×C give a boolean
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 0]).equals(vector([1, -0])); // => true
   * vector([0.1 + 0.2]).equals(vector([0.3])); // => false
   * ```
   */
  equals<U extends DType, R2 extends Dim, C2 extends Dim>(other: Alike<'equals', T, R, C, U, R2, C2>): boolean;

  /**
   * Whether each pair of entries, a and b, is equal or within either of two tolerances. Both default to the entry
   * type's epsilon. Shapes that turn out to differ at run time give `false`.
   *
   * @shapes R×C and R×C give a boolean
   * @param eps - The absolute tolerance: a pair passes if |a − b| ≤ `eps`.
   * @param maxRelative - The relative tolerance: a pair passes if |a − b| ≤ `maxRelative`·max(|a|, |b|).
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([0.1 + 0.2]).relativeEq(vector([0.3])); // => true
   * vector([100]).relativeEq(vector([101])); // => false
   * vector([100]).relativeEq(vector([101]), 0, 0.01); // => true
   * ```
   */
  relativeEq<U extends DType, R2 extends Dim, C2 extends Dim>(
    other: Alike<'relativeEq', T, R, C, U, R2, C2>,
    eps?: number,
    maxRelative?: number,
  ): boolean;
}
