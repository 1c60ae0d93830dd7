import { Matrix } from 'conformable';

/** A comparator for `toEqualMatrix`, relative to the norm. */
export const within = (tol) => ({ comp: 'norm', tol });

export const diag = (...values) => Matrix.fromFn(values.length, values.length, (i, j) => (i === j ? values[i] : 0));

/** A copy times 2ᵉ, in two steps so that the factor itself stays in range. */
export function shifted(a, exponent) {
  const copy = a.cast(a.dtype);
  const parts = copy.asSlice();
  for (let k = 0; k < parts.length; k++) parts[k] = parts[k] * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
  return copy;
}

export const shapeOf = (a) => [a.nrows, a.ncols];
