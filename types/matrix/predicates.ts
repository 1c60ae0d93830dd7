import type { DType } from '../dtype.js';
import type { Alike, SquareInLength } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Tests of shape, structure and equality. A matrix that holds NaN passes none but those of shape. */
export interface MatrixPredicates<T extends DType, R extends Dim, C extends Dim> {
  /** Whether there are no rows or no columns. */
  isEmpty(): boolean;

  /** Whether there are as many rows as columns. */
  isSquare(): boolean;

  /**
   * Whether every entry is within `eps` of the identity's, which need not be square.
   * The default allows for rounding: 16·max(nrows, ncols) times the entry type's epsilon.
   */
  isIdentity(eps?: number): boolean;

  /**
   * Whether the matrix is square and every entry is within `eps` of its mirror image. Nothing is conjugated.
   * The default allows for rounding, in any units: 16·n times the entry type's epsilon, relative to the two entries or
   * to √|aᵢᵢ·aⱼⱼ|, whichever is larger. In `'i32'` it is 0.
   */
  isSymmetric(eps?: number): boolean;

  /** As `isSymmetric`, with the mirror image conjugated. For real entries the two are the same. */
  isHermitian(eps?: number): boolean;

  /** Whether the columns are orthonormal: Aᴴ·A is the identity to within `eps`, whose default is that of `isIdentity`. */
  isOrthogonal(eps?: number): boolean;

  /** Whether a square matrix is orthogonal to within `eps` and has determinant 1: a rotation, with no reflection. */
  isSpecialOrthogonal(this: SquareInLength<'isSpecialOrthogonal', R, C>, eps?: number): boolean;

  /**
   * Whether all entries are equal by `===`, so 0 equals −0 and NaN equals nothing.
   * Shapes that turn out to differ at run time give `false`.
   */
  equals<U extends DType, R2 extends Dim, C2 extends Dim>(other: Alike<'equals', T, R, C, U, R2, C2>): boolean;

  /**
   * Whether each pair of entries is equal, or has |a − b| at most `eps` or at most `maxRelative`·max(|a|, |b|).
   * Both default to the entry type's epsilon. Shapes that turn out to differ at run time give `false`.
   */
  relativeEq<U extends DType, R2 extends Dim, C2 extends Dim>(
    other: Alike<'relativeEq', T, R, C, U, R2, C2>,
    eps?: number,
    maxRelative?: number,
  ): boolean;
}
