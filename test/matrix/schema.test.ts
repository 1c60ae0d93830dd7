import { sValidator } from '@hono/standard-validator';
import { complex, Matrix, matrix, matrixSchema, rowVector, vector } from 'conformable';
import fc from 'fast-check';
import { Hono } from 'hono';
import { describe, expect, it } from 'vitest';
import { expectSame } from '../io/support.js';

const validate = (value, ...schema) => matrixSchema(...schema)['~standard'].validate(value);
const issuesOf = (...args) => validate(...args).issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

const rows = [
  [1, 2, 3],
  [4, 5, 6],
];
const a = matrix(rows);

describe('accepting', () => {
  it.each(
    Object.entries({
      rows,
      'rows of text': rows.map((row) => row.map((entry) => ` ${entry}.0`)),
      'typed rows': rows.map((row) => Float32Array.from(row)),
      'stored JSON': a.toJSON(),
      'stored JSON of another type': a.cast('c64').toJSON(),
      'rows as text': JSON.stringify(rows),
      'stored JSON as text': JSON.stringify(a),
      'text with a byte-order mark': `\ufeff${JSON.stringify(rows)}`,
      'a view': a.cast('i32').rows(0, 2),
    }),
  )('%s', (_, value) => {
    expectSame(validate(value, 'f64', 2, 3).value, a);
    expectSame(validate(value, 'f64', null, null).value, a);
  });

  it('a flat list where the shape is a vector', () => {
    expectSame(validate([1, '2'], 'f64', null, 1).value, vector([1, 2]));
    expectSame(validate([1, 2], 'f64', 1, 2).value, rowVector([1, 2]));
    expectSame(validate([[1], [2]], 'f64', 2, 1).value, vector([1, 2]));
    expectSame(validate([], 'f64', null, 3).value, Matrix.zeros(0, 3));
  });

  it('complex and special entries, rounded to single precision', () => {
    const { value } = validate([{ re: 0.1, im: '-0' }, 'Infinity', NaN, '1 - 2i'], 'c64', 4, 1);
    expectSame(value, vector([complex(0.1, -0), Infinity, NaN, complex(1, -2)], 'c64'));
    expect(issuesOf(['1+', ''], 'c64', 2, 1)).toEqual(["0: '1+' is not a number", "1: '' is not a number"]);
  });

  it('a matrix, as a copy', () => expect(validate(a, 'f64', 2, 3).value.asSlice()).not.toBe(a.asSlice()));
});

