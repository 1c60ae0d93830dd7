// Each class sets `name` as a string, so that it survives minifying and identifies errors from another copy of the package.

/**
 * Sizes do not agree. The message is the sentence that the compiler gives for the same mistake.
 *
 * @example
 * ```ts
 * import { Matrix, ShapeError, vector } from 'conformable';
 *
 * let message;
 * try {
 *   Matrix.identity(2).toDynamic().mul(vector([1, 2, 3]));
 * } catch (error) {
 *   if (error instanceof ShapeError) message = error.message;
 * }
 * message; // => 'mul: cannot multiply 2×2 by 3×1'
 * ```
 */
export class ShapeError extends Error {
  /** Always `'ShapeError'`. */
  override readonly name = 'ShapeError';
}

/**
 * A pivot is zero or no larger than its own rounding error, or an inverse would have no correct digit.
 *
 * @example
 * ```ts
 * import { matrix, SingularMatrixError, vector } from 'conformable';
 *
 * let pivot;
 * try {
 *   matrix([[1, 2], [2, 4]]).solve(vector([1, 1]));
 * } catch (error) {
 *   if (error instanceof SingularMatrixError) pivot = error.pivot;
 * }
 * pivot; // => 1
 * ```
 */
export class SingularMatrixError extends Error {
  /** Always `'SingularMatrixError'`. */
  override readonly name = 'SingularMatrixError';
  /** The index of the first such pivot, from 0, or of the last pivot if only the inverse is at fault. */
  readonly pivot: number;

  /** Takes the message and the index of the pivot. */
  constructor(message: string, pivot: number) {
    super(message);
    this.pivot = pivot;
  }
}

/**
 * A Cholesky factorization, or an update of one, met a pivot that is not positive.
 *
 * @example
 * ```ts
 * import { cholesky, matrix, NotPositiveDefiniteError } from 'conformable';
 *
 * let pivot;
 * try {
 *   cholesky(matrix([[1, 2], [2, 1]]));
 * } catch (error) {
 *   if (error instanceof NotPositiveDefiniteError) pivot = error.pivot;
 * }
 * pivot; // => 1
 * ```
 */
export class NotPositiveDefiniteError extends Error {
  /** Always `'NotPositiveDefiniteError'`. */
  override readonly name = 'NotPositiveDefiniteError';
  /** The index of the first such pivot, from 0. */
  readonly pivot: number;

  /** Takes the message and the index of the pivot. */
  constructor(message: string, pivot: number) {
    super(message);
    this.pivot = pivot;
  }
}

/**
 * An iteration reached its cap before it converged.
 *
 * @example
 * ```ts
 * import { ConvergenceError, eigen, matrix } from 'conformable';
 *
 * let gaveUp = false;
 * try {
 *   eigen(matrix([[1, 2, 3], [4, 5, 6], [7, 8, 10]]), { maxIterations: 1 });
 * } catch (error) {
 *   gaveUp = error instanceof ConvergenceError;
 * }
 * gaveUp; // => true
 * ```
 */
export class ConvergenceError extends Error {
  /** Always `'ConvergenceError'`. */
  override readonly name = 'ConvergenceError';
}

/**
 * Text or bytes are malformed. The message gives the place and the cause.
 *
 * @example
 * ```ts
 * import { ParseError } from 'conformable';
 * import { readMatrixMarket } from 'conformable/io';
 *
 * let line;
 * try {
 *   readMatrixMarket('%%MatrixMarket matrix array real general\n1 1\nseven\n');
 * } catch (error) {
 *   if (error instanceof ParseError) line = error.line;
 * }
 * line; // => 3
 * ```
 */
export class ParseError extends Error {
  /** Always `'ParseError'`. */
  override readonly name = 'ParseError';
  /** The line of the fault, from 1, where the input has lines. */
  readonly line: number | undefined;
  /** The offset of the fault, from 0, in bytes or in the characters of a string. */
  readonly offset: number | undefined;

  /** Takes the message and the place of the fault. */
  constructor(message: string, place: { readonly line?: number; readonly offset?: number } = {}) {
    super(message);
    this.line = place.line;
    this.offset = place.offset;
  }
}
