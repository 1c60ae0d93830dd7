import { complex, dim, Matrix, matrix, rowVector, ShapeError, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { DTYPES, FLOAT_TYPES } from '../support/random.js';
import { checkOperation, column, Naive, range } from './harness/index.js';

function* naturals() {
  for (let k = 1; ; k++) yield k;
}

describe.each(DTYPES)('in %s', (dtype) => {
  it.each([
    [
      'zeros',
      [2, 3],
      [
        [0, 0, 0],
        [0, 0, 0],
      ],
    ],
    [
      'identity',
      [2],
      [
        [1, 0],
        [0, 1],
      ],
    ],
    [
      'identity',
      [2, 3],
      [
        [1, 0, 0],
        [0, 1, 0],
      ],
    ],
    ['axis', [3, 1], [[0], [1], [0]]],
    ['fromElement', [1, 2, 7], [[7, 7]]],
    [
      'fromFn',
      [2, 2, (i, j) => 10 * i + j],
      [
        [0, 1],
        [10, 11],
      ],
    ],
    [
      'fromIterator',
      [2, 2, { [Symbol.iterator]: naturals }],
      [
        [1, 3],
        [2, 4],
      ],
    ],
    [
      'fromRowSlice',
      [2, 3, [1, 2, 3, 4, 5, 6]],
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    [
      'fromColumnSlice',
      [2, 3, Uint8Array.of(1, 2, 3, 4, 5, 6)],
      [
        [1, 3, 5],
        [2, 4, 6],
      ],
    ],
    [
      'fromDiagonalElement',
      [3, 2, 7],
      [
        [7, 0],
        [0, 7],
        [0, 0],
      ],
    ],
    [
      'fromPartialDiagonal',
      [3, 3, [1, 2]],
      [
        [1, 0, 0],
        [0, 2, 0],
        [0, 0, 0],
      ],
    ],
  ])('%s(%j)', (name, args, rows) => {
    const made = Matrix[name](...args, dtype);
    expect(made.dtype).toBe(dtype);
    expect(made.real().toArray()).toEqual(rows);
    expect(made.imag().amax()).toBe(0);
  });
});

describe('against the reference', () => {
  const beside = (blocks) => {
    const columns = blocks.flatMap((block) => range(block.ncols).map((j) => [block, j]));
    return new Naive(blocks[0].nrows, columns.length, (i, j) => columns[j][0].at(i, columns[j][1]));
  };
  const above = (blocks) => beside(blocks.map((block) => block.transpose())).transpose();
  const check = (name, shapes, run, reference) => checkOperation(name, { shapes, tolerance: 0, run, reference });

  check(
    'hstack',
    ({ m, n, k }) => [
      [m, n],
      [m, k],
    ],
    (blocks) => Matrix.hstack(...blocks),
    beside,
  );
  check(
    'vstack',
    ({ m, n, k }) => [
      [m, n],
      [k, n],
    ],
    (blocks) => Matrix.vstack(blocks),
    above,
  );
  check(
    'fromColumns',
    ({ m }) => Array(3).fill([m, 1]),
    (blocks) => Matrix.fromColumns(blocks),
    beside,
  );
  check(
    'fromRows',
    ({ n }) => Array(2).fill([1, n]),
    (blocks) => Matrix.fromRows(blocks),
    above,
  );
  check(
    'fromDiagonal',
    column,
    ([v]) => Matrix.fromDiagonal(v),
    ([v], { m }) => Naive.identity(m).map((x, i) => x.mul(v.at(i))),
  );
  checkOperation('fromHomogeneous', {
    shapes: ({ m }) => [[m + 1, 1]],
    prepare: ([v], { m }) => [v.map((x, i) => (i === m && m !== 3 ? 0 : x))],
    run: ([v]) => Matrix.fromHomogeneous(v),
    reference: ([v], { m }) => (m === 3 ? undefined : new Naive(m, 1, (i) => v.at(i))),
  });

  it('fromHomogeneous looks at the imaginary part too', () => {
    expect(Matrix.fromHomogeneous(vector([1, complex(0, 1)]))).toBeUndefined();
  });
});

describe('literals', () => {
  it('take rows, from arrays or typed arrays', () => {
    expect([...matrix([[1, 2], Float32Array.of(3, 4)])]).toEqual([1, 3, 2, 4]);
    expect([matrix([]), matrix([[], []]), vector([]), rowVector([1, 2])].map((m) => m.shape)).toEqual([
      [0, 0],
      [2, 0],
      [0, 1],
      [1, 2],
    ]);
    expect(dim('samples', 3)).toBe(3);
  });

  it('are complex if a value is, from any library', () => {
    const z = { re: 1, im: 2 };
    for (const m of [
      matrix([[z, 0]]),
      vector([z]),
      Matrix.fromElement(1, 1, z),
      Matrix.fromRowSlice(1, 2, [z, 0]),
      Matrix.fromDiagonalElement(1, 1, z),
      Matrix.fromPartialDiagonal(2, 2, [z]),
    ]) {
      expect([m.dtype, m.get(0)]).toEqual(['c128', complex(1, 2)]);
    }
  });

  it('leave an iterator just past the values that they use', () => {
    const source = range(5).values();
    Matrix.fromIterator(0, 2, source);
    Matrix.fromIterator(1, 2, source);
    expect([...source]).toEqual([2, 3, 4]);
  });
});

describe('random', () => {
  const draw = (seed, dtype) => Matrix.random(100, 100, { seed, dtype });

  it('repeats for a seed, and for no other', () => {
    const firsts = [0, 1, 2, 2 ** 32, 2 ** 32 + 1, undefined, undefined].map((seed) => draw(seed).get(0));
    expect(new Set(firsts).size).toBe(7);
    expect(draw(7)).toEqualMatrix(draw(7));
  });

  it('keeps the stream that seeds have always given', () => {
    expect([...Matrix.random(3, 1, { seed: 42, dtype: 'i32' })]).toMatchInlineSnapshot(`
      [
        1264412219,
        -375527997,
        656401615,
      ]
    `);
  });

  it.each(FLOAT_TYPES)('is uniform in [0, 1) in %s', (dtype) => {
    const a = draw(1, dtype);
    for (const part of dtype[0] === 'c' ? [a.real(), a.imag()] : [a]) {
      expect([part.min() >= 0, part.max() < 1]).toEqual([true, true]);
      expect(part.mean()).toBeCloseTo(1 / 2, 1.7);
      expect(part.variance()).toBeCloseTo(1 / 12, 2);
    }
  });

  it('covers both signs in i32, and takes a distribution', () => {
    expect(draw(1, 'i32').min()).toBeLessThan(-(2 ** 30));
    expect(draw(1, 'i32').max()).toBeGreaterThan(2 ** 30);
    const source = naturals();
    expect([...Matrix.random(2, 2, { sample: () => source.next().value })]).toEqual([1, 2, 3, 4]);
  });
});

it('refuses bad input', () => {
  const v = vector([1, 2]);
  const refusals = new Map([
    [
      TypeError,
      [
        () => matrix([[1, '2']]),
        () => vector([1, undefined]),
        () => vector(Array(2)),
        () => vector('12'),
        () => matrix([1, 2]),
        () => vector([0.5], 'i32'),
        () => vector([1n]),
        () => Matrix.zeros(1, 1, 'f16'),
        () => Matrix.fromElement(0, 0),
        () => Matrix.fromFn(0, 0),
        () => Matrix.fromIterator(1, 1, 5),
        () => Matrix.fromDiagonal(1),
        () => Matrix.hstack(v, [1, 2]),
        () => Matrix.fromRows([[1, 2]]),
        () => Matrix.random(1, 1, { seed: 1, sample: Math.random }),
        () => Matrix.random(1, 1, 'f32'),
        () => new Matrix(2, 2),
      ],
    ],
    [
      RangeError,
      [
        () => Matrix.zeros(1.5, 1),
        () => Matrix.zeros(1),
        () => Matrix.identity(-1),
        () => Matrix.axis(2, 2),
        () => Matrix.random(1, 1, { seed: 0.5 }),
      ],
    ],
    [
      ShapeError,
      [
        () => matrix([[1, 2], [3]]),
        () => Matrix.fromIterator(2, 2, [1]),
        () => Matrix.fromRowSlice(1, 1, [1, 2]),
        () => Matrix.hstack(),
        () => Matrix.fromColumns([]),
      ],
    ],
  ]);
  for (const [kind, calls] of refusals) {
    for (const call of calls) {
      expect(call, String(call)).toThrow(kind);
      expect(call, String(call)).toThrow(/^\w+: /);
    }
  }
});

it('refuses a size over the limit before allocating or reading', () => {
  const [n, endless] = [2 ** 15, naturals()];
  for (const call of [
    () => Matrix.zeros(n, n),
    () => Matrix.identity(n),
    () => Matrix.fromIterator(n, n, endless),
    () => Matrix.fromDiagonal(Matrix.zeros(n, 1)),
  ]) {
    expect(call).toThrow(RangeError);
    expect(call).toThrow(/^\w+: 32768×32768 has more than 2\^28 entries$/);
  }
  expect(endless.next().value).toBe(1);
});

it('refuses an empty matrix with a side that no loop could finish', () => {
  expect(() => Matrix.zeros(0, 1e15)).toThrow('zeros: 0×1000000000000000 has more than 2^28 rows or columns');
  expect(() => Matrix.wrap(1e15, 0, new Float64Array(0))).toThrow(RangeError);
  expect(() => Matrix.zeros(0, 0).reshape(0, 1e15)).toThrow(RangeError);
});
