import {
  colPivQr,
  complex,
  fit,
  leastSquares,
  Matrix,
  matrix,
  nullSpace,
  pseudoInverse,
  qr,
  rank,
  ShapeError,
  vector,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../../support/backends.js';
import { FLOAT_TYPES, randomMatrix, seeded } from '../../support/random.js';
import { shifted, within } from './support.js';

const line = Matrix.fromFn(3, 2, (i, j) => i ** j);
const heights = vector([1, 2, 6]);

describe.each(['f32', 'c64'])('a long %s design', (dtype) => {
  const x = (i) => 999 + (i % 3);
  const a = Matrix.fromFn(20000, 2, (i, j) => x(i) ** j, dtype);
  const b = Matrix.fromFn(20000, 1, (i) => 2 * x(i) - 1999, dtype);

  it('keeps its columns', () => {
    for (const solution of [leastSquares(a, b), qr(a).solve(b), colPivQr(a).solve(b)]) {
      expect(solution).toEqualMatrix(vector([-1999, 2], dtype), within(1e-6));
    }
    expect([rank(a), colPivQr(a).rank(), fit(a, b).rank, nullSpace(a).ncols]).toEqual([2, 2, 2, 0]);
    expect(pseudoInverse(a).cast('c128').mul(b.cast('c128'))).toEqualMatrix(vector([-1999, 2], 'c128'), within(1e-3));
  });

  it('still loses a column that differs from the others by rounding', () => {
    const random = seeded(1);
    const redundant = randomMatrix(random, 5000, 2, dtype).mul(randomMatrix(random, 2, 3, dtype));
    expect([rank(redundant), fit(redundant, redundant).rank]).toEqual([2, 2]);
  });
});

describe('refinement', () => {
  it.each([1, complex(1, 2)])('recovers a polynomial exactly under a large residual, times %s', (factor) => {
    const dtype = factor === 1 ? 'f64' : 'c128';
    const a = Matrix.fromFn(21, 6, (i, j) => i ** j, dtype).scale(factor);
    // A sixth difference is orthogonal to every polynomial of degree 5.
    const residual = Matrix.fromFn(21, 1, (i) => 1e6 * [1, -6, 15, -20, 15, -6, 1][i % 7]);
    const ones = Matrix.fromFn(6, 1, () => 1, dtype);
    const [simd, js] = onBothBackends(() => leastSquares(a, a.mul(ones).add(residual)));
    expect(simd).toEqualMatrix(ones, within(1e-15));
    expect(js).toEqualMatrix(simd);
  });

  it('keeps the digits of an intercept that is small beside the data', () => {
    const a = Matrix.fromFn(30, 2, (i, j) => (1e6 * i + 7) ** j);
    const x = vector([0.25, 3]);
    expect(leastSquares(a, a.mul(x))).toEqualMatrix(x, { comp: 'ulp', tol: 1 });
  });
});

describe.each([1.7e6, 1.7e9, 1.7e12])('a start, an end and a duration, from the epoch %f', (epoch) => {
  function problem(seed, round) {
    const random = seeded(seed);
    const rows = Array.from({ length: 12 }, (_, i) => [round(100 * i + 50 * random()), round(60 * random())]);
    return {
      plain: matrix(rows.map(([start, length]) => [1, start, length])),
      a: matrix(rows.map(([start, length]) => [1, epoch + start, epoch + start + length, length])),
      b: vector(rows.map(() => 9 * random())),
    };
  }

  it('fit as well as two of them do, even if they are rounded', () => {
    for (let seed = 0; seed < 20; seed++) {
      const { plain, a, b } = problem(seed, seed % 2 ? Math.round : (x) => x);
      const misfit = a.mul(leastSquares(a, b)).sub(b).norm();
      expect(misfit / fit(plain, b).residuals.norm()).toBeCloseTo(1, 3);
    }
  });

  it('get the shortest coefficients where that costs nothing', () => {
    const { a, b } = problem(0, Math.round);
    const [, start, end, length] = leastSquares(a, b);
    expect(Math.abs(start - end + length)).toBeLessThan(1e-12 * Math.abs(length));
  });
});

describe('fit', () => {
  it.each(FLOAT_TYPES)('gives the solution of leastSquares in %s, with its rank and residuals', (dtype) => {
    const [a, b] = [line.cast(dtype), heights.cast(dtype)];
    const { solution, rank, residuals } = fit(a, b);
    expect(solution).toEqualMatrix(leastSquares(a, b));
    expect(rank).toBe(2);
    expect(residuals).toEqualMatrix(vector([0.5, -1, 0.5], dtype), within(1e-14));
  });

  it('counts a row as often as its weight says, given in any form and at any scale', () => {
    const rows = [0, 0, 0, 1, 2, 2];
    const repeated = (m) => Matrix.fromFn(6, m.ncols, (i, j) => m.get(rows[i], j));
    const expected = leastSquares(repeated(line), repeated(heights));
    const forms = [[3, 1, 2], Float32Array.of(3, 1, 2), vector([3, 1, 2], 'i32'), matrix([[3, 1, 2]]).transpose()];
    for (const weights of [...forms, [3e300, 1e300, 2e300], [15e-324, 5e-324, 10e-324]]) {
      const { solution, residuals } = fit(line, heights, { weights });
      expect(solution).toEqualMatrix(expected, within(1e-15));
      expect(residuals).toEqualMatrix(heights.sub(line.mul(expected)), within(1e-14));
    }
  });

  it('leaves out a row of weight 0, and still gives its residual', () => {
    const { solution, rank, residuals } = fit(line, heights, { weights: [0, 1, 0] });
    expect(solution).toEqualMatrix(vector([1, 1]), within(1e-15));
    expect(rank).toBe(1);
    expect(residuals).toEqualMatrix(vector([0, 0, 3]), within(1e-15));
    expect(fit(line, heights, { weights: [0, 0, 0] }).solution).toEqualMatrix(vector([0, 0]));
  });

  it.each([1e16, 1e32, 1e300])('passes between two heavy points that disagree, at a weight of %f', (heavy) => {
    const a = matrix([0, 1, 3, 1].map((t) => [1, t]));
    const { solution, rank } = fit(a, vector([1, 1, 9, 3]), { weights: [1, heavy, 1, heavy] });
    expect(solution).toEqualMatrix(vector([-1, 3]), within(2e-15));
    expect(rank).toBe(2);
  });

  it.each([0, 1020, -1060])('gives the shortest solution with weights too, for data near 2^%i', (exponent) => {
    const a = Matrix.fromFn(3, 3, (i, j) => [1, i, 2 * i][j]);
    for (const heavy of [1e16, 1e300]) {
      const { solution } = fit(shifted(a, exponent), shifted(heights, exponent), { weights: [heavy, 1, 1] });
      expect(solution).toEqualMatrix(vector([1, 0.44, 0.88]), within(2e-15));
    }
  });

  it('sees the full rank of rows that the weights bring to one size', () => {
    const a = matrix([
      [1e20, 1e20],
      [1, 2],
    ]);
    expect(fit(a, vector([2e20, 3]), { weights: [1e-40, 1] }).solution).toEqualMatrix(vector([1, 1]), within(1e-14));
  });

  it('takes a column of rounding noise for zero only without scaleColumns', () => {
    const a = Matrix.fromFn(12, 3, (t, j) => [1, Math.cos(Math.PI * t), Math.sin(Math.PI * t)][j]);
    const b = Matrix.fromFn(12, 1, (t) => 3 + 2 * (-1) ** t + [1, 1, -1, -1][t % 4]);
    const { solution, rank } = fit(a, b, { scaleColumns: false });
    expect(solution).toEqualMatrix(vector([3, 2, 0]), within(1e-14));
    expect([rank, fit(a, b).rank]).toEqual([2, 3]);
  });

  it('takes empty matrices', () => {
    for (const [m, n, k] of [
      [0, 2, 1],
      [3, 0, 1],
      [3, 2, 0],
    ]) {
      const b = Matrix.fromFn(m, k, () => 1);
      for (const weights of [undefined, [1, 1e40, 1].slice(0, m)]) {
        const { solution, residuals } = fit(Matrix.identity(m, n), b, { weights });
        expect(solution).toEqualMatrix(Matrix.zeros(n, k));
        expect(residuals).toEqualMatrix(b);
      }
    }
  });

  it.each([
    [{ weights: [1, -1, 1] }, new RangeError('fit: weight 1 is -1, not a finite number from 0 up')],
    [{ weights: vector([1, 1, NaN]) }, new RangeError('fit: weight 2 is NaN, not a finite number from 0 up')],
    [{ weights: ['1', 1, 1] }, new RangeError("fit: weight 0 is '1', not a finite number from 0 up")],
    [{ weights: [1, 1] }, new ShapeError('fit: needs 3 weights, not 2')],
    [{ weights: 2 }, new TypeError('fit: expected a vector or a list of weights, got 2')],
    [{ scaleColumns: 0 }, new TypeError('fit: scaleColumns is 0, not true or false')],
    [heights, new TypeError('fit: expected an object of options, got a 3×1 matrix')],
    [new Float64Array(3), new TypeError('fit: expected an object of options, got an array')],
  ])('refuses bad options (%#)', (options, error) => {
    expect(() => fit(line, heights, options)).toThrow(error);
  });
});
