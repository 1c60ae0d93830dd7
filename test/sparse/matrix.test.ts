// Every operation of a sparse matrix, beside that of its dense twin.
import { inspect } from 'node:util';
import { complex, Matrix, matrix, rowVector, vector } from 'conformable';
import { sparseMatrices } from 'conformable/arbitraries';
import { SparseMatrix } from 'conformable/sparse';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, isComplexType, randomMatrix, seeded } from '../support/random.js';
import { band, diagonal, from, range } from './structures.js';

const { builder, fromCompressed, fromDiagonals, fromJSON, fromTriplets, identity } = SparseMatrix;
const PARTNERS = { f64: 'c128', c128: 'f64', f32: 'c64', c64: 'f32' };

/** Whole numbers keep every sum exact, so the twins must agree to the bit. */
function wholeMatrices(nrows, ncols, dtype) {
  const part = fc.integer({ min: -9, max: 9 });
  return sparseMatrices(nrows, ncols, {
    dtype,
    entries: isComplexType(dtype) ? fc.record({ re: part, im: part }) : part,
  });
}

function expectTwins(result, dense) {
  const isSparse = result instanceof SparseMatrix;
  expect(result.dtype).toBe(dense.dtype);
  expect(isSparse ? result.toDense() : result).toEqualMatrix(dense);
  if (!isSparse) return;
  const { columnStarts, rows } = result.toCompressed();
  expect(columnStarts.at(-1)).toBe(result.entryCount);
  for (let p = 1; p < rows.length; p++) expect(rows[p] > rows[p - 1] || columnStarts.includes(p)).toBe(true);
}

describe.each(FLOAT_TYPES)('in %s', (dtype) => {
  const size = fc.nat(7);
  const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { seed: 1, numRuns: 40 });
  const any = wholeMatrices({ min: 0, max: 12 }, { min: 0, max: 12 }, dtype);

  it('one operand', () => {
    holds(any, (a) => {
      const d = a.toDense();
      const picks = (n) => range(n && 9, (k) => (k * k) % n);
      const calls = [
        ['neg'],
        ['transpose'],
        ['adjoint'],
        ['diagonal'],
        ['scale', 3],
        ['scale', complex(2, -1)],
        ['scale', complex(2, 0)],
        ['cast', 'c64'],
        ['selectRows', picks(a.nrows)],
        ['selectColumns', picks(a.ncols)],
      ];
      for (const [name, ...args] of calls) expectTwins(a[name](...args), d[name](...args));
      expect(a.norm()).toBeCloseTo(d.norm(), 12);
      expect([a.shape, a.isHermitian(), a.isHermitian(9)]).toEqual([d.shape, d.isHermitian(), d.isHermitian(9)]);
      expect(a.adMul(a).isHermitian()).toBe(true);
      expect(Matrix.fromFn(a.nrows, a.ncols, (i, j) => a.get(i, j), dtype)).toEqualMatrix(d);
      for (const options of [undefined, { maxRows: 3, maxColumns: Infinity, digits: 2 }]) {
        expect(a.toString(options).split('\n').slice(1)).toEqual(d.toString(options).split('\n').slice(1));
      }
    });
  });

  it.each([dtype, PARTNERS[dtype]])('two operands, the second in %s', (other) => {
    const triples = fc
      .tuple(size, size, size)
      .chain(([m, k, n]) =>
        fc.tuple(wholeMatrices(m, k, dtype), wholeMatrices(m, k, other), wholeMatrices(k, n, other)),
      );
    holds(triples, ([a, alike, right]) => {
      const calls = { add: alike, sub: alike, trMul: alike, adMul: alike, mul: right, kronecker: right };
      for (const [name, b] of Object.entries(calls)) {
        const dense = a.toDense()[name](b.toDense());
        expectTwins(a[name](b), dense);
        const strided = b.toDense().insertRow(0).rows(1, b.nrows);
        if (/mul/i.test(name)) expect(a[name](strided)).toEqualMatrix(dense);
      }
    });
  });

  it('the way out and in again', () => {
    holds(any, (a) => {
      const copies = [
        fromJSON(JSON.parse(JSON.stringify(a))),
        fromCompressed(a.nrows, a.ncols, a.toCompressed(), dtype),
      ];
      for (const copy of copies) expect(copy.toJSON()).toEqual(a.toJSON());
      expectTwins(SparseMatrix.fromDense(a.toDense()), a.toDense());
    });
  });

  it('blocks add up as in a dense matrix', () => {
    const [sparse, dense] = [builder(6, 7, dtype), Matrix.zeros(6, 7, dtype)];
    const block = randomMatrix(seeded(1), 4, 2, dtype).rows(1, 3);
    sparse.addAt([5, 0, 5], [6, 2], block);
    dense.addAtMut([5, 0, 5], [6, 2], block);
    expectTwins(sparse.build(), dense);
  });
});

