import { complex, Matrix, matrix, ParseError, ShapeError } from 'conformable';
import { expect, it } from 'vitest';
import { expectSame, hardMatrix, SHAPES } from '../io/support.js';
import { DTYPES, seeded } from '../support/random.js';

const stored = { version: 1, dtype: 'f64', shape: [1, 2], data: [0.1, 2] };

it('writes the documented format', () => {
  const m = matrix([
    [complex(1, -0), NaN],
    [2, complex(Infinity, -Infinity)],
  ]);
  expect(JSON.stringify(m)).toBe(
    '{"version":1,"dtype":"c128","shape":[2,2],"data":[1,"-0",2,0,"NaN",0,"Infinity","-Infinity"]}',
  );
});

it.each(DTYPES)('keeps every %s value', (dtype) => {
  const random = seeded(9);
  for (const [nrows, ncols] of SHAPES) {
    const m = hardMatrix(random, nrows + 1, ncols, dtype).rows(1, nrows);
    expectSame(Matrix.fromJSON(JSON.parse(JSON.stringify(m))), m);
  }
});

it('shares nothing with the matrix', () => {
  const m = matrix([[1]]);
  const json = m.toJSON();
  const copy = Matrix.fromJSON(json);
  json.data[0] = 5;
  expect([m.get(0, 0), copy.get(0, 0)]).toEqual([1, 1]);
});

it('ignores other fields, and rounds the decimals of a stored f32', () => {
  expectSame(Matrix.fromJSON({ ...stored, dtype: 'f32', unit: 'kg' }), matrix([[0.1, 2]], 'f32'));
});

it('checks shape, dtype and maxEntries', () => {
  expectSame(Matrix.fromJSON(stored, { shape: [null, 2], dtype: 'c128' }), matrix([[0.1, 2]], 'c128'));
  expect(() => Matrix.fromJSON(stored, { shape: [2, 1] })).toThrow(new ShapeError('fromJSON: expected 2×1, got 1×2'));
  expect(() => Matrix.fromJSON(stored, { dtype: 'f32' })).toThrow(
    new TypeError('fromJSON: f32 cannot hold 0.1 at (0, 0)'),
  );
  expect(() => Matrix.fromJSON(stored, { maxEntries: 1 })).toThrow(RangeError);
  expect(() => Matrix.fromJSON({ ...stored, shape: [1e15, 0], data: [] })).toThrow(/more than maxEntries/);
  expect(() => Matrix.fromJSON(JSON.stringify(stored))).toThrow(/call JSON.parse first/);
});

it.each([
  [null, 'version: expected 1, got undefined'],
  [{ ...stored, version: 2 }, 'version: expected 1, got 2'],
  [{ ...stored, dtype: 'u8' }, "dtype: 'u8' is not one of f64, f32, c128, c64, i32"],
  ...[undefined, [2], [1, 2, 1], [-1, -2], [0.5, 4], ['1', '2']].map((shape) => [
    { ...stored, shape },
    'shape: expected [nrows, ncols]',
  ]),
  [{ ...stored, data: 'ab' }, 'data: expected an array of 2 numbers'],
  [{ ...stored, dtype: 'c64' }, 'data: expected an array of 4 numbers'],
  [{ ...stored, shape: [8000, 8000] }, 'data: expected an array of 64000000 numbers'],
  [{ ...stored, data: [1, null] }, 'data[1]: f64 cannot hold null'],
  [{ ...stored, data: [1, '2'] }, "data[1]: f64 cannot hold '2'"],
  [{ ...stored, data: ['nan', 2] }, "data[0]: f64 cannot hold 'nan'"],
  [{ ...stored, dtype: 'i32' }, 'data[0]: i32 cannot hold 0.1'],
  [{ ...stored, dtype: 'f32', data: [0, 1e39] }, 'data[1]: f32 cannot hold 1e+39'],
])('refuses %j', (json, cause) => expect(() => Matrix.fromJSON(json)).toThrow(new ParseError(`fromJSON: ${cause}`)));
