import {
  bidiagonalize,
  complex,
  conditionNumber,
  Matrix,
  matrix,
  nullSpace,
  pseudoInverse,
  rank,
  singularValues,
  svd,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, randomMatrix, seeded } from '../../support/random.js';
import { diagonal, widened } from '../support/problem.js';
import { banded, entries, expectRelative, shapeOf } from './support.js';

describe('svd', () => {
  it('finds known values', () => {
    expectRelative(
      svd(
        matrix([
          [3, 2, 2],
          [2, 3, -2],
        ]),
      ).singularValues,
      [5, 3],
      4,
    );
    expect(entries(svd(matrix([[complex(3, -4)]])).singularValues)).toEqual([5]);
    const n = 60;
    const ones = banded(
      n,
      () => 1,
      () => 1,
    );
    const wanted = Array.from({ length: n }, (_, k) => 2 * Math.sin(((2 * (n - k) - 1) * Math.PI) / (4 * n + 2)));
    expectRelative(singularValues(ones), wanted, n);
    expectRelative(svd(ones).singularValues, wanted, 4 * n);
  });

  it.each([
    [0, 0],
    [0, 3],
    [3, 0],
    [0, 40],
    [40, 0],
    [1, 1],
    [2, 5],
    [5, 2],
    [40, 17],
    [17, 40],
  ])('gives the shapes and types of %i×%i', (m, n) => {
    const k = Math.min(m, n);
    const a = randomMatrix(seeded(1), m, n, 'c64');
    expect(Object.values(svd(a)).map(shapeOf)).toEqual([`c64 ${m}×${k}`, `f32 ${k}×1`, `c64 ${k}×${n}`]);
    expect(Object.values(svd(a, { full: true })).map(shapeOf)).toEqual([
      `c64 ${m}×${m}`,
      `f32 ${k}×1`,
      `c64 ${n}×${n}`,
    ]);
    expect(shapeOf(bidiagonalize(a).b)).toBe(`c64 ${k}×${k}`);
    expect(shapeOf(bidiagonalize(a, { full: true }).b)).toBe(`c64 ${m}×${n}`);
    expect(shapeOf(bidiagonalize(a).offDiagonal)).toBe(`f32 ${Math.max(0, k - 1)}×1`);
    expect(shapeOf(pseudoInverse(a))).toBe(`c64 ${n}×${m}`);
    expect(shapeOf(nullSpace(a))).toBe(`c64 ${n}×${n - k}`);
    expect(rank(a)).toBe(k);
  });

  it.each([5, 41])('keeps a diagonal of size %i exactly, over 400 orders of magnitude', (n) => {
    const values = Array.from({ length: n }, (_, k) => 10 ** (200 - (400 * k) / (n - 1)));
    const a = banded(
      n,
      (k) => (k % 2 ? -1 : 1) * values[(3 * k) % n],
      () => 0,
    );
    expect(entries(svd(a).singularValues)).toEqual(values);
    expect(entries(singularValues(a))).toEqual(values);
  });

  it.each([1, -1])('finds the tiny values of a graded bidiagonal matrix, graded in direction %i', (direction) => {
    for (const n of [8, 40]) {
      const size = (k) => 2 ** (-12 * direction * (k - (n - 1) / 2));
      // The values multiply to the determinant, 1, only if each has a small relative error.
      const logarithms = entries(singularValues(banded(n, size, size))).map(Math.log2);
      expect(logarithms.reduce((sum, x) => sum + x)).toBeCloseTo(0, 10);
    }
  });

  it('takes the largest and the smallest numbers', () => {
    for (const x of [Number.MAX_VALUE / 8, 2 ** -1060, Number.MIN_VALUE]) {
      const { u, singularValues: values } = svd(matrix([[3 * x], [4 * x]]));
      expectRelative(values, [5 * x], 2);
      expectRelative(u.abs(), [0.6, 0.8], 2);
    }
  });
});