it('takes diagonals as numbers, lists and vectors', () => {
  const a = fromDiagonals(3, { '-2': [7], '-1': rowVector([1, 2]), 0: 4, 1: new Float32Array([5, 6]), 3: 9 });
  expect(a).toEqualMatrix(
    matrix([
      [4, 5, 0],
      [1, 4, 6],
      [7, 2, 4],
    ]),
  );
  expect(fromDiagonals(2, { 0: vector([1, 2]), 1: complex(0, 1) }, 'c128').get(0, 1).im).toBe(1);
  expect(band(0, 1, 2).shape).toEqual([0, 0]);
});

it('sorts and sums what SciPy leaves unsorted, and keeps zeros', () => {
  const a = fromCompressed(3, 3, { columnStarts: [0, 3, 3, 4], rows: [2, 0, 2, 1], values: [1, 2, 3, 0] });
  expect(a.toJSON()).toEqual({
    version: 1,
    dtype: 'f64',
    shape: [3, 3],
    columnStarts: [0, 2, 2, 3],
    rows: [0, 2, 1],
    values: [2, 4, 0],
  });
  expect(a.sub(a).entryCount).toBe(3);
});

it('shares nothing with its caller, and a refused addition adds nothing', () => {
  const values = new Float64Array([1, 2]);
  const a = fromCompressed(2, 1, { columnStarts: [0, 2], rows: [0, 1], values });
  values[0] = a.toCompressed().values[1] = 9;
  expect(a).toEqualMatrix(vector([1, 2]));
  const growing = builder(2, 2);
  const empty = growing.build();
  growing.add(0, 0, 1);
  expect(() => growing.addAt([0, 2], [0], vector([1, 1]))).toThrow('addAt: index 2 is outside a size of 2');
  expect([empty.entryCount, growing.build().entryCount]).toEqual([0, 1]);
});

it('stores every value, and reads it in a type that holds it', () => {
  const json = JSON.parse(JSON.stringify(diagonal([NaN, -0, -Infinity, 0.1])));
  expect([...fromJSON(json).diagonal()]).toEqual([NaN, -0, -Infinity, 0.1]);
  expect([json].map(fromJSON)[0].entryCount).toBe(4);
  expect(() => fromJSON(json, { dtype: 'f32' })).toThrow('f32 cannot hold 0.1 at (3, 3)');
  expect(fromJSON(identity(2, 'c64').toJSON(), { dtype: 'f64', shape: [2, null] })).toEqualMatrix(Matrix.identity(2));
});

it('prints, stores and compares a million rows without their square', () => {
  const a = fromTriplets(1e6, 1e6, { rows: [0, 999_999], columns: [1, 999_999], values: [2.5, -1] });
  expect(inspect(a)).toMatch(/^SparseMatrix<f64, 1000000×1000000> with 2 entries\n\[ 0 {2}2\.5 .*-1 \]$/s);
  expect(fromJSON(a.toJSON())).toEqualMatrix(a);
  expect(a.transpose()).not.toEqualMatrix(a);
});

const triplets = (rows, columns, values) => () => fromTriplets(2, 3, { rows, columns, values });
const compressed = (columnStarts) => () => fromCompressed(2, 2, { columnStarts, rows: [0, 1], values: [1, 1] });
const stored = (change, options) => () => fromJSON({ ...identity(2).toJSON(), ...change }, options);
const full = (n) => fromTriplets(n, 1, { rows: range(n), columns: range(n, () => 0), values: range(n, () => 1) });