describe('issues', () => {
  // prettier-ignore
  it.each([
    [[[1, ''], [null, '0x1']], ["0.1: '' is not a number", '1.0: null is not a number', "1.1: '0x1' is not a number"]],
    [[[1, 2], [0.5, { re: 1, im: 2 }]], ['1.0: i32 cannot hold 0.5', '1.1: i32 cannot hold 2i']],
    [[[1], 7], ['0: expected a row of length 2, got 1', '1: expected a row, got 7']],
    [[[1, 2]], [': expected 2×2, got 1×2']],
    [a, [': expected 2×2, got 2×3']],
    [matrix([[1, 2], [0.5, 4]]), ['1.0: i32 cannot hold 0.5']],
    [matrix([[1, 2], [0.5, 4]]).toJSON(), ['data.1: i32 cannot hold 0.5']],
    [{ ...a.toJSON(), version: 2 }, ['version: expected 1, got 2']],
    [{ ...Matrix.zeros(2, 2).toJSON(), data: [0, 0, true, 0] }, ['data.2: f64 cannot hold true']],
    ['[[1,', [': expected a matrix, got text that is not JSON']],
    [undefined, [': expected a matrix, its rows or its stored JSON, got undefined']],
  ])('in %j', (value, issues) => expect(issuesOf(value, 'i32', 2, 2)).toEqual(issues));

  it('finite refuses NaN and infinities in every form', () => {
    const m = rowVector([1, NaN]);
    const issues = [m, m.toJSON(), [1, -Infinity]].flatMap((value) => issuesOf(value, 'f64', 1, 2, { finite: true }));
    expect(issues).toEqual(['0.1: NaN is not finite', 'data.1: NaN is not finite', '1: -Infinity is not finite']);
  });

  it('a large claim is refused, and a flood of issues is cut', () => {
    const claim = { version: 1, dtype: 'f64', shape: [1e15, 0], data: [] };
    expect(issuesOf(claim, 'f64', null, null)[0]).toMatch('more than maxEntries');
    expect(issuesOf(rows, 'f64', null, 3, { maxEntries: 5 })).toEqual([': 2×3 is more than maxEntries, 5']);
    expect(issuesOf([Array(8000).fill(0), ...Array(7999).fill([])], 'f64', null, null)).toHaveLength(100);
  });

  it('text that overflows is refused, and an infinity that is spelled out is not', () => {
    const overflow = (path) => [`${path}: the number is too large for f64`];
    for (const entry of ['1e999', '1-1e999i', 'inf+1e999j', '9'.repeat(400), { re: Infinity, im: '-1e999' }]) {
      expect(issuesOf([entry], 'c128', 1, 1)).toEqual(overflow(0));
    }
    expect(issuesOf(['1e999'], 'f64', 1, 1)).toEqual(overflow(0));
    expect(issuesOf('[[1, -1e999]]', 'f64', 1, 2)).toEqual(overflow('0.1'));
    expect(issuesOf(JSON.stringify(a).replace(',4,', ',4e999,'), 'f64', 2, 3)).toEqual(overflow('data.1'));
    expect(issuesOf(['1e39i'], 'c64', 1, 1)).toEqual(['0: c64 cannot hold 1e+39i']);
    const infinite = vector([complex(Infinity, -Infinity), Infinity]);
    expectSame(validate('["inf-Infinityi", "Infinity"]', 'c128', 2, 1).value, infinite);
    expectSame(validate(JSON.stringify(infinite), 'c128', 2, 1).value, infinite);
  });

  it('a value that cannot be read is an issue', () => {
    const sent = a.clone();
    const slice = sent.asSlice();
    structuredClone(slice, { transfer: [slice.buffer] });
    expect(issuesOf(sent, 'f64', 2, 3)).toEqual([': the buffer of a 2×3 matrix has been transferred or resized']);
    const { proxy, revoke } = Proxy.revocable([], {});
    revoke();
    const throwing = Object.defineProperty({}, 'version', { get: () => JSON.parse('{') });
    for (const value of [slice, proxy, [[proxy]], throwing]) {
      expect(issuesOf(value, 'f64', null, null)).toEqual([expect.stringMatching(/^: the value cannot be read: /)]);
    }
  });

  it('no value makes it throw', () => {
    const anything = fc.anything({
      withBigInt: true,
      withTypedArray: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    const nearlyStored = fc
      .tuple(fc.constantFrom('dtype', 'shape', 'data'), anything)
      .map(([key, value]) => ({ ...a.toJSON(), [key]: value }));
    const size = fc.constantFrom(null, 1, 2);
    const property = fc.property(fc.oneof(anything, fc.array(anything), nearlyStored), size, size, (input, r, c) => {
      const { value, issues } = validate(input, 'c64', r, c);
      return issues ? issues.length > 0 : value.nrows === (r ?? value.nrows) && value.ncols === (c ?? value.ncols);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('a wrong schema throws when it is made', () => {
    expect(() => matrixSchema('float', 1, 1)).toThrow(TypeError);
    expect(() => matrixSchema('f64', 2)).toThrow(RangeError);
    expect(() => matrixSchema('f64', 2, 2, { maxEntries: 3 })).toThrow(RangeError);
  });
});

describe('in a Hono route', () => {
  const app = new Hono().post('/', sValidator('json', matrixSchema('f64', null, 3)), (c) =>
    c.json(c.req.valid('json').mul(vector([1, 0, 1]))),
  );
  const post = (body) =>
    app.request('/', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });

  it.each([[rows], [a]])('the handler gets a matrix', async (body) => {
    expectSame(Matrix.fromJSON(await (await post(body)).json()), vector([4, 10]));
  });

  it('the client gets the issues', async () => {
    const response = await post([[1, 2, 'x']]);
    expect(response.status).toBe(400);
    expect((await response.json()).error).toEqual([{ message: "'x' is not a number", path: [0, 2] }]);
  });
});
