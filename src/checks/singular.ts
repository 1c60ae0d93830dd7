// The error for a matrix that cannot be divided by.
import { SingularMatrixError } from '../errors.js';

/** Throws unless the index of the first negligible pivot is −1. */
export function requireRegular(op: string, pivot: number): void {
  if (pivot >= 0) throw singularAt(op, pivot);
}

export function singularAt(op: string, pivot: number): SingularMatrixError {
  return new SingularMatrixError(`${op}: the matrix is singular at pivot ${pivot}`, pivot);
}
