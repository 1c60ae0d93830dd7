import { colPivQr, complex, fullPivLu, leastSquares, Matrix, matrix, qr, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, randomMatrix, seeded } from '../../support/random.js';
import { diag, shapeOf, shifted, within } from './support.js';

const line = matrix([
  [1, 0],
  [1, 1],
  [1, 2],
]);

/** Kahan's matrix has one tiny singular value and no small pivot. Each column is `decay` times as long as the last. */
function kahan(n, decay) {
  const [s, c] = [Math.sqrt(3) / 2, 0.5];
  return Matrix.fromFn(n, n, (i, j) => (i > j ? 0 : s ** i * decay ** j * (i === j ? 1 : -c)));
}

describe.each(Object.entries({ qr, colPivQr }))('%s', (_, factorize) => {
  it.each([
    [5, 3],
    [3, 5],
    [4, 0],
    [0, 4],
  ])('gives thin and full factors of a %i×%i matrix', (m, n) => {
    const k = Math.min(m, n);
    const shapes = ({ q, r }) => [...shapeOf(q), ...shapeOf(r)];
    expect(shapes(factorize(Matrix.zeros(m, n)))).toEqual([m, k, k, n]);
    expect(shapes(factorize(Matrix.zeros(m, n), { full: true }))).toEqual([m, m, m, n]);
  });

  it('fits a tall system, and gives the shortest solution of a wide one', () => {
    expect(factorize(line).solve(vector([1, 2, 6]))).toEqualMatrix(vector([0.5, 2.5]), within(1e-15));
    expect(factorize(matrix([[0, 1, 2]])).solve(vector([5]))).toEqualMatrix(vector([0, 1, 2]), within(1e-15));
  });

  it('refuses to solve without full rank, even where the dependence cancels', () => {
    const cancelling = matrix([
      [1000, 1001, 1],
      [2000, 1999, -1],
      [3000, 3002, 2],
      [500, 500, 0],
    ]);
    for (const a of [
      cancelling,
      cancelling.transpose(),
      matrix([
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ]),
    ]) {
      const solve = () => factorize(a).solve(Matrix.zeros(a.nrows, 1));
      expect(solve).toThrow(expect.objectContaining({ name: 'SingularMatrixError', pivot: 2 }));
    }
  });

  it('solves with a diagonal that spans the range', () => {
    const a = diag(1e-200, 1, 1e200);
    const b = vector([1, 2, 3]);
    expect(a.mul(factorize(a).solve(b))).toEqualMatrix(b, within(1e-15));
  });

  it('gives the same bits for a matrix scaled by a power of two', () => {
    const a = randomMatrix(seeded(1), 30, 26, 'c128');
    for (const exponent of [600, -600]) {
      const { q, r } = factorize(shifted(a, exponent));
      expect(q).toEqualMatrix(factorize(a).q);
      expect(shifted(r, -exponent)).toEqualMatrix(factorize(a).r);
    }
  });
});

describe('colPivQr', () => {
  it('orders columns by what is left of them after cancellation', () => {
    const { p } = colPivQr(
      matrix([
        [2, 1, 1, 1],
        [0, 1e-12, 0, 0],
        [0, 0, 1e-10, 0],
        [0, 0, 0, 1e-11],
      ]),
    );
    expect(
      matrix([[0, 1, 2, 3]])
        .mul(p)
        .toArray(),
    ).toEqual([[0, 2, 3, 1]]);
  });

  it('orders columns whose lengths span the range', () => {
    const { r } = colPivQr(diag(1e-300, 0, 1e-200, 1e300));
    expect([0, 1, 2, 3].map((k) => Math.abs(r.get(k, k)) / [1e300, 1e-200, 1e-300, 1][k])).toEqual([1, 1, 1, 0]);
  });
});

describe.each(Object.entries({ colPivQr, fullPivLu }))('the rank from %s', (_, factorize) => {
  it.each(FLOAT_TYPES)('is that of a product of thin %s factors', (dtype) => {
    const random = seeded(3);
    for (const [m, n, rank] of [
      [7, 7, 7],
      [7, 7, 6],
      [12, 5, 3],
      [5, 12, 3],
      [4, 4, 0],
      [0, 3, 0],
      [1, 1, 1],
    ]) {
      const a = randomMatrix(random, m, rank, dtype).mul(randomMatrix(random, rank, n, dtype));
      expect(factorize(a).rank()).toBe(rank);
    }
  });

  it('sees the dependence that pivoting hides in Kahan’s matrix', () => {
    expect(factorize(kahan(80, 1 - 1e-6)).rank()).toBe(79);
  });

  it('follows a relative tolerance', () => {
    const { rank } = factorize(diag(1e-109, 1e-100, 1e-104));
    expect([undefined, 1e-6, 1e-2, 1].map((tolerance) => rank({ tolerance }))).toEqual([3, 2, 1, 0]);
    expect(() => rank({ tolerance: -1 })).toThrow(
      new RangeError('rank: tolerance is -1, not a finite number from 0 up'),
    );
  });
});

