// Checks of the arguments that geometry takes.
import type { DType } from '../../types/dtype.js';
import {
  type Dense,
  describe,
  isDense,
  operand,
  positionOf,
  promote,
  refuseEntry,
  requireColumnOf,
  requireFloating,
  requireNotComplex,
} from '../matrix/index.js';
import { isFraction, refuseForeignCall } from '../surplus.js';

export function checkNumber(op: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : refuseNumber(op, value);
}

function refuseNumber(op: string, value: unknown): never {
  if (typeof value === 'number') throw new RangeError(`${op}: ${value} is not finite`);
  throw new TypeError(`${op}: ${describe(value)} is not a number`);
}

export function checkFinite(op: string, ...values: readonly number[]): readonly number[] {
  for (const value of values) checkNumber(op, value);
  return values;
}

/** Other libraries follow the vectors with another, an angle or an entry type. Naming their own type again drops nothing. */
export function refuseAfterVectors(
  op: string,
  args: ArrayLike<unknown>,
  count: number,
  dtype: DType,
  instead: string,
): void {
  refuseForeignCall(op, args, count, (value) => typeof value === 'string' && value !== dtype, 'cast() on the result');
  refuseForeignCall(op, args, count, (value) => isDense(value) || isFraction(value), instead);
}

export function requireReal(op: string, m: Dense): Dense {
  requireFloating(op, m);
  requireNotComplex(op, m);
  return m;
}

/** Entry (i, j) of a real matrix, which must be finite. */
export function finiteEntry(op: string, m: Dense, i: number, j: number): number {
  const value = m.data[positionOf(m, i, j)];
  return Number.isFinite(value) ? value : refuseEntry(op, i, j, value);
}

/** The entries of a real column of n. It must be of the given type, if there is one. */
export function coordinatesOf(op: string, n: number, value: unknown, dtype?: DType): readonly number[] {
  const v = operand(op, value);
  promote(op, dtype ?? v.dtype, v.dtype);
  requireColumnOf(op, n, v);
  requireReal(op, v);
  const entries = [];
  for (let i = 0; i < n; i++) entries.push(finiteEntry(op, v, i, 0));
  return entries;
}

/** One factor, or a vector of them. */
export function isScale(value: unknown): boolean {
  return typeof value === 'number' || isDense(value);
}
