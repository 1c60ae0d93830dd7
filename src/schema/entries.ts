// One entry as a request or a form holds it: a number, { re, im }, or the text of either.
import type { ComplexLike } from '../../types/complex.js';
import { parse } from '../complex/text.js';
import { describe, type Entry, holds, widthOf } from '../matrix/index.js';
import type { Demands } from './issues.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const OVERFLOW = 'the number is too large for f64';

export function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}

/** Why the real (0) or imaginary (1) part of an entry does not meet the demands, if it does not. */
export function faultIn(
  value: number,
  part: number,
  { dtype, finite }: Demands,
  isDecimal: boolean,
): string | undefined {
  if (finite && !Number.isFinite(value)) return `${value} is not finite`;
  return holds(dtype, value, part, isDecimal) ? undefined : `${dtype} cannot hold ${value}${part ? 'i' : ''}`;
}

/** A number, or the text of one. A blank field is not zero. */
function numberIn(value: unknown): number | undefined {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined;
  return DECIMAL.test(value.trim()) || String(Number(value)) === value ? Number(value) : undefined;
}

function complexIn(text: string): Partial<ComplexLike> {
  try {
    return parse(text);
  } catch {
    return {};
  }
}

/** How many infinities an entry or a part means to hold. Any beyond those are finite numbers that overflowed. */
function infinitiesIn(value: unknown, { isJsonText }: Demands): number {
  return typeof value === 'string' ? value.split(/inf/i).length - 1 : Number(isInfinite(value) && !isJsonText);
}

/** The entry, real if the demanded type is, or else the reason for refusing it. */
export function entryOrFault(entry: unknown, demands: Demands): Entry | string {
  const isComplex = widthOf(demands.dtype) === 2;
  const isPair = typeof entry === 'object' && entry !== null && 're' in entry && 'im' in entry;
  const [first, second] = isPair ? [entry.re, entry.im] : [entry, 0];
  const { re, im } =
    isComplex && typeof entry === 'string' ? complexIn(entry) : { re: numberIn(first), im: numberIn(second) };
  if (re === undefined || im === undefined) return `${describe(entry)} is not a number`;
  const infinities = Number(isInfinite(re)) + Number(isInfinite(im));
  if (infinities > 0 && infinities > infinitiesIn(first, demands) + infinitiesIn(second, demands)) return OVERFLOW;
  return faultIn(re, 0, demands, true) ?? faultIn(im, 1, demands, true) ?? (isComplex ? { re, im } : re);
}
