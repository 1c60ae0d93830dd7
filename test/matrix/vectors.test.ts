import { complex, Matrix, vector } from 'conformable';
import { vec2, vec3 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, seeded } from '../support/random.js';
import { checkOperation, Naive, range, sumOf } from './harness/index.js';

const entries = (v) => v.toArray().flat();
const alike = ({ m, n }) => [
  [m, n],
  [m, n],
];
const minor = ({ entries: a }, { entries: b }, i, j) => a[i].mul(b[j]).sub(a[j].mul(b[i]));
const crossOf = (a, b) => a.map((_, i, j) => minor(a, b, (i + j + 1) % 3, (i + j + 2) % 3));

describe('cross, perp and crossMatrix', () => {
  checkOperation('cross', {
    shapes: alike,
    sizes: [
      [3, 1, 0],
      [1, 3, 0],
    ],
    run: ([a, b]) => a.cross(b),
    reference: ([a, b]) => crossOf(a, b),
  });
  checkOperation('perp', {
    shapes: alike,
    sizes: [[2, 1, 0]],
    run: ([a, b]) => a.perp(b),
    reference: ([a, b]) => minor(a, b, 0, 1),
  });
  checkOperation('crossMatrix', {
    shapes: () => [[3, 1]],
    sizes: [[3, 1, 0]],
    tolerance: 0,
    run: ([a]) => a.crossMatrix(),
    reference: ([a]) => new Naive(3, 3, (i, j) => crossOf(a, new Naive(3, 1, (k) => Number(k === j))).at(i)),
  });

  it('agrees with gl-matrix', () => {
    const random = seeded(4);
    const [a, b] = range(2).map(() => range(3).map(random));
    expect(entries(vector(a).cross(vector(b)))).toEqual(vec3.cross([], a, b));
    expect(vector(a.slice(0, 2)).perp(vector(b.slice(0, 2)))).toBe(vec2.cross([], a, b)[2]);
    expect(vector(a).angle(vector(b))).toBeCloseTo(vec3.angle(a, b), 14);
  });

  it('wraps in i32', () => {
    const [p, q] = [2 ** 31 - 1, 2 ** 31 - 3];
    const wrapped = Number(BigInt.asIntN(32, BigInt(p) ** 2n + BigInt(q) * BigInt(p)));
    expect(vector([p, -q], 'i32').perp(vector([p, p], 'i32'))).toBe(wrapped);
    expect(entries(vector([p, -q, 0], 'i32').cross(vector([p, p, 0], 'i32')))).toEqual([0, 0, wrapped]);
  });
});

describe('angle', () => {
  checkOperation('angle', {
    shapes: alike,
    dtypes: FLOAT_TYPES,
    run: ([a, b]) => a.angle(b),
    reference([a, b]) {
      const [x, y] = [a.scale(b.norm()), b.scale(a.norm())];
      return 2 * Math.atan2(x.sub(y).norm(), x.add(y).norm());
    },
  });

  /** Whole entries make |a|²·|b|² − (a·b)² exact in BigInt. */
  function exactAngle(a, b) {
    const inner = (x, y) => x.reduce((sum, value, i) => sum + BigInt(value) * BigInt(y[i]), 0n);
    return Math.atan2(Math.sqrt(Number(inner(a, a) * inner(b, b) - inner(a, b) ** 2n)), Number(inner(a, b)));
  }

  it('keeps every digit for nearly parallel and nearly opposite vectors', () => {
    const random = seeded(5);
    for (let trial = 0; trial < 500; trial++) {
      const a = range(2 + (trial % 7)).map(() => Math.round((random() - 0.5) * 2 ** 52));
      const factor = (trial % 5 ? 1 : -1) * (0.5 + random());
      const b = a.map((value) => Math.round(factor * value + (random() - 0.5) * 2 ** (trial % 50)));
      const expected = exactAngle(a, b);
      expect(Math.abs(vector(a).angle(vector(b)) - expected)).toBeLessThanOrEqual(8 * Number.EPSILON * expected);
    }
    expect(vector([1, 0]).angle(vector([1, 1e-200]))).toBe(1e-200);
  });

  it('is exactly 0 or π for parallel vectors', () => {
    expect(vector([3, 6, 21]).angle(vector([1, 2, 7]))).toBe(0);
    expect(vector([0.1, 0.7, 0.3]).angle(vector([-0.1, -0.7, -0.3]))).toBe(Math.PI);
  });

  it.each([1e-320, 1e-200, 1e200, 1.7e308])('is right at a scale of %d', (s) => {
    for (const t of [s, 1, 1e-200, 1e200]) expect(vector([s, 0]).angle(vector([t, t]))).toBeCloseTo(Math.PI / 4, 15);
  });

  it('is 0 for a zero vector, and NaN for one that is not finite', () => {
    const v = vector([1, 2]);
    for (const [other, expected] of [
      [[0, 0], 0],
      [[NaN, 1], NaN],
      [[1, Infinity], NaN],
    ]) {
      expect([v.angle(vector(other)), vector(other).angle(v)]).toEqual([expected, expected]);
    }
  });
});

