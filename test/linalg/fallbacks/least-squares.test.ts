import { fit, leastSquares, Matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { EPS, expectEntries, fromRows } from './support.js';

/** Column j is multiplied by 2^exponents[j]. The length of the shortest solution is from mpmath, at 400 digits. */
// prettier-ignore
const UNDERDETERMINED = {
  'the uncertainty of the basic solution': {
    a: [[6, -274877906948, 6], [0, 6, 0]],
    exponents: [20, 60, -10],
    b: [1, 3],
    length: 21845.33333381017,
  },
  '√eps times the right-hand side': {
    a: [[1, -7, 4], [-1, -9, 4]],
    exponents: [-30, 50, 40],
    b: [0, 4],
    length: 3.1832319518404893e-12,
  },
};

const scaled = (rows, exponents) => fromRows(rows.map((row) => row.map((x, j) => x * 2 ** exponents[j])));

describe('least squares', () => {
  it.each(Object.entries(UNDERDETERMINED))('keeps the shortest solution if its misfit is within %s', (_, problem) => {
    const [a, b] = [scaled(problem.a, problem.exponents), vector(problem.b)];
    const x = leastSquares(a, b);
    expect(x.norm() / problem.length).toBeCloseTo(1, 4);
    expect(a.mul(x).sub(b).norm()).toBeLessThan(1e-5);
  });

  it('refines the shortest solution, so that its large unknowns do not spoil the fit', () => {
    // prettier-ignore
    const a = scaled([[3145729, 3145723, 9437178], [1, 1, 3]], [6, 0, 6]);
    const b = vector([0, 2]);
    expect(a.mul(leastSquares(a, b)).sub(b).norm()).toBeLessThan(1e-3);
  });

  it('factorizes again when pivoting leaves a dependent column among the first, as on Kahan’s matrix', () => {
    const n = 60;
    const a = Matrix.fromFn(n, n, (i, j) => (i > j ? 0 : (i === j ? 1 : -0.6) * 0.8 ** i * (1 - 1e-4 * j)));
    const b = a.column(n - 1);
    const { solution, rank, residuals } = fit(a, b, { scaleColumns: false, tolerance: 1e-8 });
    expect(rank).toBe(n - 1);
    expect(residuals.norm()).toBeLessThan(1e-12);
    expect(solution.norm()).toBeLessThan(1 + 1e-12);
  });

  it('refines again where the pivots understate the condition number', () => {
    const p = 2 ** 43;
    // prettier-ignore
    const a = fromRows([[-p - 2, -2 * p + 3], [2 * p + 3, 4 * p - 3], [-p - 3, -2 * p - 1]]);
    expectEntries(leastSquares(a, a.mul(vector([1, 2]))), [1, 2], 32 * EPS);
  });

  it('stops a refinement that diverges', () => {
    const p = 2 ** 28;
    // prettier-ignore
    const a = fromRows([[2 - p, -p, 1 - p], [3, 0, 0], [p + 1, p + 3, p + 2]]);
    const b = a.mul(vector([3, 3, 1]));
    expect(fit(a, b, { tolerance: 0 }).residuals.norm()).toBeLessThan(100 * EPS * b.norm());
  });

  it('scales a large right-hand side before the weights multiply it', () => {
    const { solution } = fit(vector([1, 1]), vector([1e200, 3e200]), { weights: [1e300, 1e-300] });
    expectEntries(solution, [1e200], 4 * EPS);
  });
});
