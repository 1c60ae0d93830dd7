import { complex, expm, logm, Matrix, matrix, SingularMatrixError, sqrtm } from 'conformable';
import { describe, expect, it } from 'vitest';
import { onBothBackends } from '../../support/backends.js';
import { randomMatrix, seeded } from '../../support/random.js';
import { inUnits, outOfUnits, reciprocal } from '../support/units.js';
import { bases, CHAINS, diag, drift, expectNear, jordan, turn, withCorner } from './support.js';

const random = seeded(16);
const positive = (k) => k + 1;
const quarter = matrix([[0, -1], [1, 0]]); // prettier-ignore

describe.each([
  ['sqrtm', sqrtm],
  ['logm', logm],
])('%s', (name, f) => {
  it('tells a real matrix with a negative eigenvalue to turn complex', () => {
    const message = `${name}: the eigenvalue -4 is negative, so the result is not real; use toComplex()`;
    expect(() => f(diag(1, -4))).toThrow(new RangeError(message));
    for (const { hide } of bases(16, 5).filter(({ isReal }) => isReal)) {
      for (const corner of [turn(Math.PI), jordan(-1, 2), jordan(-1, 4)]) {
        expect(() => f(hide(withCorner(corner, 5, positive)))).toThrow('toComplex');
      }
    }
  });

  it('takes every negative eigenvalue of a complex matrix from above the axis', () => {
    for (const { hide } of bases(16, 5)) {
      for (const corner of [diag(-1), diag(-1, -1), jordan(-1, 3)]) {
        const a = withCorner(corner, 5, positive).toComplex();
        expect(f(a).get(0, 0).im).toBeCloseTo(f === sqrtm ? 1 : Math.PI, 14);
        expectNear(f(hide(a)), hide(f(a)), 1e-12);
      }
    }
  });

  it('keeps an entry just below the axis on its own side', () => {
    expect(f(matrix([[complex(-1, -1e-300)]])).get(0, 0).im).toBeLessThan(0);
  });

  it('refuses a defective zero eigenvalue', () => {
    expect(() => f(jordan(0, 2).scale(1e-30))).toThrow(SingularMatrixError);
    for (const { hide } of bases(16, 5)) {
      for (const size of [2, 3])
        expect(() => f(hide(withCorner(jordan(0, size), 5, positive)))).toThrow(SingularMatrixError);
    }
  });

  it.each(Object.keys(CHAINS))('keeps its digits on a %s whose units drift', (kind) => {
    const [a, units] = [CHAINS[kind](40), drift(40)];
    expectNear(outOfUnits(f(inUnits(a, units, reciprocal(units))), units, reciprocal(units)), f(a), 1e-12);
  });

  it('keeps its digits where the units are right and balancing is wrong', () => {
    const flow = Matrix.fromFn(40, 40, (i, j) => (i === j ? 10 : j === i + 1 ? 2 : j === i - 1 ? 1e-3 : 0));
    expectNear(f === sqrtm ? f(flow).mul(f(flow)) : expm(f(flow)), flow, 1e-13);
  });

  it('gives the same bits on both back ends, and serves as a callback', () => {
    const a = randomMatrix(random, 37, 37).add(Matrix.identity(37).scale(5));
    const [simd, js] = onBothBackends(() => [a].map(f)[0].toArray());
    expect(simd).toEqual(js);
  });

  it('refuses input that is not finite', () => {
    expect(() => f(diag(1, Infinity))).toThrow(`${name}: entry (1, 1) is Infinity`);
  });
});

describe('sqrtm', () => {
  it('is exact on a defective matrix and across the range', () => {
    expect(sqrtm(jordan(4, 2)).toArray()).toEqual([[2, 0.25], [0, 2]]); // prettier-ignore
    expect(sqrtm(diag(2 ** -600, 0, 2 ** 600)).toArray()).toEqual(diag(2 ** -300, 0, 2 ** 300).toArray());
    expect(sqrtm(diag(2 ** -1074)).get(0, 0)).toBe(2 ** -537);
  });

  it.each([1e-3, 1e-8, 1e-14])('halves a turn that is %s short of π', (gap) => {
    expectNear(sqrtm(turn(Math.PI - gap)), turn((Math.PI - gap) / 2));
  });

  it('gives the principal root of a singular matrix', () => {
    // The zeros are apart on the diagonal, where the recurrence alone would leave the corner open.
    const projector = matrix([[0, 1, 2], [0, 1, 2], [0, 0, 0]]); // prettier-ignore
    expectNear(sqrtm(projector), projector);
    expect(sqrtm(Matrix.zeros(3, 3)).norm()).toBe(0);
    for (const { hide } of bases(32, 5)) {
      for (const root of [diag(0, 1, 2, 3, 4), diag(0, 3, 0, 4, 0)]) {
        expectNear(sqrtm(hide(root.mul(root))), hide(root), 1e-12);
      }
    }
  });

  it.each(['f64', 'f32'])('takes a covariance of low rank in %s, whose zeros round to either side', (dtype) => {
    for (const n of [2, 3, 10, 40]) {
      const data = randomMatrix(random, n >> 1, n, dtype);
      const root = sqrtm(data.trMul(data));
      expectNear(root.mul(root), data.trMul(data), dtype === 'f64' ? 1e-13 : 1e-5);
    }
  });
});

it('sqrtm takes a kernel matrix whose eigenvalues crowd down to the noise', () => {
  const integrals = Matrix.fromFn(200, 200, (i, j) => Math.max(0, i - j + 1) ** 2);
  const covariance = integrals.mul(integrals.transpose()).cast('f32');
  const root = sqrtm(covariance).cast('f64');
  expectNear(root.mul(root), covariance.cast('f64'), 1e-6);
});

describe('logm', () => {
  it.each([1e-3, 1e-8, 1e-14])('finds the angle of a turn that is %s short of π', (gap) => {
    expectNear(logm(turn(Math.PI - gap)), quarter.scale(Math.PI - gap));
  });

  it('is right on a defective matrix', () => {
    const expected = Matrix.fromFn(6, 6, (i, j) => (i === j ? Math.LN2 : i < j ? -((-0.5) ** (j - i)) / (j - i) : 0));
    expectNear(logm(jordan(2, 6)), expected);
    for (const { hide } of bases(4, 6)) expectNear(logm(hide(jordan(2, 6))), hide(expected), 1e-12);
  });

  it('keeps the digits of a small departure from the identity', () => {
    const small = Matrix.fromFn(4, 4, (i, j) => (i === j ? 0 : 1e-20 * random()));
    expectNear(logm(small.add(Matrix.identity(4))), small);
    expect(logm(Matrix.identity(3)).norm()).toBe(0);
  });

  it('keeps the diagonal of a triangular matrix beside a huge coupling', () => {
    const log = logm(matrix([[2, 1e100], [0, 3]])); // prettier-ignore
    expectNear(log.diagonal(), matrix([[Math.LN2], [Math.log(3)]]));
    expect(log.get(0, 1) / 1e100).toBeCloseTo(Math.log(1.5), 14);
    expectNear(logm(diag(1e-200, 1e300)), diag(Math.log(1e-200), Math.log(1e300)));
  });

  it('refuses a singular matrix', () => {
    const singular = Matrix.fromFn(3, 3, (i, j) => 3 * i + j + 1);
    expect(() => logm(singular)).toThrow('logm: the matrix is singular, so it has no logarithm');
  });
});
