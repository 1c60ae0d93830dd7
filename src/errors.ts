// Each class sets `name` as a string, so that it survives minifying and identifies errors from another copy of the package.

/** Sizes do not agree. The message is the sentence that the compiler gives for the same mistake. */
export class ShapeError extends Error {
  /** Always `'ShapeError'`. */
  override readonly name = 'ShapeError';
}

/** A pivot is zero or no larger than its own rounding error, or an inverse would have no correct digit. */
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

/** A Cholesky factorization, or an update of one, met a pivot that is not positive. */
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

/** An iteration reached its cap before it converged. */
export class ConvergenceError extends Error {
  /** Always `'ConvergenceError'`. */
  override readonly name = 'ConvergenceError';
}

/** Text or bytes are malformed. The message gives the place and the cause. */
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
