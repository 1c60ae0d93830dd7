import { complex, expm, Matrix, matrix } from 'conformable';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/random.js';
import { diag, within } from './support.js';

const { E, cos, exp, sin } = Math;
const ulps = (tol) => ({ comp: 'ulp', tol });

describe('expm', () => {
  it('is the identity at zero, and empty for an empty matrix', () => {
    for (const n of [0, 1, 3]) expect(expm(Matrix.zeros(n, n))).toEqualMatrix(Matrix.identity(n));
  });

  it('is the scalar exponential on a diagonal', () => {
    const values = [-2000, -740, -1, 1e-20, 0.34, 709.7, 2000];
    expect(expm(diag(...values))).toEqualMatrix(diag(...values.map((x) => exp(x))), ulps(2));
    const random = seeded(1);
    for (let k = 0; k < 200; k++) {
      const [re, im] = [1400 * random() - 700, (2 * random() - 1) * 10 ** (k % 7)];
      expect(expm(matrix([[complex(re, im)]]))).toEqualMatrix(
        matrix([[complex(exp(re) * cos(im), exp(re) * sin(im))]]),
        within(1e-15),
      );
    }
    for (const im of [1e14, -1e300]) expect(expm(matrix([[complex(0, im)]])).norm()).toBeCloseTo(1, 14);
  });

  it.each([1e-3, 0.2, 0.9, 2, 4, 100])('turns a plane by %f', (angle) => {
    const turn = matrix([
      [cos(angle), -sin(angle)],
      [sin(angle), cos(angle)],
    ]);
    expect(
      expm(
        matrix([
          [0, -angle],
          [angle, 0],
        ]),
      ),
    ).toEqualMatrix(turn, within(4e-16 * (1 + angle)));
  });

  it('passes over the hump of a non-normal matrix', () => {
    const [x, y] = [exp(-1), exp(-17)];
    const expected = matrix([
      [3 * y - 2 * x, 1.5 * (x - y)],
      [4 * (y - x), 3 * x - 2 * y],
    ]);
    expect(
      expm(
        matrix([
          [-49, 24],
          [-64, 31],
        ]),
      ),
    ).toEqualMatrix(expected, within(2e-13));
  });

  it.each([1, 13])('does not overscale for a large coupling between %i pairs of rotations', (copies) => {
    const [c, s, b] = [cos(1), sin(1), 1e10];
    const a = matrix([
      [0, -1, b, 0],
      [1, 0, 0, b],
      [0, 0, 0, -1],
      [0, 0, 1, 0],
    ]);
    const expected = matrix([
      [c, -s, b * c, -b * s],
      [s, c, b * s, b * c],
      [0, 0, c, -s],
      [0, 0, s, c],
    ]);
    const repeated = (block) => Matrix.identity(copies).kronecker(block);
    expect(expm(repeated(a))).toEqualMatrix(repeated(expected), ulps(16));
  });

  it('keeps every entry of a stiff triangular matrix, upper or lower', () => {
    for (const rate of [1e3, 1e12, 1e200]) {
      const a = matrix([
        [-rate, rate],
        [0, 1],
      ]);
      const expected = matrix([
        [0, (E * rate) / (rate + 1)],
        [0, E],
      ]);
      expect(expm(a)).toEqualMatrix(expected, ulps(16));
      expect(expm(a.transpose())).toEqualMatrix(expected.transpose(), ulps(16));
    }
  });

  it('keeps every entry of a stiff decay chain, in any order of its states', () => {
    const orders = ['012', '021', '102', '120', '201', '210'].map((order) => [...order].map(Number));
    for (const rate of [1e8, 1e16, 1e100]) {
      const passing = exp(-1) / (rate - 1);
      const a = [
        [-1, 0, 0],
        [1, -rate, 0],
        [0, rate, 0],
      ];
      const expected = [
        [exp(-1), 0, 0],
        [passing, 0, 0],
        [1 - exp(-1) - passing, 1, 1],
      ];
      for (const order of orders) {
        const listed = (rows) => Matrix.fromFn(3, 3, (i, j) => rows[order[i]][order[j]]);
        expect(expm(listed(a))).toEqualMatrix(listed(expected), ulps(32));
      }
    }
  });

  it('keeps a slow oscillator that feeds a fast state', () => {
    const [c, s, rate] = [cos(1), sin(1), 1e18];
    const a = matrix([
      [0, 0, -1],
      [rate, -rate, 0],
      [1, 0, 0],
    ]);
    const expected = matrix([
      [c, 0, -s],
      [c, 0, -s],
      [s, 0, c],
    ]);
    expect(expm(a)).toEqualMatrix(expected, ulps(32));
  });

  it('keeps the far entries of a chain with tiny couplings', () => {
    const entry = (steps) => (steps === 0 ? 1 : (entry(steps - 1) * 1e-6) / steps);
    const a = Matrix.fromFn(40, 40, (i, j) => (i === j + 1 ? 1e-6 : 0));
    expect(expm(a)).toEqualMatrix(
      Matrix.fromFn(40, 40, (i, j) => (i < j ? 0 : entry(i - j))),
      ulps(64),
    );
  });

  it.each([1e-20, 1e-300])('is not thrown by a chain that leaks back at a rate of %f', (leak) => {
    const chain = (back) => Matrix.fromFn(60, 60, (i, j) => [back, -30, 30][j - i + 1] ?? 0);
    expect(expm(chain(leak))).toEqualMatrix(expm(chain(0)), within(1e-13));
  });

  it('ends the series of a nilpotent matrix', () => {
    expect(
      expm(
        matrix([
          [0, 1e308],
          [0, 0],
        ]),
      ),
    ).toEqualMatrix(
      matrix([
        [1, 1e308],
        [0, 1],
      ]),
      ulps(1),
    );
  });

  it('decays to zero where the powers of the matrix overflow', () => {
    expect(
      expm(
        matrix([
          [-2e200, 1e200],
          [1e200, -3e200],
        ]),
      ),
    ).toEqualMatrix(Matrix.zeros(2, 2));
  });
});
