// Numbers as C, Fortran, Python and JavaScript print them. No pattern here can backtrack more than linearly.
import { quote } from '../input.js';
import type { LineReader } from './lines.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const SPECIAL = /^([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)$/i;
/** Fortran writes D for E in double precision, and drops the letter to make room for a third digit. */
const FORTRAN = /^([+-]?[\d.]+)d([+-]?\d+)$|^([+-]?\d*\.\d+)([+-]\d{3})$/i;

/** The value of a decimal, or NaN for other text. */
function decimalIn(text: string): number {
  const decimal = DECIMAL.test(text) ? text : text.replace(FORTRAN, '$1$3e$2$4');
  return DECIMAL.test(decimal) ? Number(decimal) : NaN;
}

export function parseReal(input: LineReader, text: string): number {
  const special = SPECIAL.exec(text);
  if (special) return special[2] ? Number(`${special[1]}Infinity`) : NaN;
  const value = decimalIn(text);
  if (Number.isFinite(value)) return value;
  return input.fail(`${quote(text)} is ${Number.isNaN(value) ? 'not a number' : 'too large for f64'}`);
}

export function parseInteger(input: LineReader, text: string): number {
  const value = parseReal(input, text);
  if (!Number.isInteger(value)) input.fail(`${quote(text)} is not whole, but the banner says integer`);
  if (!Number.isSafeInteger(value) && /^[+-]?\d+$/.test(text) && BigInt(text) !== BigInt(value)) {
    input.fail(`f64 cannot hold the integer ${quote(text)}; change the banner to real to round it`);
  }
  return value;
}

/** An index from 1. */
export function parseIndex(input: LineReader, text: string, axis: string, size: number): number {
  const index = decimalIn(text);
  if (Number.isInteger(index) && index >= 1 && index <= size) return index;
  return input.fail(`${axis} ${quote(text)} is not a whole number from 1 to ${size}`);
}

/** The shortest text that reads back as the same double. */
export function formatReal(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return value > 0 ? 'inf' : value < 0 ? '-inf' : 'nan';
}
