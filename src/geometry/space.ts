// Geometry is worked out in double precision on plain arrays, and rounded once when it becomes a matrix.
import { productError } from '../complex/wide.js';
import { exponentOf, hypot, timesPowerOfTwo } from '../kernel/machine/float.js';
import { allocate, checkDtype, type Dense, fromPacked, plainData, positionOf, rounded } from '../matrix/index.js';
import { requireReal } from './arguments.js';

export type Tuple = readonly number[];

/** A new `'f64'` column. */
export function columnOf(entries: Tuple): Dense {
  const data = plainData(entries.length);
  // Adding 0 turns −0 into 0.
  for (let i = 0; i < entries.length; i++) data[i] = entries[i] + 0;
  return fromPacked('f64', entries.length, 1, data);
}

/** An n×n matrix of a real type, with these rows in its top left corner and zeros elsewhere, still to be rounded. */
function cornered(op: string, dtype: unknown, n: number, rows: readonly Tuple[]): Dense {
  const out = requireReal(op, allocate(checkDtype(op, dtype), n, n));
  const { data } = out;
  for (let i = 0; i < rows.length; i++) for (let j = 0; j < rows.length; j++) data[i + j * n] = rows[i][j] + 0;
  return out;
}

/** A square matrix from its rows. */
export function fromRows(op: string, dtype: unknown, rows: readonly Tuple[]): Dense {
  return rounded(cornered(op, dtype, rows.length, rows));
}

/** The transform x ↦ A·x + shift, from the rows of A. */
export function affine(op: string, dtype: unknown, rows: readonly Tuple[], shift: Tuple = []): Dense {
  const n = rows.length;
  const out = cornered(op, dtype, n + 1, rows);
  for (let i = 0; i < shift.length; i++) out.data[positionOf(out, i, n)] = shift[i] + 0;
  out.data[positionOf(out, n, n)] = 1;
  return rounded(out);
}

export function dot(a: Tuple, b: Tuple): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** a·b − c·d, right to its own last digits however much cancels. The factors must be below 1e150. */
export function differenceOfProducts(a: number, b: number, c: number, d: number): number {
  return a * b - c * d + (productError(a, b) - productError(c, d));
}

/** It stays perpendicular to both vectors when they are nearly parallel. Their entries must be below 1e150. */
export function cross(a: Tuple, b: Tuple): Tuple {
  return [
    differenceOfProducts(a[1], b[2], a[2], b[1]),
    differenceOfProducts(a[2], b[0], a[0], b[2]),
    differenceOfProducts(a[0], b[1], a[1], b[0]),
  ];
}

/** The rows of the matrix that takes u to v × u. */
export function crossRows([x, y, z]: Tuple): Tuple[] {
  return [
    [0, -z, y],
    [z, 0, -x],
    [-y, x, 0],
  ];
}

export function lengthOf(v: Tuple): number {
  return v.reduce((length, value) => hypot(length, value), 0);
}

export function largestOf(v: Tuple): number {
  return v.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

export function times(v: Tuple, factor: number): Tuple {
  return v.map((value) => value * factor);
}

/** a + factor·b. */
export function plus(a: Tuple, b: Tuple, factor: number = 1): Tuple {
  return a.map((value, i) => value + factor * b[i]);
}

export function transpose(rows: readonly Tuple[]): Tuple[] {
  return rows[0].map((_, j) => rows.map((row) => row[j]));
}

/** The vector scaled exactly, to a largest entry near 1. The zero vector has no direction, for the given cause. */
export function rescaled(op: string, v: Tuple, cause: string): Tuple {
  const largest = largestOf(v);
  if (largest === 0) throw new RangeError(`${op}: ${cause}`);
  const exponent = exponentOf(largest);
  return v.map((value) => timesPowerOfTwo(value, -exponent));
}

/** The vector scaled to length 1, or the zero vector as it is. */
export function directionOf(v: Tuple): Tuple {
  const largest = largestOf(v);
  if (largest === 0) return v;
  // With a largest entry of 1, the squares neither overflow nor vanish.
  const scaled = v.map((value) => value / largest);
  const length = Math.sqrt(dot(scaled, scaled));
  return scaled.map((value) => value / length);
}

/** The vector scaled to length 1. The zero vector has no direction, for the given cause. */
export function unit(op: string, v: Tuple, cause: string): Tuple {
  return directionOf(rescaled(op, v, cause));
}

/** The rows of the matrix that turns the plane by the angle with this cosine and sine. */
export function planarRows(cos: number, sin: number): Tuple[] {
  return [
    [cos, -sin],
    [sin, cos],
  ];
}
