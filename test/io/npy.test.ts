import { complex, matrix, ShapeError } from 'conformable';
import { readNpy, writeNpy } from 'conformable/io';
import { describe, expect, it } from 'vitest';
import { DTYPES, seeded } from '../support/random.js';
import { expectSame, hardMatrix, SHAPES, thrownBy } from './support.js';

/** A file with this header, unpadded so that its data are not aligned. */
function withHeader(header, hex = '', major = 1) {
  const length = Buffer.alloc(major === 1 ? 2 : 4);
  length.writeUInt16LE(header.length);
  const start = Buffer.from(`\x93NUMPY${String.fromCharCode(major, 0)}`, 'latin1');
  return Buffer.concat([start, length, Buffer.from(header), Buffer.from(hex.replaceAll(' ', ''), 'hex')]);
}

const file = (descr, shape, hex, order = 'False', major = 1) =>
  withHeader(`{'descr': '${descr}', 'fortran_order': ${order}, 'shape': (${shape}), }\n`, hex, major);

const reversed = (hex) => Buffer.from(hex, 'hex').reverse().toString('hex');

describe('reading', () => {
  it.each([
    ['b1', '00 01 02', 'i32', [0, 1, 1]],
    ['i1', '80 7f', 'i32', [-128, 127]],
    ['u1', 'ff', 'i32', [255]],
    ['i2', 'fffe', 'i32', [-2]],
    ['u2', 'fffe', 'i32', [65534]],
    ['i4', '80000001', 'i32', [1 - 2 ** 31]],
    ['u4', 'fffffffe', 'f64', [2 ** 32 - 2]],
    ['i8', 'fffffffffffffffd 8000000000000000', 'f64', [-3, -(2 ** 63)]],
    ['u8', 'fffffffffffff800', 'f64', [2 ** 64 - 2048]],
    ['f2', '3c00 c100 0001 0400 7bff 8000 fc00 7e00', 'f32', [1, -2.5, 2 ** -24, 2 ** -14, 65504, -0, -Infinity, NaN]],
    ['f4', '3fc00000', 'f32', [1.5]],
    ['f8', '3fb999999999999a', 'f64', [0.1]],
    ['c8', '3f800000 c0000000', 'c64', [complex(1, -2)]],
    ['c16', '3ff0000000000000 c000000000000000', 'c128', [complex(1, -2)]],
  ])('%s in both byte orders', (code, bigEndian, dtype, values) => {
    const expected = matrix(
      values.map((value) => [value]),
      dtype,
    );
    const littleEndian = bigEndian.split(' ').map(reversed).join('');
    expectSame(readNpy(file(`>${code}`, `${values.length},`, bigEndian)), expected);
    expectSame(readNpy(file(`<${code}`, `${values.length},`, littleEndian)), expected);
  });

  it.each([1, 2, 3])('both orders in version %i', (major) => {
    const read = (order) =>
      readNpy(file('|u1', '2, 3', '010203040506', order, major))
        .toArray()
        .join(';');
    expect([read('False'), read('True')]).toEqual(['1,2,3;4,5,6', '1,3,5;2,4,6']);
  });

  it('a scalar is 1×1, and one dimension is a column unless a row is asked for', () => {
    expect(readNpy(file('|u1', '', '07')).toArray()).toEqual([[7]]);
    expect(readNpy(file('|u1', '2,', '0708')).toArray()).toEqual([[7], [8]]);
    expect(readNpy(file('|u1', '2,', '0708'), { shape: [1, null] }).toArray()).toEqual([[7, 8]]);
    expect(() => readNpy(file('|u1', '2, 1', '0708'), { shape: [1, 2] })).toThrow(ShapeError);
  });

  it('a header from Python 2 or another library', () => {
    expect(readNpy(withHeader('{"shape":(1L,2L),"fortran_order":False,"descr":"u1"}', '0102')).toArray()).toEqual([
      [1, 2],
    ]);
  });

  it.each([
    ['b1', '? |? bool bool_'],
    ['i1', 'b |b int8 byte'],
    ['u1', 'B uint8 ubyte'],
    ['i2', 'h <h int16 short'],
    ['u2', 'H uint16 ushort'],
    ['i4', 'i =i int32 intc'],
    ['u4', 'I uint32 uintc'],
    ['i8', 'l q n p int64 int int_ intp long longlong'],
    ['u8', 'L Q N P uint64 uint uintp ulong ulonglong'],
    ['f2', 'e float16 half'],
    ['f4', 'f float32 single'],
    ['f8', 'd <d =d |d f08 float64 double float'],
    ['c8', 'F complex64 csingle'],
    ['c16', 'D <D complex128 cdouble complex'],
  ])('%s spelled as %s', (code, spellings) => {
    const hex = 'f1'.padEnd(2 * Number(code.slice(1)), '0');
    const expected = readNpy(file(`<${code}`, '1,', hex));
    for (const spelling of spellings.split(' ')) expectSame(readNpy(file(spelling, '1,', hex)), expected);
  });

  it('a letter in big-endian order', () => expect(readNpy(file('>h', '1,', '0102')).get(0, 0)).toBe(258));

  it('the Unicode strings of Python 2', () => {
    const header = `{u'descr': u'|u1', u"fortran_order": False, U'shape': (1L,)}`;
    expect(readNpy(withHeader(header, '07')).toArray()).toEqual([[7]]);
  });

  it('shares no memory with its input', () => {
    const bytes = writeNpy(matrix([[1.5]], 'f32'));
    const m = readNpy(bytes.buffer);
    bytes.fill(0);
    expect(m.get(0, 0)).toBe(1.5);
  });

  it('converts to a dtype only where nothing is lost', () => {
    expectSame(readNpy(writeNpy(matrix([[0.5, NaN]])), { dtype: 'c64' }), matrix([[0.5, NaN]], 'c64'));
    expect(() => readNpy(writeNpy(matrix([[0.5, 0.1]])), { dtype: 'f32' })).toThrow(
      new TypeError('readNpy: f32 cannot hold 0.1 at (0, 1)'),
    );
  });
});

