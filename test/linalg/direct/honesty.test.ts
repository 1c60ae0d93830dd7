// An inverse is refused when it would have no correct digit, and only then; a whole matrix has a whole determinant.
import { cholesky, complex, fullPivLu, lu, Matrix, matrix, tryCholesky, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, isComplexType, randomMatrix, seeded } from '../../support/random.js';
import { makeProblem } from '../support/problem.js';
import { inUnits, randomOrder, randomUnits, unimodular, wholeMatrix } from '../support/units.js';
import { within } from './support.js';

const singular = expect.objectContaining({ name: 'SingularMatrixError' });
const hilbert = (n, dtype) => Matrix.fromFn(n, n, (i, j) => 1 / (i + j + 1), dtype);
const problems = (count, sizes) => Array.from({ length: count }, (_, seed) => makeProblem(seed, sizes));
const partsOf = (z) => (typeof z === 'number' ? [z, 0] : [z.re, z.im]);

function expectNoInverse(a, label) {
  expect([a.isInvertible(), a.tryInverse(), a.tryInverseMut()], label).toEqual([false, undefined, false]);
  for (const invert of [() => a.inverse(), () => a.pow(-2), lu(a).inverse, fullPivLu(a).inverse]) {
    expect(invert, label).toThrow(singular);
  }
}

describe('no inverse is given for', () => {
  it('an exactly singular Gram matrix, in any units', () => {
    let factorized = 0;
    for (const problem of problems(160, [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 33])) {
      const { n, dtype, label } = problem;
      const [b, units] = [wholeMatrix(problem, n - 1, n, 5), randomUnits(problem, n)];
      const a = inUnits(b.adjoint().mul(b), units, units).cast(dtype);
      expectNoInverse(a, label);
      const factors = tryCholesky(a);
      if (factors) expect(factors.inverse, label).toThrow(singular);
      if (factors) factorized++;
    }
    expect(factorized).toBeGreaterThan(20);
  });

  it('a matrix that its zeros make singular', () => {
    for (const problem of problems(100, [3, 5, 8, 12])) {
      const { n, dtype, label } = problem;
      const [full, order] = [wholeMatrix(problem, n, n, 99), randomOrder(problem, n)];
      expectNoInverse(
        Matrix.fromFn(n, n, (i, j) => (order[i] <= n >> 1 && j >= n >> 1 ? 0 : full.get(i, j)), dtype),
        label,
      );
    }
  });

  it("Hilbert's matrix beyond the digits of its type", () => {
    for (const dtype of FLOAT_TYPES) expectNoInverse(hilbert(['f32', 'c64'].includes(dtype) ? 7 : 13, dtype));
  });
});

describe('the inverse stays for', () => {
  it("Hilbert's matrix of order 10, in any units", () => {
    for (const problem of problems(12, [10]).filter(({ eps }) => eps < 1e-10)) {
      const units = randomUnits(problem, 10);
      const a = inUnits(hilbert(10, problem.dtype), units, units);
      for (const route of [a, lu(a), fullPivLu(a), cholesky(a)]) {
        expect(partsOf(inUnits(route.inverse(), units, units).get(0, 0))[0]).toBeCloseTo(100, 1);
      }
    }
  });

  it('a triangular matrix in any order, however large its inverse', () => {
    const problem = makeProblem(0, [90]);
    const [rows, columns] = [randomOrder(problem, 90), randomOrder(problem, 90)];
    const entry = (i, j) => (i > j ? -1.1 : +(i === j));
    const a = Matrix.fromFn(90, 90, (i, j) => entry(rows[i], columns[j]));
    const wanted = (i, j) => (i > j ? 1.1 * 2.1 ** (i - j - 1) : +(i === j));
    const inverse = Matrix.fromFn(90, 90, (j, i) => wanted(columns[j], rows[i]));
    for (const route of [a, lu(a), fullPivLu(a)]) {
      expect(route.inverse()).toEqualMatrix(inverse, { comp: 'ulp', tol: 500 });
    }
  });

  it.each([5, 12, 60])('a banded matrix of size %i in any units, with all its digits', (n) => {
    const banded = Matrix.fromFn(n, n, (i, j) => [4, 1][Math.abs(i - j)] ?? 0);
    for (const problem of problems(10, [n])) {
      const [rows, columns] = [randomUnits(problem, n, 150), randomUnits(problem, n, 150)];
      const inverse = inUnits(inUnits(banded, rows, columns).inverse(), columns, rows);
      expect(inverse.mul(banded)).toEqualMatrix(Matrix.identity(n), within(1e-14));
    }
  });
});

