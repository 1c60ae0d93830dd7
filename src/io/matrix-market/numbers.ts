// Numbers as C, Fortran, Python and JavaScript print them. No pattern here can backtrack more than linearly.
import { quote } from '../input.js';
import type { LineReader } from './lines.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const SPECIAL = /^([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)$/i;
/** Fortran writes D for E in double precision, and drops the letter to make room for a third digit. */
const FORTRAN = /^([+-]?[\d.]+)d([+-]?\d+)$|^([+-]?\d*\.\d+)([+-]\d{3})$/i;

export function parseReal(input: LineReader, text: string): number {
  let decimal = text;
  if (!DECIMAL.test(decimal)) {
    const special = SPECIAL.exec(text);
    if (special) return special[2] ? Number(`${special[1]}Infinity`) : NaN;
    decimal = text.replace(FORTRAN, '$1$3e$2$4');
    if (!DECIMAL.test(decimal)) input.fail(`${quote(text)} is not a number`);
  }
  const value = Number(decimal);
  return Number.isFinite(value) ? value : input.fail(`${quote(text)} is too large for f64`);
}

export function parseInteger(input: LineReader, text: string): number {
  const value = parseReal(input, text);
  if (!Number.isInteger(value)) input.fail(`${quote(text)} is not whole, but the banner says integer`);
  if (!Number.isSafeInteger(value) && /^[+-]?\d+$/.test(text) && BigInt(text) !== BigInt(value)) {
    input.fail(`f64 cannot hold the integer ${quote(text)}; change the banner to real to round it`);
  }
  return value;
}

/** An index from 1 in the file, as an index from 0. */
export function parseIndex(input: LineReader, text: string, axis: string, size: number): number {
  const index = DECIMAL.test(text) ? Number(text) : NaN;
  if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1;
  return input.fail(`${axis} ${quote(text)} is not a whole number from 1 to ${size}`);
}

/** The shortest text that reads back as the same double. */
export function formatReal(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return value > 0 ? 'inf' : value < 0 ? '-inf' : 'nan';
}
