import { complex, Matrix, matrix, qr, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES } from '../support/random.js';
import { alike, checkOperation, expectRefusal, Naive } from './harness/index.js';

describe('against the reference', () => {
  checkOperation('isEmpty and isSquare', {
    shapes: alike(1),
    run: ([a]) => [a.isEmpty(), a.isSquare()],
    reference: (_, { m, n }) => [m * n === 0, m === n],
  });

  // The same values in each layout, and then with the last entry off by `error`.
  for (const error of [0, 1]) {
    const spoil = (a) => a.map((x, i, j) => (i === a.nrows - 1 && j === a.ncols - 1 ? x.add(error) : x));
    checkOperation(`equals and relativeEq, off by ${error},`, {
      shapes: alike(2),
      prepare: ([a]) => [a.map((x) => x.re), spoil(a.map((x) => x.re))],
      run: ([a, b]) => [a.equals(b), a.relativeEq(b), a.relativeEq(b, 1.5)],
      reference: (_, { m, n }) => [!(error * m * n), !(error * m * n), true],
    });
    checkOperation(`isIdentity and its kin, off by ${error},`, {
      shapes: alike(1),
      prepare: (_, { m, n }) => [spoil(Naive.identity(m, n))],
      run: ([a]) => [a.isIdentity(), a.isOrthogonal(), a.isSquare() && a.isSpecialOrthogonal()],
      reference(_, { m, n }) {
        const isExact = !(error * m * n);
        return [isExact, isExact && m >= n, isExact && m === n];
      },
    });
  }
});

describe('equality', () => {
  it('compares as === does', () => {
    expect(vector([0, Infinity]).equals(vector([-0, Infinity]))).toBe(true);
    expect(vector([NaN]).equals(vector([NaN]))).toBe(false);
    expect(vector([0]).equals(vector([5e-324]))).toBe(false);
    expect(vector([1]).equals(vector([complex(1, 1e-300)]))).toBe(false);
    expect(Matrix.zeros(0, 2).equals(Matrix.zeros(2, 0))).toBe(false);
  });

  it.each([
    [1, 1 + 2 ** -52, undefined, undefined, true],
    [1, 1 + 2 ** -51, undefined, undefined, false],
    [1000, 1001, 0, 1e-3, true],
    [1000, 1002, 0, 1e-3, false],
    [0, 1e-9, 1e-9, 0, true],
    [Infinity, 1e308, 1, 1, false],
    [Infinity, -Infinity, 1, 1, false],
    [complex(1.7e308, 1.7e308), complex(1.7e308, 1e308), 0, 1e-3, false],
  ])('relativeEq of %s and %s within %s or %s is %s', (x, y, eps, maxRelative, expected) => {
    expect(vector([x]).relativeEq(vector([y]), eps, maxRelative)).toBe(expected);
  });

  it('refuses bad arguments', () => {
    const v = vector([1]);
    expectRefusal(v, (m) => m.equals([1]), TypeError);
    expectRefusal(v, (m) => m.equals(m.cast('f32')), TypeError);
    expectRefusal(v, (m) => m.isIdentity(NaN), RangeError);
    expectRefusal(v, (m) => m.relativeEq(m, 0, -1), RangeError);
  });
});

describe('orthogonality', () => {
  it.each(FLOAT_TYPES)('allows for the rounding in a computed %s factor, and no more', (dtype) => {
    for (const n of [1, 2, 3, 30]) {
      const { q } = qr(Matrix.random(n + 1, n, { seed: n, dtype }));
      expect([q.isOrthogonal(), q.scale(1.001).isOrthogonal(), q.scale(1.001).isOrthogonal(0.01)]).toEqual([
        true,
        false,
        true,
      ]);
    }
  });

  it('tells rotations from reflections and from changes of phase', () => {
    const isSpecial = (rows) => matrix(rows).isSpecialOrthogonal();
    const i = complex(0, 1);
    expect([
      isSpecial([
        [0.6, -0.8],
        [0.8, 0.6],
      ]),
      isSpecial([
        [0, 1],
        [1, 0],
      ]),
    ]).toEqual([true, false]);
    expect([
      isSpecial([
        [0, i],
        [i, 0],
      ]),
      isSpecial([[complex(0.6, 0.8)]]),
      isSpecial([[NaN]]),
    ]).toEqual([true, false, false]);
  });

  it('is not fooled by integers that wrap', () => {
    expect(matrix([[2 ** 31 - 1]], 'i32').isOrthogonal()).toBe(false);
  });
});