describe('leastSquares', () => {
  it('keeps a column whose units are tiny', () => {
    const units = diag(1e150, 1e-150);
    expect(units.mul(leastSquares(line.mul(units), vector([1, 2, 6])))).toEqualMatrix(
      vector([0.5, 2.5]),
      within(1e-15),
    );
  });

  it('recovers a polynomial from an ill-conditioned design', () => {
    const a = Matrix.fromFn(21, 6, (i, j) => i ** j);
    const ones = Matrix.fromFn(6, 1, () => 1);
    expect(leastSquares(a, a.mul(ones))).toEqualMatrix(ones, within(1e-8));
  });

  it('measures the length of the answer in the units given', () => {
    const a = matrix([
      [1, 1000],
      [2, 2000],
      [3, 3000],
    ]);
    expect(leastSquares(a, vector([1, 2, 3]))).toEqualMatrix(vector([1 / 1000001, 1000 / 1000001]), within(1e-15));
    const row = matrix([[1, complex(0, 2)]]);
    expect(leastSquares(row, vector([5]))).toEqualMatrix(vector([1, complex(0, -2)]), within(1e-15));
  });

  it('does not take the rounding in a repeated column for a tiny one', () => {
    const tiny = 2 ** -70;
    const a = matrix([
      [3, 3, tiny],
      [5, 5, -2 * tiny],
      [7, 7, 4 * tiny],
    ]);
    const x = leastSquares(a, vector([7, 8, 18]));
    expect(diag(1, 1, tiny).mul(x)).toEqualMatrix(vector([1, 1, 1]), within(1e-14));
  });

  it('stays accurate when one huge column dominates every equation', () => {
    const x = leastSquares(
      matrix([
        [1, 0, 1e20],
        [0, 1, 1e20],
      ]),
      vector([1, 3]),
    );
    expect(diag(1, 1, 1e20).mul(x)).toEqualMatrix(vector([-1, 1, 2]), within(1e-14));
  });

  it('shares a coefficient between equal columns of a tall design', () => {
    const random = seeded(4);
    const copies = Matrix.fromFn(20, 40, (i, j) => +(i === j % 20));
    const a = randomMatrix(random, 90, 20).mul(copies);
    const x = copies.transpose().mul(randomMatrix(random, 20, 2));
    expect(leastSquares(a, a.mul(x))).toEqualMatrix(x, within(1e-13));
  });

  it('gives the shortest solution where pivoting hides a dependence', () => {
    for (const n of [74, 80, 90]) {
      const a = kahan(n, 1);
      const x = a.transpose().mul(randomMatrix(seeded(5), n, 1));
      expect(leastSquares(a, a.mul(x))).toEqualMatrix(x, within(1e-10));
    }
  });

  it('gives zeros for a zero or empty matrix', () => {
    for (const [m, n] of [
      [3, 2],
      [0, 2],
      [3, 0],
    ]) {
      expect(
        leastSquares(
          Matrix.zeros(m, n),
          Matrix.fromFn(m, 2, () => 1),
        ),
      ).toEqualMatrix(Matrix.zeros(n, 2));
    }
  });

  it('drops what falls below the tolerance', () => {
    const a = matrix([
      [1, 1],
      [0, 1e-9],
    ]);
    expect(leastSquares(a, vector([2, 0]))).toEqualMatrix(vector([2, 0]), within(1e-15));
    expect(leastSquares(a, vector([2, 0]), { tolerance: 1e-6 })).toEqualMatrix(vector([1, 1]), within(1e-15));
  });

  it('refuses a right-hand side that is not finite', () => {
    expect(() => leastSquares(line, vector([1, NaN, 3]))).toThrow(RangeError);
  });
});

describe('a rank-deficient fit whose columns differ in scale', () => {
  it.each([1e9, 1e12, 1e30])('still reaches the minimum, at %s', (size) => {
    const a = Matrix.fromFn(6, 3, (i, j) => (j ? size * (i + 1) : 1));
    const b = Matrix.fromFn(6, 1, (i) => 7 + 2 * i);
    expect(a.mul(leastSquares(a, b))).toEqualMatrix(b, { comp: 'norm', tol: 1e-14 });
  });

  it('keeps the error of a large unknown out of the small ones', () => {
    const x = leastSquares(
      matrix([
        [1e-20, 0, 0],
        [0, 1, 1],
      ]),
      vector([1, 1]),
    );
    expect(x).toEqualMatrix(vector([1e20, 0.5, 0.5]), { comp: 'ulp', tol: 8 });
  });
});
