import { cholesky, complex, lu, Matrix, operatorNorm, solveSylvester, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { EPS, expectEntries, fromRows } from './support.js';

describe('the inverse leaves cofactors for elimination', () => {
  it.each([
    ['a cofactor overflows', [1e120, 1e120, 1e120, 1e-200]],
    ['a minor underflows', [1e-160, 1e-160, 1e20, 1e20]],
  ])('where %s', (_, diagonal) => {
    const reciprocals = Matrix.fromDiagonal(vector(diagonal.map((x) => 1 / x)));
    expectEntries(Matrix.fromDiagonal(vector(diagonal)).inverse(), [...reciprocals], 4 * EPS);
  });

  it('where the determinant is only rounding error', () => {
    // prettier-ignore
    expect(() => fromRows([[3, 4.2], [1, 1.4]]).inverse()).toThrow(/singular/);
  });

  it('where more cancels than the condition number accounts for', () => {
    // prettier-ignore
    const a = fromRows([[44.8, 54.09, 45.3], [20, 24, 20], [44.2, 54.03, 45.08]]);
    const x = a.inverse();
    expect(x.mul(a).sub(Matrix.identity(3)).norm()).toBeLessThan(4 * EPS * a.norm() * x.norm());
  });
});

// prettier-ignore
const ESTIMATES = {
  'gives a zero entry the sign 1': { a: [[2, 2, -3, -2], [2, -2, 0, 1], [0, 1, 1, 2], [3, -3, 0, 1]] },
  'takes more than one step': { a: [[0, -3, 1, -1], [2, 2, -3, -2], [0, -3, 3, -3], [1, -3, -3, 3]] },
  'tries a vector of alternating signs': { a: [[-3, 1, 0], [0, 2, 2], [0, 2, 3]] },
};

describe('the estimate of a 1-norm', () => {
  it.each(Object.entries(ESTIMATES))('%s', (_, rows) => {
    const a = fromRows(rows.a);
    expect(lu(a).rcond() * operatorNorm(a, 1) * operatorNorm(a.inverse(), 1)).toBeLessThan(3);
  });
});

describe('a small Cholesky factor', () => {
  // prettier-ignore
  const a = fromRows([[16, -24], [-24, 100]]);

  // A·(31, 10) = 256·(1, 1).
  it.each([
    ['huge', 1, 2 ** 1023],
    ['subnormal', 2 ** -600, 2 ** -1074],
  ])('leaves a %s right-hand side to the path that scales it', (_, factor, entry) => {
    const x = [31, 10].map((whole) => (whole / 256) * (entry / factor));
    const { solve } = cholesky(a.scale(factor));
    expectEntries(solve(vector([entry, entry])), x, 4 * EPS);
    expectEntries(solve(Matrix.fromFn(2, 2, () => entry)), [...x, ...x], 4 * EPS);
  });

  it('has an accurate logarithm of a determinant just below 1', () => {
    const found = cholesky(fromRows([[(1 - 2 ** -20) ** 2]])).logDeterminant();
    expectEntries([found], [2 * Math.log1p(-(2 ** -20))], 4 * EPS);
  });
});

describe('complex arithmetic near overflow', () => {
  it('halves the terms of a division in a triangular solve', () => {
    const x = fromRows([[[1, 1]]]).solveLowerTriangular(fromRows([[[1.5e308, 1.5e308]]]));
    expectEntries(x.asSlice(), [1.5e308, 0], 2 * EPS);
  });

  it('halves the terms of a division in a Sylvester equation', () => {
    // prettier-ignore
    const a = fromRows([[[1.5, 1.5], [1.5, 1.5]], [0, 2 ** -1023]]);
    const x = solveSylvester(a, fromRows([[0]]), vector([0, 1]));
    expectEntries(x.asSlice(), [-(2 ** 1023), 0, 2 ** 1023, 0], 2 * EPS);
  });

  it('does not multiply the first factor of a product by 1, which would give an infinite one a NaN part', () => {
    const { re, im } = vector([complex(Infinity, 0)]).product();
    expect([re, im]).toEqual([Infinity, 0]);
  });
});
