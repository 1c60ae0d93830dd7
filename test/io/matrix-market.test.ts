import { gzipSync } from 'node:zlib';
import { complex, Matrix, matrix, ShapeError } from 'conformable';
import { readMatrixMarket, writeMatrixMarket } from 'conformable/io';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DTYPES, seeded } from '../support/random.js';
import { expectSame, hardMatrix, SHAPES, thrownBy } from './support.js';

/** A file from the end of its banner, with `;` between lines. */
const file = (text) => `%%MatrixMarket matrix ${text.replaceAll(/; ?/g, '\n')}\n`;
const one = (field, value) => file(`array ${field} general; 1 1; ${value}`);
const z = complex;

describe('reading', () => {
  // prettier-ignore
  it.each([
    ['array real general; 2 3; 1; 2; 3; 4; 5; 6', [[1, 3, 5], [2, 4, 6]]],
    ['array integer symmetric; 2 2; 1; 2; 3', [[1, 2], [2, 3]]],
    ['array real skew-symmetric; 3 3; 1; 0; 3', [[0, -1, 0], [1, 0, -3], [0, 3, 0]]],
    ['array real skew-symmetric; 3 3; 0; 1; 0; 0; % third; 3; -0.0', [[0, -1, 0], [1, 0, -3], [0, 3, -0]]],
    ['array real skew-symmetric; 3 3; 0; 0; \u00a0; 3', [[0, 0, 0], [0, 0, -3], [0, 3, 0]]],
    ['array real skew-symmetric; 1 1; 0', [[0]]],
    ['array complex skew-symmetric; 2 2; 0 0; 2 3; 0 0', [[0, z(-2, -3)], [z(2, 3), 0]]],
    ['coordinate real general; 1 2 2; +1 2.0 5; 0000000001 1e0 7', [[7, 5]]],
    ['array complex general; 1 2; 1 2; 3 4', [[z(1, 2), z(3, 4)]]],
    ['array complex symmetric; 2 2; 1 1; 2 3; 4 0', [[z(1, 1), z(2, 3)], [z(2, 3), 4]]],
    ['array complex hermitian; 2 2; 1 0; 2 3; 4 0', [[1, z(2, -3)], [z(2, 3), 4]]],
    ['array complex skew-symmetric; 2 2; 2 3', [[0, z(-2, -3)], [z(2, 3), 0]]],
    ['coordinate real general; 2 3 2; 1 3 5; 2 1 7', [[0, 0, 5], [7, 0, 0]]],
    ['coordinate double general; 1 2 3; 1 1 0.5; 1 2 9; 1 1 2', [[2.5, 9]]],
    ['coordinate real general; 1 2 0', [[0, 0]]],
    ['coordinate pattern general; 2 2 3; 1 2; 2 2; 1 2', [[0, 2], [0, 1]]],
    ['coordinate pattern symmetric; 2 2 2; 1 1; 2 1', [[1, 1], [1, 0]]],
    ['coordinate integer symmetric; 2 2 3; 1 2 3; 2 2 4; 1 2 5', [[0, 8], [8, 4]]],
    ['coordinate real hermitian; 2 2 1; 2 1 3', [[0, 3], [3, 0]]],
    ['coordinate real skew-symmetric; 2 2 2; 1 2 3; 1 1 0', [[0, 3], [-3, 0]]],
    ['coordinate complex hermitian; 2 2 2; 2 1 1 2; 2 1 1 1', [[0, z(2, -3)], [z(2, 3), 0]]],
  ])('%s', (text, rows) => expectSame(readMatrixMarket(file(text)), matrix(rows)));

  it.each([
    ['1.5D+02', 150],
    ['-.25d-1', -0.025],
    ['1.5-100', 1.5e-100],
    ['+12.', 12],
    ['1E3', 1000],
    ['-Infinity', -Infinity],
    ['INF', Infinity],
    ['-nan(ind)', NaN],
    ['1e-999', 0],
  ])('the number %s', (text, value) => expect(readMatrixMarket(one('real', text)).get(0, 0)).toBe(value));

  const clean = file('coordinate real general; % café; 2 2 2; 1 2 1.5e0; 2 1 -3');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  it.each(
    Object.entries({
      'a byte-order mark in text': `\ufeff${clean}`,
      'a byte-order mark in UTF-8': Buffer.from(`\ufeff${clean}`),
      'UTF-16LE': utf16(`\ufeff${clean}`),
      'UTF-16BE': utf16(`\ufeff${clean}`).swap16(),
      'UTF-16LE with no mark': utf16(clean),
      'UTF-16BE with no mark': utf16(clean).swap16(),
      'Latin-1': Buffer.from(clean, 'latin1'),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      tabs: clean.replaceAll(' ', '\t \t'),
      'blank lines and indents': `\n${clean.replaceAll('\n', ' \n\n  ')}`,
      'comments among the entries': clean.replace('e0\n', 'e0 % first\n% second\n'),
      'no-break spaces': Buffer.from(clean.replaceAll(' ', '\u00a0')),
      'line ends converted twice': clean.replaceAll('\n', '\r\r\n'),
      capitals: clean.toUpperCase(),
      'no last line end': clean.trimEnd(),
      'an ArrayBuffer': new TextEncoder().encode(clean).buffer,
      'part of a buffer': new DataView(new TextEncoder().encode(`xx${clean}`).buffer, 2),
    }),
  )('a file saved with %s', (_, source) => expectSame(readMatrixMarket(source), readMatrixMarket(clean)));

  it('counts lines rightly wherever a line end falls in a long file', () => {
    for (let length = 65_480; length < 65_500; length++) {
      const text = file(`array real general; %${'x'.repeat(length)}; 1 1; oops`).replaceAll('\n', '\r\n');
      expect([text, utf16(text)].map((source) => thrownBy(() => readMatrixMarket(source)).line)).toEqual([4, 4]);
    }
  });
});

