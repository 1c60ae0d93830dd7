// The direct solvers judge their answers by measures that no change of units affects.
import { cholesky, fullPivLu, ldl, lu, Matrix, matrix, vector } from 'conformable';
import { describe, expect, it, vi } from 'vitest';
import { systemFrom } from '../../../src/kernel/direct/lu/system.js';
import { invertSystem, solveSystem } from '../../../src/kernel/direct/lu/answers.js';
import { judgeFactors } from '../../../src/kernel/direct/lu/verdict.js';
import { withScratch } from '../../../src/kernel/machine/arena.js';
import { load } from '../../../src/matrix/index.js';
import { seeded } from '../../support/random.js';
import { DEFINITE } from '../support/families.js';
import { within } from './support.js';

const ones = (n, dtype) => Matrix.fromElement(n, 1, 1, dtype);

describe('an ordinary matrix needs no matching', () => {
  it.each(Object.keys(DEFINITE))('%s', (name) => {
    const a = Matrix.fromFn(120, 120, DEFINITE[name](120, seeded(1)));
    const matched = vi.fn();
    withScratch(() => {
      const system = { ...systemFrom(load(a), Number.EPSILON), matched };
      solveSystem(system, load(ones(120)));
      invertSystem(system, judgeFactors(system));
    });
    expect(matched).not.toHaveBeenCalled();
  });
});

it('refinement mends the growth of partial pivoting', () => {
  const a = Matrix.fromFn(50, 50, (i, j) => (i === j || j === 49 ? 1 : -(i > j)));
  const x = Matrix.fromFn(50, 1, (i) => 1 / (i + 3));
  for (const route of [a, lu(a)]) expect(route.solve(a.mul(x))).toEqualMatrix(x, within(1e-14));
});

it('a small system may have rows at both ends of the range', () => {
  const a = matrix([[1e190, 1e190], [1e-190, 2e-190]]); // prettier-ignore
  expect(a.solve(vector([2e190, 3e-190]))).toEqualMatrix(ones(2), within(1e-15));
});

describe('the test for an inverse does not tighten with n', () => {
  it.each([
    ['f32', 2 ** -16],
    ['f64', 2 ** -44],
  ])('in %s', (dtype, gap) => {
    const pairs = (diagonal, other) => Matrix.identity(200).kronecker(matrix([[diagonal, other], [other, diagonal]])); // prettier-ignore
    const determinant = gap * (2 - gap);
    const [a, inverse] = [pairs(1, 1 - gap).cast(dtype), pairs(1 / determinant, (gap - 1) / determinant)];
    for (const route of [a, lu(a), cholesky(a)]) {
      expect(route.inverse().cast('f64')).toEqualMatrix(inverse, within(1e-2));
      expect(route.solve(ones(400, dtype)).cast('f64')).toEqualMatrix(ones(400).scale(0.5), within(1e-2));
    }
  });

  it('on a smooth kernel in single precision', () => {
    const a = Matrix.fromFn(150, 150, (i, j) => 1 / (1 + ((i - j) / 12) ** 2) + (i === j ? 2e-5 : 0), 'f32');
    for (const route of [a, fullPivLu(a), cholesky(a)]) {
      expect(a.cast('f64').mul(route.inverse().cast('f64'))).toEqualMatrix(Matrix.identity(150), within(0.05));
    }
  });
});

it('a matrix that its zeros make singular has a determinant of exactly 0', () => {
  const a = Matrix.fromFn(40, 40, (i, j) => (i < 21 && j > 19 ? 0 : 2 ** (i % 9) * Math.sin(i * j + i + 2 * j)));
  expect([a.determinant(), lu(a).rcond()]).toEqual([0, 0]);
});

describe('ldl finds no zero in a saddle point with a small Hessian', () => {
  it.each([
    ['f32', 2 ** -30],
    ['f64', 2 ** -60],
  ])('in %s', (dtype, h) => {
    const a = matrix([[h, 0, 1], [0, 3 * h, 1], [1, 1, 0]], dtype); // prettier-ignore
    const { solve, inertia } = ldl(a);
    expect(inertia()).toEqual({ positive: 2, negative: 1, zero: 0 });
    const x = vector([3, 1, h], dtype);
    expect(solve(a.mul(x))).toEqualMatrix(x, { comp: 'ulp', tol: 4 });
  });

  it('even where that has a zero diagonal', () => {
    const h = 1e-20;
    const a = matrix([[0, h, 0, 1], [h, 0, 0, 0], [0, 0, 0, 1], [1, 0, 1, 0]]); // prettier-ignore
    expect(ldl(a).inertia()).toEqual({ positive: 2, negative: 2, zero: 0 });
  });
});

it('pivots that spoil one column of a small inverse are found out', () => {
  const a = matrix([
    [7e-6, -3e8, -3e-5, -8e-6, 7e-5],
    [-4e-8, 5e-7, -3, 5e4, 8e7],
    [-300, 9e-4, 0.3, -9e-7, 8e-4],
    [-5e-4, -300, -3e-4, -2, 7e-7],
    [-7e-3, 9e4, -3e-5, 70, -7e-7],
  ]);
  // The entry is from mpmath.
  expect(a.inverse().get(2, 1) / 2.813160119606077e-11).toBeCloseTo(1, 13);
});

it('an updated Cholesky factor solves what the factor before it did', () => {
  const a = Matrix.fromFn(300, 300, (i, j) => Math.exp(-(((i - j) / 30) ** 2)) + (i === j ? 1e-5 : 0)).cast('f32');
  const b = ones(300, 'f32');
  const x = cholesky(a).rankOneUpdate(b, 1e-9).solve(b);
  expect(a.mul(x).sub(b).amax()).toBeLessThan(1e-4);
});

it('the matched factors are taken where zeros in the inverse fail both', () => {
  const whole = matrix([
    [25, -7, -1, 0, 1, 24, 1, 2],
    [-318, 103, 3, 0, 6, -312, 0, -27],
    [0, 0, 1, 2, 2, 0, 0, 0],
    [-636, 206, 6, 1, 12, -624, 0, -54],
    [-3, 0, 0, 0, 1, 0, 0, 0],
    [105, -34, -1, 0, -2, 103, 0, 9],
    [-12, 5, -1, 0, 1, -12, 1, -1],
    [18, -4, 0, 0, -2, 12, 0, 1],
  ]);
  const units = Matrix.fromDiagonal([-77, 56, -32, 67, -19, 49, -72, 68].map((exponent) => 2 ** exponent));
  expect(units.mul(whole).inverse().mul(units).mul(whole).isIdentity(1e-8)).toBe(true);
});
