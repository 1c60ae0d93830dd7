// The quick way through a line of plain decimals, which makes no string. It declines any other line, and every fault,
// and numbers.ts then reads that line as text.
import { charactersOf, type Units } from '../text.js';
import { EXACT_DIGITS, nearestDouble } from './decimal.js';
import { endsFields, skipSpaces } from './lines.js';

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_CASE = 32;
const LETTER_D = 100;
const LETTER_E = 101;

export const DECLINED = -1;

function isDigit(unit: number): boolean {
  return unit >= ZERO && unit <= ZERO + 9;
}

function skipSign(units: Units, at: number): number {
  return units[at] === MINUS || units[at] === PLUS ? at + 1 : at;
}

/** Reads a decimal into `values[k]`, and gives the position after it. */
function scanDecimal(units: Units, start: number, values: Float64Array, k: number): number {
  const digitsAt = skipSign(units, start);
  let at = digitsAt;
  let head = 0;
  let tail = 0;
  let significant = 0;
  let pointAt = -1;
  for (; at < units.length; at++) {
    const unit = units[at];
    if (isDigit(unit)) {
      if (significant < EXACT_DIGITS) head = head * 10 + (unit - ZERO);
      else if (significant < 2 * EXACT_DIGITS) tail = tail * 10 + (unit - ZERO);
      if (head > 0) significant++;
    } else if (unit === POINT && pointAt < 0) pointAt = at;
    else break;
  }
  const digitsEnd = at;
  if (digitsEnd - digitsAt === (pointAt < 0 ? 0 : 1)) return DECLINED;

  let exponent = 0;
  const letter = units[at] | LOWER_CASE;
  if (letter === LETTER_E || letter === LETTER_D) {
    at = skipSign(units, at + 1);
    if (!isDigit(units[at])) return DECLINED;
    for (; isDigit(units[at]); at++) exponent = exponent * 10 + (units[at] - ZERO);
    if (exponent > 9999) return DECLINED;
    if (units[digitsEnd + 1] === MINUS) exponent = 0 - exponent;
  }

  const kept = Math.min(significant, 2 * EXACT_DIGITS);
  const decimals = pointAt < 0 ? 0 : digitsEnd - pointAt - 1;
  let size = nearestDouble(head, tail, Math.max(kept - EXACT_DIGITS, 0), exponent - decimals + significant - kept);
  if (Number.isNaN(size)) size = Number(`${charactersOf(units.subarray(digitsAt, digitsEnd))}e${exponent}`);
  values[k] = units[start] === MINUS ? -size : size;
  return size < Infinity ? at : DECLINED;
}

/** Reads the rest of a line if it is as many finite decimals as `values` holds, and gives the position after them. */
export function scanDecimals(units: Units, start: number, values: Float64Array): number {
  let at = start;
  for (let k = 0; k < values.length; k++) {
    const end = scanDecimal(units, at, values, k);
    if (end === DECLINED) return DECLINED;
    at = skipSpaces(units, end);
    if (at === end && k + 1 < values.length) return DECLINED;
  }
  return endsFields(units, at) ? at : DECLINED;
}
