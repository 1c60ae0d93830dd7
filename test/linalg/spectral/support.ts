import { Matrix } from 'conformable';
import { expect } from 'vitest';

export const entries = (a) => Array.from(a.asSlice());
export const shapeOf = (a) => `${a.dtype} ${a.nrows}×${a.ncols}`;

/** The upper bidiagonal matrix with these entries on and above the diagonal. */
export const banded = (n, on, above) => Matrix.fromFn(n, n, (i, j) => (i === j ? on(i) : j === i + 1 ? above(i) : 0));

/** The symmetric tridiagonal matrix with these entries on and beside the diagonal. */
export function tridiagonal(n, on, beside) {
  const upper = banded(n, on, beside);
  return Matrix.fromFn(n, n, (i, j) => upper.get(Math.min(i, j), Math.max(i, j)));
}

/** Expects each entry to be within this many eps of the wanted one, relative to that one. */
export function expectRelative(found, wanted, multiple) {
  expect(found.nrows).toBe(wanted.length);
  entries(found).forEach((x, k) => {
    expect(Math.abs(x - wanted[k]), `entry ${k}`).toBeLessThanOrEqual(multiple * Number.EPSILON * Math.abs(wanted[k]));
  });
}
