// Geometry is worked out in double precision on plain arrays, and rounded once when it becomes a matrix.
import type { DType } from '../../types/dtype.js';
import {
  allocate,
  checkDtype,
  type Dense,
  describe,
  operand,
  positionOf,
  promote,
  requireColumnOf,
  requireFloating,
  requireNotComplex,
} from '../matrix/index.js';

export type Tuple = readonly number[];

export function checkFinite(op: string, ...values: Tuple): Tuple {
  for (const value of values) {
    if (typeof value !== 'number') throw new TypeError(`${op}: ${describe(value)} is not a number`);
    if (!Number.isFinite(value)) throw new RangeError(`${op}: ${value} is not finite`);
  }
  return values;
}

function requireReal(op: string, m: Dense): Dense {
  requireFloating(op, m);
  requireNotComplex(op, m);
  return m;
}

/** The entries of a real column of n. It must be of the given type, if there is one. */
export function coordinatesOf(op: string, n: number, value: unknown, dtype?: DType): Tuple {
  const v = operand(op, value);
  promote(op, dtype ?? v.dtype, v.dtype);
  requireColumnOf(op, n, v);
  requireReal(op, v);
  const entries = [];
  for (let i = 0; i < n; i++) entries.push(v.data[positionOf(v, i, 0)]);
  return checkFinite(op, ...entries);
}

/** A square matrix from its rows. */
export function fromRows(op: string, dtype: unknown, rows: readonly Tuple[]): Dense {
  const n = rows.length;
  const out = requireReal(op, allocate(checkDtype(op, dtype), n, n));
  for (let i = 0; i < n; i++) {
    // Adding 0 turns −0 into 0.
    for (let j = 0; j < n; j++) out.data[i + j * n] = rows[i][j] + 0;
  }
  return out;
}

/** The transform x ↦ A·x + shift, from the rows of A. */
export function affine(op: string, dtype: unknown, rows: readonly Tuple[], shift?: Tuple): Dense {
  const upper = rows.map((row, i) => [...row, shift?.[i] ?? 0]);
  return fromRows(op, dtype, [...upper, [...rows.map(() => 0), 1]]);
}

export function dot(a: Tuple, b: Tuple): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export function cross(a: Tuple, b: Tuple): Tuple {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The vector scaled to length 1. One with no entry above `floor` has no direction, for the given cause. */
export function unit(op: string, v: Tuple, cause: string, floor: number = 0): Tuple {
  const largest = Math.max(...v.map(Math.abs));
  if (largest <= floor) throw new RangeError(`${op}: ${cause}`);
  // With a largest entry of 1, the squares neither overflow nor vanish.
  const scaled = v.map((value) => value / largest);
  const length = Math.sqrt(dot(scaled, scaled));
  return scaled.map((value) => value / length);
}
