import { cholesky, complex, ldl, Matrix, matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, randomMatrix, seeded } from '../../support/random.js';
import { diag, shifted, within } from './support.js';

describe('ldl', () => {
  it('takes a 2×2 pivot where the diagonal is zero, and reads one triangle', () => {
    const { l, d, p, solve, inertia } = ldl(
      matrix([
        [complex(0, 9), NaN],
        [complex(0, 2), 0],
      ]),
    );
    const a = matrix([
      [0, complex(0, -2)],
      [complex(0, 2), 0],
    ]);
    expect(l).toEqualMatrix(Matrix.identity(2, 'c128'));
    expect(p.mul(a).mul(p.transpose()).sub(d).norm()).toBe(0);
    expect(a.mul(solve(vector([1, 3])))).toEqualMatrix(vector([1, 3], 'c128'));
    expect(inertia()).toEqual({ positive: 1, negative: 1, zero: 0 });
  });

  it('keeps L bounded where the pivots of Bunch and Kaufman do not', () => {
    const { l } = ldl(
      matrix([
        [0, 1e-9, 0],
        [1e-9, 0, 1],
        [0, 1, 1],
      ]),
    );
    expect(l.amax()).toBeLessThanOrEqual(1);
  });

  it.each(FLOAT_TYPES)('gives a semidefinite covariance in %s a diagonal D that ends in zeros', (dtype) => {
    for (const [rank, n] of [
      [1, 3],
      [4, 9],
      [30, 70],
    ]) {
      const x = randomMatrix(seeded(n), rank, n, dtype);
      const { d, solve, inertia } = ldl(x.adjoint().mul(x));
      expect(inertia()).toEqual({ positive: rank, negative: 0, zero: n - rank });
      expect(d).toEqualMatrix(Matrix.fromFn(n, n, (i, j) => (i === j && i < rank ? d.get(i, i) : 0), dtype));
      expect(() => solve(d)).toThrow(`solve: the matrix is singular at pivot ${rank}`);
    }
  });

  it('counts the zeros of a saddle point whose constraints repeat', () => {
    const b = randomMatrix(seeded(1), 30, 5).mul(randomMatrix(seeded(2), 5, 20));
    const a = Matrix.fromFn(50, 50, (i, j) => (i >= 20 && j < 20 ? b.get(i - 20, j) : 0));
    expect(ldl(a).inertia()).toEqual({ positive: 5, negative: 5, zero: 40 });
  });

  it('does not pair a small row with the rounding errors of a large one', () => {
    const units = diag(2 ** 90, 2 ** 80, 2 ** -90);
    for (let seed = 0; seed < 10; seed++) {
      const u = seeded(seed)();
      const a = matrix([
        [1, 3, u],
        [3, 9, 3 * u],
        [u, 3 * u * (1 + 2 ** -52), 2],
      ]);
      expect(ldl(units.mul(a).mul(units)).inertia()).toEqual({ positive: 2, negative: 0, zero: 1 });
    }
  });

  it('does not take small for zero', () => {
    const { solve, inertia } = ldl(diag(1e-200, -1, 1e200));
    expect(inertia()).toEqual({ positive: 2, negative: 1, zero: 0 });
    expect(solve(vector([1e-200, -1, 1e200]))).toEqualMatrix(vector([1, 1, 1]));
  });

  it('scales exactly with a power of two', () => {
    const a = randomMatrix(seeded(3), 30, 30, 'c128');
    for (const exponent of [1020, -900]) {
      const { l, d } = ldl(shifted(a, exponent));
      expect(l).toEqualMatrix(ldl(a).l);
      expect(shifted(d, -exponent)).toEqualMatrix(ldl(a).d);
    }
  });

  it('takes an empty matrix and a zero one', () => {
    expect(ldl(Matrix.zeros(0, 0)).inertia()).toEqual({ positive: 0, negative: 0, zero: 0 });
    expect(ldl(Matrix.zeros(3, 3)).l).toEqualMatrix(Matrix.identity(3));
  });
});

describe('rankOneUpdate', () => {
  const a = matrix([
    [9, 3],
    [3, 5],
  ]);

  it('gives a whole factorization, and leaves the first as it was', () => {
    const first = cholesky(a);
    const { l, solve, inverse, determinant, rankOneUpdate } = first.rankOneUpdate(vector([2, 1]), 4);
    const sum = matrix([
      [25, 11],
      [11, 9],
    ]);
    expect(l).toEqualMatrix(cholesky(sum).l, within(1e-15));
    expect(solve(vector([36, 20]))).toEqualMatrix(vector([1, 1]), within(1e-15));
    expect(inverse()).toEqualMatrix(sum.inverse(), within(1e-15));
    expect(determinant()).toBeCloseTo(104, 12);
    expect(rankOneUpdate(vector([4, 2]), -1).l).toEqualMatrix(first.l, within(1e-15));
    expect(first.l).toEqualMatrix(
      matrix([
        [3, 0],
        [1, 2],
      ]),
    );
    expect(first.rankOneUpdate(vector([4, 2]), 0).l).toEqualMatrix(first.l);
  });

  it('names the pivot at which a downdate leaves the matrix indefinite', () => {
    expect(() => cholesky(a).rankOneUpdate(vector([0, 2]), -1)).toThrow(
      expect.objectContaining({
        name: 'NotPositiveDefiniteError',
        message: 'rankOneUpdate: the matrix is not positive definite at pivot 1',
        pivot: 1,
      }),
    );
  });

  it('does not solve with what is only the rounding error of a downdate', () => {
    const { solve } = cholesky(diag(1, 1)).rankOneUpdate(vector([0, 1 - 2 ** -53]), -1);
    expect(() => solve(vector([1, 1]))).toThrow('solve: the matrix is singular at pivot 1');
  });

  it('works at both ends of the range', () => {
    const plain = cholesky(a).rankOneUpdate(vector([1, 1]), -2);
    for (const k of [510, -537]) {
      const { l, solve } = cholesky(shifted(a, 2 * k)).rankOneUpdate(shifted(vector([1, 1]), k), -2);
      expect(shifted(l, -k)).toEqualMatrix(plain.l);
      expect(solve(shifted(vector([8, 4]), 2 * k))).toEqualMatrix(vector([1, 1]), within(1e-15));
    }
  });

  it('refuses what is missing or not finite', () => {
    const { rankOneUpdate } = cholesky(a);
    expect(() => rankOneUpdate(vector([1, 1]))).toThrow('rankOneUpdate: sigma must be a number, not undefined');
    expect(() => rankOneUpdate(vector([1, 1]), NaN)).toThrow('rankOneUpdate: sigma must be finite, not NaN');
    expect(() => rankOneUpdate(vector([1, NaN]), 1)).toThrow('rankOneUpdate: entry (1, 0) is NaN');
    expect(() => rankOneUpdate(vector([1e300, 1]), 1e300)).toThrow('rankOneUpdate: the factor overflows');
  });
});
