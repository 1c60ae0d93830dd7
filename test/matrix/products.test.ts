import { complex, Matrix, matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../support/backends.js';
import { DTYPES, randomMatrix, seeded } from '../support/random.js';
import { checkOperation, Naive, SIZES } from './harness/index.js';

// The unrolled sizes, and one that takes the packed path in every type.
const sizes = [...SIZES, [2, 1, 2], [2, 2, 2], [3, 1, 3], [4, 4, 4], [4, 20, 4], [9, 7, 11], [30, 1, 9], [1, 9, 30]];

describe.each([
  ['mul', (a) => a, (m, k) => [m, k]],
  ['trMul', (a) => a.transpose(), (m, k) => [k, m]],
  ['adMul', (a) => a.adjoint(), (m, k) => [k, m]],
])('%s', (name, left, shapeOf) => {
  const reference = ([a, b]) => left(a).mul(b);
  checkOperation(name, {
    sizes,
    reference,
    shapes: ({ m, n, k }) => [shapeOf(m, k), [k, n]],
    run: ([a, b]) => a[name](b),
  });
  checkOperation(`${name}To`, {
    sizes,
    reference,
    shapes: ({ m, n, k }) => [shapeOf(m, k), [k, n], [m, n]],
    writes: 2,
    run: ([a, b, out]) => a[`${name}To`](b, out),
  });
});

checkOperation('kronecker', {
  shapes: ({ m, n, k }) => [
    [m, n],
    [k, 3],
  ],
  run: ([a, b]) => a.kronecker(b),
  reference: ([a, b], { m, n, k }) =>
    new Naive(m * k, 3 * n, (i, j) => a.at(Math.floor(i / k), Math.floor(j / 3)).mul(b.at(i % k, j % 3))),
});

checkOperation('pow', { shapes: ({ m }) => [[m, m]], run: ([a]) => a.pow(3), reference: ([a]) => a.mul(a).mul(a) });

describe('products', () => {
  it.each(DTYPES)('have the same bits on both back ends and in any storage, for %s', (dtype) => {
    const random = seeded(1);
    for (const [m, k, n] of [
      [2, 2, 1],
      [3, 3, 3],
      [4, 4, 40],
      [5, 5, 5],
      [13, 300, 6],
      [270, 9, 7],
      [40, 40, 1],
    ]) {
      const [a, b] = [randomMatrix(random, m, k, dtype), randomMatrix(random, k, n, dtype)];
      const [simd, js] = onBothBackends(() => a.mul(b).asSlice());
      expect(js).toEqual(simd);
      expect(a.view(0, 0, m, k).mul(b).asSlice()).toEqual(simd);
    }
  });

  it.each([2, 3, 4, 5, 12])('may overwrite either factor, or both, at size %i', (n) => {
    const [a, b] = [1, 2].map((seed) => randomMatrix(seeded(seed), n, n));
    const [left, right, both] = [a.clone(), b.clone(), a.clone()];
    expect(left.mulTo(b, left)).toEqualMatrix(a.mul(b));
    expect(a.mulTo(right, right)).toEqualMatrix(a.mul(b));
    expect(both.mulTo(both, both)).toEqualMatrix(a.mul(a));
  });

  it('wrap in i32, past the range in which doubles are exact', () => {
    const big = 2 ** 31 - 1;
    expect(
      matrix([[big, big]], 'i32')
        .mul(vector([big, 3], 'i32'))
        .get(0, 0),
    ).toBe(Number(BigInt.asIntN(32, BigInt(big) * BigInt(big + 3))));
  });

  it('carry NaN and Infinity through a zero', () => {
    for (const n of [2, 5, 20]) {
      const a = Matrix.zeros(n, n);
      expect(a.mul(Matrix.fromElement(n, n, Infinity)).get(n - 1, 0)).toBeNaN();
    }
  });

  it('refuse a result over the size limit before allocating it', () => {
    expect(() => Matrix.zeros(20000, 1).mul(Matrix.zeros(1, 20000))).toThrow(RangeError);
    expect(() => Matrix.zeros(200, 200).kronecker(Matrix.zeros(200, 200))).toThrow(RangeError);
  });
});

describe('pow', () => {
  const fibonacci = matrix([
    [1, 1],
    [1, 0],
  ]);

  it('squares its way to large powers, and inverts for negative ones', () => {
    expect(fibonacci.pow(70).get(0, 1)).toBe(190392490709135);
    expect(fibonacci.pow(-2).toArray()).toEqual([
      [1, -1],
      [-1, 2],
    ]);
    expect(fibonacci.pow(0)).toEqualMatrix(Matrix.identity(2));
    expect(matrix([[complex(0, 1)]]).pow(2 ** 40 + 2)).toEqualMatrix(matrix([[-1]], 'c128'));
  });

  it('gives a copy for the power 1', () => {
    fibonacci.pow(1).set(0, 0, 9);
    expect(fibonacci.get(0, 0)).toBe(1);
  });

  it('refuses what has no answer', () => {
    expect(() => fibonacci.pow(0.5)).toThrow('pow: exponent 0.5 is not a whole number');
    expect(() => fibonacci.cast('i32').pow(-1)).toThrow(TypeError);
    expect(() => Matrix.zeros(2, 2).pow(-1)).toThrow('pow: the matrix is singular at pivot 0');
  });
});

it.each([1, 40])('kronecker keeps the sign of a zero beside a factor of size %i', (n) => {
  const [zero, ones] = [Matrix.zeros(1, 1), Matrix.fromElement(n, n, -1)];
  for (const product of [zero.kronecker(ones), ones.kronecker(zero)]) expect(product.get(n - 1, 0)).toBe(-0);
});
