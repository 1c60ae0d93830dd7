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

/** NumPy's other spellings of each type. C's `long` and pointers have the 64 bits that they have on Linux and macOS. */
const SPELLINGS: Readonly<Record<string, string>> = {
  b1: '? bool bool_ bool8',
  i1: 'b int8 byte',
  u1: 'B uint8 ubyte',
  i2: 'h int16 short',
  u2: 'H uint16 ushort',
  i4: 'i int32 intc',
  u4: 'I uint32 uintc',
  i8: 'l q n p int64 int int_ int0 intp long longlong',
  u8: 'L Q N P uint64 uint uint0 uintp ulong ulonglong',
  f2: 'e float16 half',
  f4: 'f float32 single',
  f8: 'd float64 double float float_',
  c8: 'F complex64 csingle singlecomplex',
  c16: 'D complex128 cdouble complex complex_ cfloat',
};

const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(O|object)/, 'an object array'],
  [/^([SUa]\d|([SUac]|str_?|bytes_?|unicode)$)/, 'an array of strings'],
  [/^([Mm](8|$)|datetime64|timedelta64)/, 'an array of dates or durations'],
  [/^(V|void)/, 'an array of raw bytes'],
  [/^(f12|f16|c24|c32|[gG]|c?longdouble|float(96|128)|complex(192|256))$/, 'an array of long doubles'],
];

export function elementOf(descr: string, descrAt: number): Element {
  // NumPy reads a size as C does, so `f08` and `f+8` are `f8`.
  const spelling = descr.replace(/^[<>|=]/, '').replace(/^([a-z]) *\+?0*(?=[1-9])/, '$1');
  const code = Object.keys(SPELLINGS).find((key) => SPELLINGS[key].split(' ').includes(spelling)) ?? spelling;
  const known = Object.hasOwn(NUMERIC, code) && NUMERIC[code];
  if (known) return { dtype: known[0], size: Number(code.slice(1)), littleEndian: descr[0] !== '>', read: known[1] };
  const name = REFUSED.find(([pattern]) => pattern.test(code))?.[1];
  return fail(descrAt, name ? `cannot read ${name}, ${quote(descr)}` : `unknown type ${quote(descr)}`);
}