it('reads text and bytes where there is no TextDecoder or TextEncoder', () => {
  const text = `\ufeff${file('array real general; % café; 1 1; 5')}`;
  const sources = [text, Buffer.from(text), Buffer.from(text, 'utf16le')];
  vi.stubGlobal('TextDecoder', undefined).stubGlobal('TextEncoder', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(sources.map((source) => readMatrixMarket(source).get(0))).toEqual([5, 5, 5]);
});

describe('refusing', () => {
  it.each([
    ['', 1, 'the input is empty'],
    ['data/k.mtx', 1, 'pass the contents of a file, not its path'],
    ['2 2\n1\n', 1, "expected the banner %%MatrixMarket, got '2 2'"],
    [gzipSync(one('real', 1)), 1, 'this is gzip data'],
    ['%%MatrixMarket vector array real general', 1, "unknown object 'vector'"],
    [file('array real'), 1, 'the banner names no symmetry'],
    [file('array quaternion general'), 1, "unknown field 'quaternion'"],
    [file('array real general sorted'), 1, "unexpected 'sorted'"],
    [file('array pattern general; 1 1'), 1, 'a pattern needs the coordinate format'],
    [file('array real general; % only'), 2, 'the input ends before the size line'],
    [file('array real general; 2 -2'), 2, "expected the numbers of rows and columns, got '2 -2'"],
    [file('coordinate real general; 2 2'), 2, 'rows, columns and entries'],
    [file('array real symmetric; 2 3'), 2, 'a symmetric matrix cannot be 2×3'],
    [file('array real general; 8000 8000; 1'), 2, 'too short for its 64000000 entries'],
    [file('coordinate real general; 2 2 1000000000000000; 1 1 1'), 2, 'too short'],
    [file('array real general; 2 2; 1; 2; 3'), 5, 'the input ends after 3 of 4 entries'],
    [file('array real general; 1 1; 1; ; 2'), 5, 'more entries than the 1'],
    [file('array real general; 2 2; 1 2; 3 4'), 3, "expected 'value', got '1 2'"],
    [file('coordinate complex general; 1 1 1; 1 1 5'), 3, "expected 'row column re im'"],
    [file('coordinate real general; 2 3 1; 0 1 5'), 3, "row '0' is not a whole number from 1 to 2"],
    [file('coordinate real general; 2 3 1; 1 4 5'), 3, "column '4' is not a whole number from 1 to 3"],
    [file('coordinate real symmetric; 2 2 2; 2 1 5; 1 2 5'), 4, 'lists both (1, 2) and (2, 1)'],
    [file('coordinate real skew-symmetric; 2 2 1; 2 2 5'), 3, 'diagonal must be zero'],
    ...['1,5', '0x10', '1_000', '1e', '.', '1-2', '1.2.3d4'].map((text) => [one('real', text), 3, 'is not a number']),
    [file('array real skew-symmetric; 2 2; 0; 3; 1'), 5, 'diagonal must be zero'],
    [file('array real skew-symmetric; 2 2; 0; 3'), 4, 'more entries than the 1'],
    [file('coordinate real general; 2 2 1; 1 2.5'), 3, "expected 'row column value'"],
    [file('coordinate real general; 2 2 1; 1 1-5'), 3, "expected 'row column value'"],
    [Buffer.from(one('real', '−1𝑥')), 3, "'−1𝑥' is not a number"],
    [one('real', '1e999'), 3, 'too large for f64'],
    [one('integer', '1.5'), 3, 'is not whole'],
    [one('integer', '9007199254740993'), 3, 'f64 cannot hold the integer'],
  ])('%j', (source, line, cause) => {
    const error = thrownBy(() => readMatrixMarket(source));
    expect([error.name, error.line]).toEqual(['ParseError', line]);
    expect(error.message).toMatch(`readMatrixMarket: line ${line}: `);
    expect(error.message).toMatch(cause);
  });

  it.each(['8193 8192', '0 1000000000000000', '1000000000000000 0', `0 ${'9'.repeat(400)}`])('a size of %s', (size) => {
    expect(() => readMatrixMarket(file(`coordinate real general; ${size} 0`))).toThrow(/more than maxEntries/);
    expect(() => readMatrixMarket(file(`array real general; ${size}`))).toThrow(RangeError);
  });

  it('a field of a million digits, with a short message', () => {
    for (const ending of ['x', '.5x', 'd', '.1+']) {
      expect(thrownBy(() => readMatrixMarket(one('real', '1'.repeat(1e6) + ending))).message.length).toBeLessThan(120);
    }
  });

  it('arguments of the wrong kind', () => {
    expect(() => readMatrixMarket([1])).toThrow(/expected the text or bytes of a file, got an array/);
    expect(() => readMatrixMarket(one('real', 1), 'f32')).toThrow(/expected an object of options, got 'f32'/);
    expect(() => readMatrixMarket(one('real', 1), { dtype: 'float' })).toThrow(TypeError);
    expect(() => readMatrixMarket(one('real', 1), { shape: [1] })).toThrow(TypeError);
    expect(() => readMatrixMarket(one('real', 1), { maxEntries: NaN })).toThrow(RangeError);
  });
});

describe('options', () => {
  const text = file('coordinate real general; 2 3 0');

  it('shape and maxEntries are checked', () => {
    expect(readMatrixMarket(text, { shape: [null, 3], maxEntries: 6 }).nrows).toBe(2);
    expect(() => readMatrixMarket(text, { shape: [3, null] })).toThrow(
      new ShapeError('readMatrixMarket: expected 3×?, got 2×3'),
    );
    expect(() => readMatrixMarket(text, { maxEntries: 5 })).toThrow(RangeError);
  });

  it.each([
    ['real', '0.1', 'f32', Math.fround(0.1)],
    ['real', '2.0', 'i32', 2],
    ['real', '0.1', 'c128', z(0.1)],
    ['complex', '0.1 0.2', 'c64', z(Math.fround(0.1), Math.fround(0.2))],
    ['complex', '3 -0', 'f64', 3],
  ])('%s %s converts to %s', (field, value, dtype, expected) => {
    expectSame(readMatrixMarket(one(field, value), { dtype }), matrix([[expected]], dtype));
  });

  it.each([
    ['real', '1e39', 'f32', '1e+39'],
    ['integer', '16777217', 'f32', '16777217'],
    ['integer', '2147483648', 'i32', '2147483648'],
    ['real', '0.5', 'i32', '0.5'],
    ['real', 'nan', 'i32', 'NaN'],
    ['complex', '3 1e-300', 'f32', '1e-300i'],
  ])('%s %s does not convert to %s', (field, value, dtype, shown) => {
    expect(() => readMatrixMarket(one(field, value), { dtype })).toThrow(
      new TypeError(`readMatrixMarket: ${dtype} cannot hold ${shown} at (0, 0)`),
    );
  });
});

describe('writing', () => {
  it.each(DTYPES)('keeps every %s value, in both formats', (dtype) => {
    const random = seeded(7);
    for (const [nrows, ncols] of SHAPES) {
      const m = hardMatrix(random, nrows + 1, ncols, dtype).rows(1, nrows);
      for (const format of ['array', 'coordinate']) {
        expectSame(readMatrixMarket(writeMatrixMarket(m, { format }), { dtype }), m);
      }
    }
  });

  // prettier-ignore
  it.each([
    [matrix([[1, -0], [NaN, 0.1]]), {}, 'array real general; 2 2; 1; nan; -0; 0.1'],
    [matrix([[0, 7]], 'i32'), { format: 'coordinate', comment: 'a\r\n\nb' }, 'coordinate integer general; % a; %; % b; 1 2 1; 1 2 7'],
    [matrix([[1, 2], [2, 3]]), { symmetry: 'hermitian' }, 'array real symmetric; 2 2; 1; 2; 3'],
    [matrix([[0, -2], [2, 0]]), { symmetry: 'skew-symmetric' }, 'array real skew-symmetric; 2 2; 2'],
    [matrix([[1, z(2, -3)], [z(2, 3), 0]]), { format: 'coordinate', symmetry: 'hermitian' }, 'coordinate complex hermitian; 2 2 2; 1 1 1 0; 2 1 2 3'],
  ])('lays out file %#', (m, options, text) => expect(writeMatrixMarket(m, options)).toBe(file(text)));

  it('refuses a symmetry that would lose entries', () => {
    const write = (m, symmetry) => () => writeMatrixMarket(m, { symmetry });
    expect(
      write(
        Matrix.fromFn(2, 2, (i) => i),
        'symmetric',
      ),
    ).toThrow('the matrix is not symmetric at (0, 1)');
    expect(write(Matrix.identity(2), 'skew-symmetric')).toThrow('not skew-symmetric at (0, 0)');
    expect(write(matrix([[z(1, 1)]]), 'hermitian')).toThrow('not hermitian at (0, 0)');
    expect(write(Matrix.zeros(2, 3), 'symmetric')).toThrow(ShapeError);
    expect(write(Matrix.zeros(2, 2), 'upper')).toThrow(/'upper' is not one of general, /);
  });
});

describe.each(['general', 'symmetric', 'skew-symmetric'])('repeated entries of a %s file', (symmetry) => {
  const sum = (field, ...values) => {
    const lines = values.map((value) => `2 1 ${value}\n`).join('');
    return readMatrixMarket(
      `%%MatrixMarket matrix coordinate ${field} ${symmetry}\n2 2 ${values.length}\n${lines}`,
    ).get(1, 0);
  };

  it('are refused if they are integers whose sum would be rounded', () => {
    expect(() => sum('integer', 2 ** 53, 1)).toThrow("line 4: f64 cannot hold the sum '9007199254740993'");
    expect(() => sum('integer', -1, -(2 ** 53), 2 ** 53)).toThrow('line 4: f64 cannot hold the sum');
    expect(() => sum('integer', 1e308, 1e308)).toThrow('line 4: f64 cannot hold the sum');
  });

  it('are added if the sum is exact, or they are real', () => {
    expect([sum('integer', 2 ** 53, 2), sum('real', 2 ** 53, 1)]).toEqual([2 ** 53 + 2, 2 ** 53]);
  });
});