describe('solve', () => {
  it('does not take a pivot for the units of its row', () => {
    for (const dtype of FLOAT_TYPES) {
      const a = matrix(
        [
          [2, 1e20],
          [1, 1],
        ],
        dtype,
      );
      for (const route of [a, lu(a)]) {
        expect(route.solve(vector([1e20, 2], dtype))).toEqualMatrix(vector([1, 1], dtype), within(1e-15));
      }
      expect(lu(a).p).toEqualMatrix(Matrix.identity(2, dtype));
    }
  });

  it('serves inverse iteration with matrices that have no inverse', () => {
    let served = 0;
    for (const problem of problems(400, [8]).filter(({ dtype }) => dtype === 'f64')) {
      const b = wholeMatrix(problem, 7, 8, 5);
      const gram = b.trMul(b);
      let x;
      try {
        x = gram.solve(randomMatrix(problem.random, 8, 1));
      } catch {
        continue;
      }
      expect(b.mul(x.normalize()).norm()).toBeLessThan(1e-10);
      served++;
    }
    expect(served).toBeGreaterThan(2);
  });
});

describe('the determinant of a whole matrix', () => {
  const byEveryRoute = (a) => [a, lu(a), fullPivLu(a)].map((route) => partsOf(route.determinant()));

  it('is exact by every route, in every type', () => {
    for (const problem of problems(120, [1, 2, 3, 4, 5, 7, 10, 16])) {
      const { n, dtype, pick, label } = problem;
      const last = pick([0, 7, -30, isComplexType(dtype) ? complex(2, -5) : 1]);
      const core = Matrix.fromFn(
        n,
        n,
        (i, j) => (i !== j ? 0 : i > 0 ? 1 : last),
        isComplexType(dtype) ? 'c128' : 'f64',
      );
      const a = unimodular(problem, n).matrix.mul(core).mul(unimodular(problem, n).matrix).cast(dtype);
      expect(byEveryRoute(a), label).toEqual(Array(3).fill(partsOf(last)));
      if (last === 0) expect(lu(a).signedLogDeterminant().log).toBe(-Infinity);
    }
  });

  it('is exact where its terms are beyond 2⁵³', () => {
    const a = matrix([
      [1e15 + 1, 1e15],
      [1e15, 1e15 - 1],
    ]);
    expect(byEveryRoute(a)).toEqual(Array(3).fill([-1, 0]));
    expect(byEveryRoute(a.view(0, 0, 2, 2).transpose())).toEqual(Array(3).fill([-1, 0]));
  });

  it('is exact from a Cholesky factor, which reads one triangle', () => {
    expect(
      cholesky(
        matrix([
          [2, NaN],
          [1, 2],
        ]),
      ).determinant(),
    ).toBe(3);
    expect(
      cholesky(
        matrix([
          [complex(3, 0.5), 0],
          [complex(1, 1), 3],
        ]),
      ).determinant(),
    ).toBe(7);
  });

  it('counts the spanning trees of a larger graph', () => {
    expect(Matrix.fromFn(40, 40, (i, j) => [2, -1][Math.abs(i - j)] ?? 0).determinant()).toBe(41);
  });
});

describe('signedLogDeterminant', () => {
  it('has the sign and the logarithm of a determinant that is out of range', () => {
    const { sign, log } = lu(
      matrix([
        [0, 1e200],
        [1e200, 0],
      ]),
    ).signedLogDeterminant();
    expect(sign).toBe(-1);
    expect(log).toBeCloseTo(400 * Math.LN10, 11);
    const tiny = fullPivLu(Matrix.identity(3, 'c128').scale(complex(0, 1e-200))).signedLogDeterminant();
    expect(tiny.sign).toEqual(complex(0, -1));
    expect(tiny.log).toBeCloseTo(-600 * Math.LN10, 11);
  });

  it('takes an empty matrix and a singular one, but not an oblong one', () => {
    expect(lu(Matrix.zeros(0, 0)).signedLogDeterminant()).toEqual({ sign: 1, log: 0 });
    expect(lu(Matrix.fromElement(3, 3, 0.5)).signedLogDeterminant()).toEqual({ sign: 0, log: -Infinity });
    expect(lu(Matrix.zeros(2, 3)).signedLogDeterminant).toThrow('signedLogDeterminant: 2×3 is not square');
  });
});

it.each(['f64', 'f32'])('small systems in %s have the same bits on all storage', (dtype) => {
  for (const n of [1, 2, 3, 4, 5, 8, 17, 32]) {
    const root = randomMatrix(seeded(n), n, n, dtype);
    const a = root.trMul(root).add(Matrix.identity(n, dtype));
    const pinned = a.cast(dtype);
    pinned.asSlice();
    const spread = Matrix.fromFn(2 * n, 2 * n, (i, j) => a.get(i >> 1, j >> 1), dtype).view(0, 0, n, n, [2, 2]);
    const results = (m) =>
      [m.solve(m), m.inverse(), lu(m).solve(m), lu(m).u, cholesky(m).solve(m), m.trSolveUpperTriangular(m)]
        .map((x) => x.toArray())
        .concat([m.determinant()]);
    for (const other of [pinned, spread]) expect(results(other)).toEqual(results(a));
  }
});