it.each([
  [
    'RangeError',
    'fromTriplets: index 3 is outside a size of 3, in entry 1 at (0, 3)',
    triplets([0, 0], [0, 3], [1, 1]),
  ],
  ['RangeError', 'index 0.5 is outside', triplets([0.5], [0], [1])],
  ['ShapeError', 'differ in length: they have 2, 1 and 1', triplets([0, 1], [0], [1])],
  ['TypeError', "'1' is not a number, in entry 0 at (0, 0)", triplets([0], [0], ['1'])],
  ['TypeError', 'cannot store a complex number in f64', triplets([0], [0], [complex(0, 1)])],
  ['TypeError', 'fromTriplets: columns: expected an array, got undefined', triplets([0], undefined, [1])],
  ['TypeError', 'expected { rows, columns, values }, got an array', () => fromTriplets(2, 2, [[0, 0, 1]])],
  ['ShapeError', '2 columns need 3 columnStarts, not 2', compressed([0, 2])],
  ['RangeError', 'must rise from 0 to 2, but item 0 is 1', compressed([1, 1, 2])],
  ['RangeError', 'must rise from 0 to 2, but item 2 is 1', compressed([0, 1, 1])],
  ['ShapeError', 'diagonal 1 of 3×3 has 2 entries, not 3', () => fromDiagonals(3, { 1: [1, 2, 3] })],
  ['RangeError', 'diagonal -4 is outside 3×3', () => fromDiagonals(3, { '-4': 1 })],
  ['TypeError', "the key 'main' is not a whole number", () => fromDiagonals(3, { main: 1 })],
  ['TypeError', 'expected diagonals such as', () => fromDiagonals(3, [1, 2, 1])],
  ['TypeError', 'needs floating-point entries', () => identity(2, 'i32')],
  ['TypeError', 'cast: needs real entries, not c128', () => identity(2, 'c128').cast('f64')],
  ['TypeError', 'add: expected a sparse matrix, got a dense 2×2 one', () => identity(2).add(Matrix.identity(2))],
  ['TypeError', 'mul: f64 and f32 do not mix', () => identity(2).mul(identity(2, 'f32'))],
  ['TypeError', 'solve: expected dense right-hand sides', () => identity(2).solve(identity(2))],
  ['TypeError', 'use a static method, not new', () => new SparseMatrix(2, 2)],
  ['ShapeError', 'sub: 2×2 and 3×3 differ', () => identity(2).sub(identity(3))],
  ['ShapeError', 'trMul: cannot multiply 2×1 by 2×2', () => from([[1, 2]]).trMul(identity(2))],
  ['ShapeError', 'solve: cannot solve 2×2 for 3×1', () => identity(2).solve(vector([1, 2, 3]))],
  ['ShapeError', 'asShape: 2×2 and 2×3 differ', () => identity(2).asShape(2, 3)],
  ['RangeError', 'solve: entry (1, 1) is Infinity', () => diagonal([1, Infinity]).solve(vector([1, 2]))],
  ['RangeError', 'get: index 2 is outside a size of 2', () => identity(2).get(0, 2)],
  ['RangeError', 'more than 2^26 rows or columns', () => identity(1e9)],
  ['RangeError', 'more than 2^26 rows or columns', () => builder(1, 1e12)],
  ['RangeError', 'kronecker: the matrix would store more than 2^28', () => full(2e4).kronecker(full(2e4).transpose())],
  ['RangeError', 'mul: the matrix would store more than 2^28', () => full(2e4).mul(full(2e4).transpose())],
  ['RangeError', 'toDense: 100000×100000 has more than 2^28 entries', () => identity(1e5).toDense()],
  ['ParseError', 'version: expected 1, got 2', stored({ version: 2 })],
  ['ParseError', 'rows: expected an array', () => fromJSON(Matrix.identity(2).toJSON())],
  ['ParseError', 'index 5 is outside a size of 2', stored({ rows: [0, 5] })],
  ['ParseError', 'values[1]: f64 cannot hold null', stored({ values: [1, null] })],
  ['ParseError', 'columnStarts', stored({ shape: [2, 6e7] })],
  ['RangeError', 'is more than maxEntries', stored({ shape: [2, 1e15] })],
  ['ShapeError', 'expected 3×?, got 2×2', stored({}, { shape: [3, null] })],
])('refuses with a %s that says %s', (name, message, call) => {
  expect(call).toThrow(expect.objectContaining({ name, message: expect.stringContaining(message) }));
});
