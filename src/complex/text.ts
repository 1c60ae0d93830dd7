// Complex numbers as text and as JSON.
import type { ComplexJson, ComplexLike } from '../../types/complex.js';
import { ParseError } from '../errors.js';
import { pair, signOf } from './parts.js';

/** Writes the signs itself, because Number's methods drop the sign of −0. */
export function format({ re, im }: ComplexLike, digitsOf: (magnitude: number) => string): string {
  return `${signOf(re) < 0 ? '-' : ''}${digitsOf(Math.abs(re))}${signOf(im) < 0 ? '-' : '+'}${digitsOf(Math.abs(im))}i`;
}

export function partToJson(x: number): ComplexJson['re'] {
  return Object.is(x, -0) ? '-0' : Number.isFinite(x) ? x : (String(x) as ComplexJson['re']);
}

/** Undoes `partToJson`, and leaves any other value as it is. */
export function partFromJson(value: unknown): unknown {
  return typeof value === 'string' && partToJson(Number(value)) === value ? Number(value) : value;
}

/** A sign, a magnitude and a unit. Each is optional, so the first attempt matches and the time is linear. */
const TERM = /([+-]?)\s*(?:((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf(?:inity)?)|(nan))?\s*([ij]?)\s*/iy;

export function parse(text: string): ComplexLike {
  const source = text.replaceAll('\u2212', '-').trimEnd();
  const opening = /^\s*(\(?)\s*/.exec(source)!;
  let offset = opening[0].length;
  let re: number | undefined;
  let im: number | undefined;

  function fail(expected: string): never {
    const excerpt = text.length > 60 ? `${text.slice(0, 60)}…` : text;
    throw new ParseError(`parse: expected ${expected} at offset ${offset} of '${excerpt}'`, { offset });
  }

  do {
    TERM.lastIndex = offset;
    const [term, sign, digits, infinity, nan, unit] = TERM.exec(source)!;
    if (!(digits || infinity || nan || unit)) fail('a number');
    if ((unit ? im : re) !== undefined) fail(unit ? 'a real part' : 'an imaginary part');
    const value = Number(sign + (infinity ? 'Infinity' : (digits ?? nan ?? '1')));
    if (unit) im = value;
    else re = value;
    offset += term.length;
  } while ((re === undefined || im === undefined) && (source[offset] === '+' || source[offset] === '-'));

  if (opening[1]) {
    if (source[offset] !== ')') fail("')'");
    offset++;
  }
  if (offset < source.length) fail('the end');
  return pair(re ?? 0, im ?? 0);
}