describe('refusing', () => {
  it.each([
    [0, 'the input is empty', new Uint8Array()],
    [0, 'this is not a .npy file', Buffer.from('1,2,3\n')],
    [0, '.npz archive', Buffer.from('PK\x03\x04')],
    [6, 'version 4.0', file('<f8', '', '', 'False', 4)],
    [8, 'is too long', Buffer.from('\x93NUMPY\x02\x00\xff\xff\xff\xff', 'latin1')],
    [30, 'the input ends in the header', file('<f8', '').subarray(0, 30)],
    [60, 'the array has 3 dimensions', file('<f8', '1, 1, 1')],
    [61, "expected a size in the header, got '-'", file('<f8', '-1,')],
    [20, 'an object array', file('|O', '1,')],
    [20, 'an array of strings', file('<U3', '1,')],
    [20, 'dates or durations', file('<M8[ns]', '1,')],
    [20, 'long doubles', file('<f16', '1,')],
    [20, 'long doubles', file('longdouble', '1,')],
    [20, 'an object array', file('object', '1,')],
    [20, "unknown type 'constructor'", file('constructor', '1,')],
    [20, 'a structured array', withHeader("{'descr': [('x', '<f8')]}")],
    [10, 'the header has no shape', withHeader("{'descr': '<f8', 'fortran_order': True}")],
    [44, 'expected True or False', file('<f8', '', '', '1')],
    [69, 'ends after 1 of 2 bytes', file('|u1', '2,', '01')],
    [70, 'more data than the 2 bytes', file('|u1', '2,', '010203')],
    [68, 'f64 cannot hold the integer 9007199254740993', file('>i8', '1,', '0020000000000001')],
    [76, 'ends after 0 of 512000000 bytes', file('<f8', '8000, 8000')],
  ])('at offset %i: %s', (offset, cause, bytes) => {
    const error = thrownBy(() => readNpy(bytes));
    expect([error.name, error.offset]).toEqual(['ParseError', offset]);
    expect(error.message).toMatch(`readNpy: offset ${offset}: `);
    expect(error.message).toMatch(cause);
  });

  it.each(['8193, 8192', '0, 1000000000000000', '1000000000000000, 0', '67108865,'])('a shape of (%s)', (shape) => {
    expect(() => readNpy(file('<f8', shape))).toThrow(/more than maxEntries/);
  });

  it('a path', () => expect(() => readNpy('a.npy')).toThrow('readNpy: expected the bytes of a file, got a string'));
});

describe('writing', () => {
  it.each(DTYPES)('keeps every %s value, in both orders', (dtype) => {
    const random = seeded(8);
    for (const [nrows, ncols] of SHAPES) {
      const m = hardMatrix(random, nrows + 1, ncols, dtype).rows(1, nrows);
      for (const order of ['F', 'C']) expectSame(readNpy(writeNpy(m, { order })), m);
    }
  });

  it('pads its header as NumPy does', () => {
    const header = "{'descr': '<i4', 'fortran_order': False, 'shape': (1, 2), }".padEnd(117);
    const bytes = writeNpy(matrix([[1, -1]], 'i32'), { order: 'C' });
    expect(Buffer.from(bytes)).toEqual(withHeader(`${header}\n`, '01000000 ffffffff'));
  });
});