describe('lerp', () => {
  checkOperation('lerp', {
    shapes: alike,
    dtypes: FLOAT_TYPES,
    run: ([a, b]) => a.lerp(b, 1.3),
    reference: ([a, b]) => a.add(b.sub(a).scale(1.3)),
  });

  it('is exact at both ends, and does not overflow between them', () => {
    const [a, b] = [vector([1e20, 0.1, 1.5e308]), vector([0.3, 1e20, -1.5e308])];
    expect(entries(a.lerp(b, 0))).toEqual(entries(a));
    expect(entries(a.lerp(b, 1))).toEqual(entries(b));
    expect(entries(a.lerp(b, 0.5))).toEqual([5e19, 5e19, 0]);
  });

  it('refuses a t that is not a real number', () => {
    const a = Matrix.zeros(2, 1, 'c128');
    for (const t of ['0.5', undefined, complex(0, 1)]) expect(() => a.lerp(a, t)).toThrow(TypeError);
  });
});

describe('convolutions', () => {
  const term = (a, b, i) => sumOf(b.nrows, (k) => b.at(k).mul(a.entries[i - k] ?? 0));
  const windows = {
    convolveFull: (n, k) => [0, n + k - 1],
    convolveValid: (n, k) => [k - 1, n - k + 1],
    convolveSame: (n, k) => [Math.floor((k - 1) / 2), n],
  };
  for (const [name, window] of Object.entries(windows)) {
    checkOperation(name, {
      shapes: ({ m, n }) => [
        [m, 1],
        [n, 1],
      ],
      sizes: [
        [1, 1, 0],
        [4, 1, 0],
        [4, 4, 0],
        [5, 5, 0],
        [6, 3, 0],
        [7, 2, 0],
        [260, 4, 0],
      ],
      run: ([a, b]) => a[name](b),
      reference([a, b], { m, n }) {
        const [start, count] = window(m, n);
        return new Naive(count, 1, (i) => term(a, b, start + i));
      },
    });
  }

  it('centres as NumPy does, for kernels of odd and even length', () => {
    const signal = vector([1, 2, 3, 4]);
    expect(entries(signal.convolveSame(vector([1, 10])))).toEqual([1, 12, 23, 34]);
    expect(entries(signal.convolveSame(vector([1, 10, 100])))).toEqual([12, 123, 234, 340]);
    expect(entries(signal.convolveSame(vector([1, 10, 100, 1000])))).toEqual([12, 123, 1234, 2340]);
  });

  it('spreads an infinite tap only where it meets the signal', () => {
    expect(entries(vector([1, 2]).convolveFull(vector([1, Infinity])))).toEqual([1, Infinity, Infinity]);
  });
});

it.each(['f64', 'f32', 'c128'])('lerp in %s is exact at both ends and between equal values', (dtype) => {
  const [a, b] = [vector([1, Infinity, -0], dtype), vector([Infinity, 0.3, 5], dtype)];
  expect(a.lerp(b, 0).toArray()).toEqual(a.toArray());
  expect(a.lerp(b, 1).toArray()).toEqual(b.toArray());
  for (let t = -1; t < 2; t += 0.1) expect(b.lerp(b, t).toArray()).toEqual(b.toArray());
});

it('a kernel may be longer than the signal, unless only valid entries are asked for', () => {
  const [signal, kernel] = [vector([1, 2]), vector([1, 3, 3, 1, 4, 2])];
  expect([...signal.convolveFull(kernel)]).toEqual([1, 5, 9, 7, 6, 10, 4]);
  expect([...signal.convolveSame(kernel)]).toEqual([9, 7]);
  expect([...vector([]).convolveFull(signal)]).toEqual([0]);
  expect(() => signal.convolveValid(kernel)).toThrow('convolveValid: a kernel of 6 is longer than a signal of 2');
});
