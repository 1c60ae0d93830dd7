// NumPy's numeric types, and the entry type that holds each without loss.
import type { DType } from '../../../types/dtype.js';
import { quote } from '../input.js';
import { fail } from './header.js';

/** Reads one real number: an entry, or half of a complex one. */
type ReadPart = (view: DataView, at: number, littleEndian: boolean) => number;

export interface Element {
  readonly dtype: DType;
  /** The bytes in an entry. */
  readonly size: number;
  readonly littleEndian: boolean;
  readonly read: ReadPart;
}

const float32: ReadPart = (view, at, littleEndian) => view.getFloat32(at, littleEndian);
const float64: ReadPart = (view, at, littleEndian) => view.getFloat64(at, littleEndian);

/** IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
const float16: ReadPart = (view, at, littleEndian) => {
  const bits = view.getUint16(at, littleEndian);
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const steps = exponent === 0 ? fraction : (1024 + fraction) * (1 << (exponent - 1));
  const magnitude = exponent < 31 ? steps / (1 << 24) : fraction === 0 ? Infinity : NaN;
  return bits >> 15 ? -magnitude : magnitude;
};

function exactly(integer: bigint, at: number): number {
  const value = Number(integer);
  if (Number.isSafeInteger(value) || BigInt(value) === integer) return value;
  return fail(at, `f64 cannot hold the integer ${integer}; save the array as float64 to round it`);
}

const NUMERIC: Readonly<Record<string, readonly [DType, ReadPart] | undefined>> = {
  b1: ['i32', (view, at) => (view.getUint8(at) === 0 ? 0 : 1)],
  i1: ['i32', (view, at) => view.getInt8(at)],
  u1: ['i32', (view, at) => view.getUint8(at)],
  i2: ['i32', (view, at, littleEndian) => view.getInt16(at, littleEndian)],
  u2: ['i32', (view, at, littleEndian) => view.getUint16(at, littleEndian)],
  i4: ['i32', (view, at, littleEndian) => view.getInt32(at, littleEndian)],
  u4: ['f64', (view, at, littleEndian) => view.getUint32(at, littleEndian)],
  i8: ['f64', (view, at, littleEndian) => exactly(view.getBigInt64(at, littleEndian), at)],
  u8: ['f64', (view, at, littleEndian) => exactly(view.getBigUint64(at, littleEndian), at)],
  f2: ['f32', float16],
  f4: ['f32', float32],
  f8: ['f64', float64],
  c8: ['c64', float32],
  c16: ['c128', float64],
};

const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^O/, 'an object array'],
  [/^[SUa]\d/, 'an array of strings'],
  [/^[Mm]8/, 'an array of dates or durations'],
  [/^V/, 'an array of raw bytes'],
  [/^(f12|f16|c24|c32)$/, 'an array of long doubles'],
];

export function elementOf(descr: string, descrAt: number): Element {
  const code = descr.replace(/^[<>|=]/, '');
  const known = Object.hasOwn(NUMERIC, code) && NUMERIC[code];
  if (known) return { dtype: known[0], size: Number(code.slice(1)), littleEndian: descr[0] !== '>', read: known[1] };
  const name = REFUSED.find(([pattern]) => pattern.test(code))?.[1];
  return fail(descrAt, name ? `cannot read ${name}, ${quote(descr)}` : `unknown type ${quote(descr)}`);
}
