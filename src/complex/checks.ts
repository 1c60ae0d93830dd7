// Each check returns at once when it holds, and is small enough to be inlined.
import type { ComplexLike } from '../../types/complex.js';
import { isNumber, refuseForeignCall } from '../surplus.js';

export function refuse(op: string, expected: string, value: unknown): never {
  throw new TypeError(`${op}: expected ${expected}, got ${value === null ? 'null' : typeof value}`);
}

export function isComplexLike(value: unknown): value is ComplexLike {
  const parts = value as Partial<ComplexLike> | null | undefined;
  return typeof parts?.re === 'number' && typeof parts.im === 'number';
}

export function checkReal(op: string, value: unknown): number {
  return typeof value === 'number' ? value : refuse(op, 'a number', value);
}

/** The parts of an operand. A number has an imaginary part of 0. */
export function partsOf(op: string, value: unknown): ComplexLike {
  if (typeof value === 'number') return { re: value, im: 0 };
  return isComplexLike(value) ? value : refuse(op, 'a number or { re, im }', value);
}

/** Other libraries take `z.add(re, im)`, and here `im` would be dropped. */
export function refuseParts(op: string, args: ArrayLike<unknown>): void {
  if (args.length === 2 && isNumber(args[0])) refuseForeignCall(op, args, 1, isNumber, `${op}(complex(re, im))`);
}
