// Arguments are checked when an arbitrary is made, where a stack trace still points at the mistake.
import type { Arbitrary } from 'fast-check';
import type { SizeRange } from '../../../types/arbitraries.js';
import type { DType } from '../../../types/dtype.js';
import { allocate, checkDtype, checkNamedOptions, checkSize, describe, requireFloating } from '../../matrix/index.js';

export function isArbitrary(value: unknown): boolean {
  return typeof (value as Partial<Arbitrary<unknown>> | undefined)?.generate === 'function';
}

/** `form` shows the options that the generator takes. */
export function checkOptions<Options extends object>(
  op: string,
  options: Options | undefined,
  form: string,
): Partial<Options> {
  if (options === undefined) return {};
  if (isArbitrary(options))
    throw new TypeError(`${op}: expected an object of options, got an arbitrary; call ${op}(…, ${form})`);
  checkNamedOptions(op, options, form);
  return options;
}

export function checkArbitrary<Item>(op: string, arbitrary: Arbitrary<Item>): Arbitrary<Item> {
  if (isArbitrary(arbitrary)) return arbitrary;
  throw new TypeError(`${op}: expected a fast-check arbitrary, got ${describe(arbitrary)}`);
}

export function checkRange(op: string, size: number | SizeRange): SizeRange {
  const { min, max } = typeof size === 'object' && size !== null ? size : { min: size, max: size };
  if (checkSize(op, min) <= checkSize(op, max)) return { min, max };
  throw new RangeError(`${op}: no size lies from ${min} to ${max}`);
}

export function checkFloatType(op: string, dtype: unknown): DType {
  const sample = allocate(checkDtype(op, dtype), 0, 0);
  requireFloating(op, sample);
  return sample.dtype;
}

/** Checks a condition number for matrices whose shorter side may be as small as `order`. */
export function checkCondition(op: string, condition: unknown, order: number): number {
  if (typeof condition !== 'number') throw new TypeError(`${op}: condition ${describe(condition)} is not a number`);
  if (!(condition >= 1 && condition < Infinity)) {
    throw new RangeError(`${op}: condition ${condition} is not a finite number from 1 up`);
  }
  if (condition > 1 && order < 2) throw new RangeError(`${op}: a condition above 1 needs sizes from 2 up`);
  return condition;
}