describe('bidiagonalize', () => {
  it.each([
    [6, 4],
    [4, 6],
  ])('lists the entries of B for %i×%i', (m, n) => {
    const { b, diagonal: d, offDiagonal: e } = bidiagonalize(randomMatrix(seeded(2), m, n));
    const upper = banded(
      4,
      (k) => d.get(k),
      (k) => e.get(k),
    );
    expect(b).toEqualMatrix(m < n ? upper.transpose() : upper);
  });
});

describe('rank and its kin', () => {
  const oneToNine = matrix([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);

  it.each(FLOAT_TYPES)('find the rank of a product in %s', (dtype) => {
    const random = seeded(3);
    for (const [m, r, n] of [
      [3, 1, 3],
      [4, 2, 9],
      [30, 7, 45],
      [70, 20, 30],
      [5, 0, 4],
    ]) {
      const a = randomMatrix(random, m, r, dtype).mul(randomMatrix(random, r, n, dtype));
      expect([rank(a), nullSpace(a).ncols]).toEqual([r, n - r]);
    }
  });

  it('cut off relative to the largest value, in the precision of the input', () => {
    const a = diagonal(matrix([[1], [1e-9], [1e-17]]));
    expect([rank(a), rank(a.cast('f32')), rank(widened(a, 900)), rank(widened(a, -900))]).toEqual([2, 1, 2, 2]);
    expect([0, 1e-12, 1e-9, 1].map((tolerance) => rank(a, { tolerance }))).toEqual([3, 2, 1, 0]);
    expect(nullSpace(a, { tolerance: 1e-3 }).ncols).toBe(2);
    expectRelative(pseudoInverse(a).diagonal(), [1, 1e9, 0], 2);
    expectRelative(pseudoInverse(a, { tolerance: 0 }).diagonal(), [1, 1e9, 1e17], 2);
  });

  it('are not troubled by a largest value that overflows', () => {
    const a = matrix([
      [1, 1],
      [1, -1],
    ]).mul(diagonal(matrix([[1.5e308], [0.75e308]])));
    expect(rank(a)).toBe(2);
    expect(conditionNumber(a)).toBeCloseTo(2, 14);
  });

  it('give the known answers for a singular matrix', () => {
    expectRelative(
      nullSpace(oneToNine).abs(),
      [1, 2, 1].map((x) => x / Math.sqrt(6)),
      30,
    );
    const wanted = matrix(
      [
        [-23, -6, 11],
        [-2, 0, 2],
        [19, 6, -7],
      ].map((row) => row.map((x) => x / 36)),
    );
    expect(pseudoInverse(oneToNine).sub(wanted).norm()).toBeLessThan(1e-14);
    expect(pseudoInverse(Matrix.zeros(2, 3))).toEqualMatrix(Matrix.zeros(3, 2));
  });

  it('give the condition number, past 1/eps where the entries determine it', () => {
    expect(
      conditionNumber(
        matrix([
          [1, 2],
          [3, 4],
        ]),
      ),
    ).toBeCloseTo((15 + Math.sqrt(221)) / 2, 12);
    expect(
      conditionNumber(
        matrix([
          [3e30, 4],
          [4e30, -3],
        ]),
      ) / 1e30,
    ).toBeCloseTo(1, 14);
    expect(
      [
        Matrix.zeros(2, 2),
        matrix([
          [1, 0],
          [0, 0],
        ]),
        Matrix.zeros(0, 3),
      ].map((a) => conditionNumber(a)),
    ).toEqual([Infinity, Infinity, 1]);
  });

  it.each([rank, pseudoInverse, nullSpace])('refuse a bad tolerance', (f) => {
    for (const tolerance of [-1, NaN, Infinity, '1']) {
      expect(() => f(oneToNine, { tolerance })).toThrow(new RegExp(`^${f.name}: tolerance is `));
    }
  });
});
