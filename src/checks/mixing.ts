// The run-time twins of the rules on entry types, with the same sentences.
import type { DType } from '../../types/dtype.js';
import type { Dense } from '../storage/dense.js';
import { DTYPES, realOf, widthOf } from '../storage/dtype.js';
import { describe } from './values.js';

/** Gives the list's own string, so that later comparisons are by identity. */
export function checkDtype(op: string, dtype: unknown = 'f64'): DType {
  const known = DTYPES[DTYPES.indexOf(dtype as DType)];
  if (known) return known;
  throw new TypeError(`${op}: ${describe(dtype)} is not one of ${DTYPES.join(', ')}`);
}

/** The type of a result whose operands have these types. */
export function promote(op: string, a: DType, b: DType): DType {
  if (a === b || b === realOf(a)) return a;
  if (a === realOf(b)) return b;
  throw new TypeError(`${op}: ${a} and ${b} do not mix; use cast()`);
}

export function requireStorable(op: string, target: DType, source: DType): void {
  if (source !== target && source !== realOf(target)) {
    throw new TypeError(`${op}: cannot store ${source} in ${target}; use cast()`);
  }
}

export function requireFloating(op: string, m: Pick<Dense, 'dtype'>): void {
  if (m.dtype === 'i32') throw new TypeError(`${op}: needs floating-point entries, not i32; use cast()`);
}

export function requireNotComplex(op: string, m: Pick<Dense, 'dtype'>): void {
  if (widthOf(m.dtype) === 2) throw new TypeError(`${op}: needs real entries, not ${m.dtype}`);
}
