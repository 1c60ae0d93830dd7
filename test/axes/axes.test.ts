// Axes at run time. The sentences that the compiler has too are in ../types/refused/axes.ts.
import {
  axis,
  complex,
  diagonalOf,
  Matrix,
  matrix,
  matrixOf,
  partsOf,
  ShapeError,
  vector,
  vectorOf,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { checkOperation, Naive, z } from '../matrix/harness/index.js';
import { DTYPES, randomMatrix, seeded } from '../support/random.js';

const Plane = axis('plane', ['x', 'y']);
const State = axis('State', { position: Plane, clock: 1, bias: 3 });

describe('axis', () => {
  it('lays its parts out in order, and is frozen', () => {
    expect({ ...State }).toEqual({
      dim: 6,
      position: { start: 0, size: 2, axisSize: 6 },
      clock: 2,
      bias: { start: 3, size: 3, axisSize: 6 },
    });
    expect([State, State.bias].map(Object.isFrozen)).toEqual([true, true]);
  });

  it('makes a block of an axis with one entry, and may be empty', () => {
    const Outer = axis('Outer', { inner: axis('Inner', ['only']) });
    expect(partsOf(Outer, vectorOf(Outer, { inner: 4 })).inner.toArray()).toEqual([[4]]);
    expect(matrixOf(axis('None', []), State, {}).shape).toEqual([0, 6]);
  });

  it('takes the names that every object has, and those of its own fields', () => {
    const names = ['constructor', '__proto__', 'toString', 'length', 'size', 'start', 're', 'im', '1.5'];
    const Odd = axis('Odd', names);
    const record = Object.fromEntries(names.map((name, k) => [name, k]));
    expect([...vectorOf(Odd, record)]).toEqual(names.map((name) => Odd[name]));
    expect(Object.entries(partsOf(Odd, vectorOf(Odd, record)))).toEqual(Object.entries(record));
    expect(Matrix.identity(9).at(Odd, Odd).isIdentity()).toBe(true);
    expect(() => vectorOf(Plane, Object.create({ x: 1, y: 2 }))).toThrow('vectorOf: x is missing');
  });
});

describe('at', () => {
  const along = (n) => axis('A', { head: 1, rest: axis('Rest', { all: n - 1 }) });
  const shapes = ({ m, n }) => m > 1 && n > 1 && [[m, n]];
  checkOperation('at', {
    shapes: (sizes) => shapes(sizes) || undefined,
    shares: true,
    run: ([a], { m, n }) => [a.at(along(m).rest), a.at(along(m).head, along(n).rest), a.at(along(m), along(n).head)],
    reference: ([a], { m, n }) => [
      new Naive(m - 1, n, (i, j) => a.at(i + 1, j)),
      new Naive(1, n - 1, (_, j) => a.at(0, j + 1)),
      new Naive(m, 1, (i) => a.at(i, 0)),
    ],
  });
  checkOperation('atMut', {
    shapes: (sizes) => shapes(sizes) || undefined,
    writes: 0,
    run: ([a], { m, n }) => a.atMut(along(m).rest, along(n).rest).fill(7),
    reference: ([a], { m, n }) => new Naive(m, n, (i, j) => (i && j ? z(7) : a.at(i, j))),
  });

  it('is read-only, as the views of partsOf are', () => {
    const x = Matrix.zeros(6, 1);
    for (const view of [x.at(State.bias), partsOf(State, x).bias]) expect(() => view.fill(1)).toThrow('read-only');
  });
});

describe.each(DTYPES)('the builders, in %s', (dtype) => {
  const random = seeded(3);
  /** A view that does not start its memory, and whose columns are apart. */
  const block = (nrows, ncols) => randomMatrix(random, nrows + 1, ncols, dtype).rows(1, nrows);

  // The larger axis is beyond the storage that small matrices use.
  it.each([2, 40])('agree with stacking, for a block of %i', (n) => {
    const A = axis('A', { wide: n, one: 1, pair: 2 });
    const [square, column, tall, pair] = [block(n, n), block(n, 1), block(n, 2), block(2, 1)];
    const times = (size, x) => Matrix.fromDiagonalElement(size, size, x, dtype);
    const zeros = (nrows, ncols) => Matrix.zeros(nrows, ncols, dtype);
    const x = dtype === 'i32' ? -3 : dtype[0] === 'c' ? complex(0.1, -0.2) : 0.1;
    const pairs = [
      [vectorOf(A, { pair, one: x, wide: column }, dtype), Matrix.vstack(column, times(1, x), pair)],
      [diagonalOf(A, { pair: x, one: 5, wide: square }, dtype), Matrix.blockDiagonal(square, times(1, 5), times(2, x))],
      [
        matrixOf(A, A, { pair: { one: pair, pair: undefined }, one: undefined, wide: { pair: tall, wide: x } }, dtype),
        Matrix.block([
          [times(n, x), zeros(n, 1), tall],
          [zeros(1, n), zeros(1, 1), zeros(1, 2)],
          [zeros(2, n), pair, zeros(2, 2)],
        ]),
      ],
    ];
    for (const [actual, expected] of pairs) {
      expect([actual.dtype, actual.storage, actual.toArray()]).toEqual([dtype, 'owned', expected.toArray()]);
    }
  });

  it('are undone by partsOf', () => {
    const x = randomMatrix(random, 2, 6, dtype).transpose().column(1);
    expect(vectorOf(State, partsOf(State, x), dtype).equals(x)).toBe(true);
  });
});

it('stores a real block in a complex matrix, and copies it', () => {
  const position = matrix([
    [1, 2],
    [3, 4],
  ]);
  const p = diagonalOf(State, { position, clock: 0, bias: 0 }, 'c128');
  position.fill(0);
  expect(p.get(1, 0)).toEqual(complex(3, 0));
});

it.each([
  [TypeError, 'axis: expected a name, got an array', () => axis(['x', 'y'])],
  [TypeError, 'axis: expected a name, got 3', () => axis('A', ['x', 3])],
  [TypeError, "axis: expected a list of names or a record of sizes, got 'xyz'", () => axis('A', 'xyz')],
  [RangeError, 'axis: the size of a is not a literal from 1 up; it is an object', () => axis('A', { a: State.bias })],
  [TypeError, 'vectorOf: expected an axis, got 2', () => vectorOf(Plane.dim, { x: 1, y: 2 })],
  [TypeError, 'partsOf: expected an axis, got a block of one', () => partsOf(State.position, vector([1, 2]))],
  [TypeError, 'vectorOf: y is missing', () => vectorOf(Plane, { x: 1, y: undefined })],
  [TypeError, 'vectorOf: y: 0.5 is not a whole number', () => vectorOf(Plane, { x: 1, y: 0.5 }, 'i32')],
  [TypeError, 'matrixOf: expected a record of blocks', () => matrixOf(Plane, Plane, new Map([['x', { x: 1 }]]))],
  [
    TypeError,
    'matrixOf: x.y: expected a number or a matrix, got null',
    () => matrixOf(Plane, Plane, { x: { y: null } }),
  ],
  [RangeError, 'matrixOf: plane has no z', () => matrixOf(Plane, Plane, { z: undefined })],
  [
    TypeError,
    'at: expected an axis, or a block or entry of one, got undefined',
    () => Matrix.identity(6).at(State.bais),
  ],
  [TypeError, 'atMut: expected an axis, or a block', () => Matrix.identity(6).atMut(State.bias, State.bais)],
  [RangeError, 'at: index 2 is outside a size of 2', () => Matrix.identity(2).at(State.clock)],
  [ShapeError, 'at: the columns are 2, not State', () => Matrix.identity(2).at(Plane, State.position)],
])('plain JavaScript gets %o for %s', (type, message, call) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
