// The quick way through a line of plain decimals, which makes no string. It declines any other line, and every fault,
// and numbers.ts then reads that line as text.
// Characters are named within each function: a bundler makes a variable of a module's constant, which slows these loops.
import { charactersOf, type Units } from '../text.js';
import { EXACT_DIGITS, nearestDouble } from './decimal.js';
import { endsFields, skipSpaces } from './lines.js';

export const DECLINED = -1;

function signAt(units: Units, at: number): number {
  const PLUS = 43;
  const MINUS = 45;
  return Number(units[at] === PLUS) - Number(units[at] === MINUS);
}

/** Reads one to nine digits into `values[k]`, and gives the position after them. */
function scanWhole(units: Units, start: number, values: Float64Array, k: number): number {
  const ZERO = 48;
  const limit = Math.min(start + 9, units.length);
  let at = start;
  let whole = 0;
  for (; at < limit; at++) {
    const digit = units[at] - ZERO;
    if (digit < 0 || digit > 9) break;
    whole = whole * 10 + digit;
  }
  values[k] = whole;
  return at > start ? at : DECLINED;
}

/** Reads a finite decimal into `values[k]`, and gives the position after it. */
function scanDecimal(units: Units, start: number, values: Float64Array, k: number): number {
  const ZERO = 48;
  const POINT = 46;
  const LOWER_CASE = 32;
  const LETTER_D = 100;
  const LETTER_E = 101;
  const FULL_HEAD = 1e14;

  const { length } = units;
  const sign = signAt(units, start);
  const digitsAt = start + Math.abs(sign);
  let at = digitsAt;
  let pointAt = -1;
  let head = 0;
  let tail = 0;
  let laterDigits = 0;
  for (; at < length; at++) {
    const digit = units[at] - ZERO;
    if (digit < 0 || digit > 9) {
      if (digit !== POINT - ZERO || pointAt >= 0) break;
      pointAt = at;
    } else if (head < FULL_HEAD) head = head * 10 + digit;
    else if (laterDigits++ < EXACT_DIGITS) tail = tail * 10 + digit;
  }
  const digitsEnd = at;
  if (digitsEnd - digitsAt === (pointAt < 0 ? 0 : 1)) return DECLINED;

  let exponent = 0;
  const letter = units[at] | LOWER_CASE;
  if (letter === LETTER_E || letter === LETTER_D) {
    const exponentSign = signAt(units, at + 1);
    at = scanWhole(units, at + 1 + Math.abs(exponentSign), values, k);
    if (at === DECLINED) return DECLINED;
    exponent = (exponentSign < 0 ? -values[k] : values[k]) | 0;
  }

  const tailDigits = Math.min(laterDigits, EXACT_DIGITS);
  const decimals = pointAt < 0 ? 0 : digitsEnd - pointAt - 1;
  let size = nearestDouble(head, tail, tailDigits, exponent - decimals + laterDigits - tailDigits);
  if (Number.isNaN(size)) size = Number(`${charactersOf(units.subarray(digitsAt, digitsEnd))}e${exponent}`);
  values[k] = (sign | 1) * size;
  return size < Infinity ? at : DECLINED;
}

/** Fills `values` from the rest of a line, first with some indices and then with decimals. Gives the position after them. */
export function scanEntry(units: Units, start: number, values: Float64Array, indices: number): number {
  let at = start;
  for (let k = 0; k < values.length; k++) {
    const end = k < indices ? scanWhole(units, at, values, k) : scanDecimal(units, at, values, k);
    if (end === DECLINED) return DECLINED;
    at = skipSpaces(units, end);
    if (at === end && k + 1 < values.length) return DECLINED;
  }
  return endsFields(units, at) ? at : DECLINED;
}
