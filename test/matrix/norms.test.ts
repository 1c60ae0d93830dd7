import { complex, Matrix, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES } from '../support/random.js';
import { alike, checkOperation, checkWithMut, expectRefusal, Naive, nonEmpty, range, realOf } from './harness/index.js';

const lp = (a, p) => a.map((x) => x.abs() ** p).sum().re ** (1 / p);
const uniform = (a) => Math.max(0, ...a.entries.map((x) => x.abs()));
const lengths = (a) => new Naive(1, a.ncols, (_, j) => Math.hypot(...range(a.nrows).map((i) => a.at(i, j).abs())));

describe('against the reference', () => {
  const check = (name, count, run, reference) =>
    checkOperation(name, { shapes: alike(count), dtypes: FLOAT_TYPES, run, reference });
  const norms = ['euclidean', 'uniform', { p: 3 }, (m) => 2 * m.norm()];
  const expected = (a) => [a.norm(), uniform(a), lp(a, 3), 2 * a.norm()];

  check(
    'norm and normSquared',
    1,
    ([a]) => [a.norm(), a.normSquared()],
    ([a]) => [a.norm(), a.norm() ** 2],
  );
  for (const [name, reference] of Object.entries({
    columnNorms: (a) => lengths(a),
    rowNorms: (a) => lengths(a.transpose()).transpose(),
  })) {
    checkOperation(name, {
      shapes: alike(1),
      dtypes: FLOAT_TYPES,
      resultType: realOf,
      run: ([a]) => a[name](),
      reference: ([a]) => reference(a),
    });
  }
  check(
    'lpNorm',
    1,
    ([a]) => [1, 1.5, 2, Infinity].map((p) => a.lpNorm(p)),
    ([a]) => [lp(a, 1), lp(a, 1.5), lp(a, 2), uniform(a)],
  );
  check(
    'applyNorm',
    1,
    ([a]) => norms.map((norm) => a.applyNorm(norm)),
    ([a]) => expected(a),
  );
  check(
    'metricDistance',
    2,
    ([a, b]) => a.metricDistance(b),
    ([a, b]) => a.sub(b).norm(),
  );
  check(
    'applyMetricDistance',
    2,
    ([a, b]) => norms.map((norm) => a.applyMetricDistance(b, norm)),
    ([a, b]) => expected(a.sub(b)),
  );

  for (const name of ['normalize', 'tryNormalize']) {
    checkWithMut(name, {
      shapes: name === 'normalize' ? alike(1) : nonEmpty(alike(1)),
      dtypes: FLOAT_TYPES,
      run: (method, [a]) => a[method](),
      reference: ([a]) => a.scale(1 / a.norm()),
      mut: { returns: ([a]) => a.norm() },
    });
  }
});

describe('range', () => {
  it.each([1e200, 1e-200, 1e154, 1e-154, 1e-162, 1e307])('is right at %d', (scale) => {
    for (const v of [vector([3, -4]), vector([complex(3, -4)]), vector([complex(0, 3), 4])]) {
      const scaled = v.scale(scale);
      expect(scaled.norm() / scale).toBeCloseTo(5, 14);
      expect(scaled.metricDistance(scaled.scale(2)) / scale).toBeCloseTo(5, 14);
      expect(scaled.lpNorm(7) / scale).toBeCloseTo(v.lpNorm(7), 14);
      expect(scaled.normalize()).toEqualMatrix(v.unscale(5), { comp: 'ulp', tol: 2 });
    }
  });

  it('scales exactly by powers of two', () => {
    const a = Matrix.random(9, 7, { seed: 1, dtype: 'c128' });
    for (const scale of [2 ** 600, 2 ** -600]) expect(a.scale(scale).norm()).toBe(a.norm() * scale);
  });

  it.each([1.7e308, 5e-324])('finds the direction when the length of [x, x] is out of range at %d', (x) => {
    expect(vector([x, x]).normalize()).toEqualMatrix(vector([Math.SQRT1_2, Math.SQRT1_2]), { comp: 'ulp', tol: 1 });
  });

  it('measures single precision beyond its own range', () => {
    const v = vector([2 ** 127], 'f32');
    expect([v.normSquared(), v.metricDistance(v.neg())]).toEqual([2 ** 254, 2 ** 128]);
  });

  it.each([1, 2, 3, Infinity])('propagates NaN and Infinity at p = %d', (p) => {
    expect(
      [
        [Infinity, NaN],
        [NaN, 1],
        [1, -Infinity],
        [0, 0],
      ].map((values) => vector(values).lpNorm(p)),
    ).toEqual([NaN, NaN, Infinity, 0]);
  });
});

it('normalizes only above the least norm', () => {
  const v = vector([3, 4]);
  expect([v.tryNormalize(5), v.tryNormalizeMut(5), ...v]).toEqual([undefined, undefined, 3, 4]);
  expect([vector([0]).tryNormalize(), vector([NaN]).tryNormalize(), vector([0]).normalize().x]).toEqual([
    undefined,
    undefined,
    NaN,
  ]);
  expect([v.tryNormalizeMut(4.9), ...v]).toEqual([5, 0.6, 0.8]);
});

it('refuses bad arguments', () => {
  const v = vector([3, 4]);
  for (const p of [0.5, -1, NaN, '2', undefined]) expectRefusal(v, (m) => m.lpNorm(p), RangeError);
  expectRefusal(v, (m) => m.tryNormalizeMut(-1), RangeError);
  expectRefusal(v, (m) => m.applyNorm('manhattan'), TypeError);
  expectRefusal(v, (m) => m.applyNorm((view) => view.fill(0)), TypeError);
});

it('every norm is NaN for an entry of ∞ + NaN·i', () => {
  const v = vector([1, complex(Infinity, NaN)]);
  expect([v.norm(), v.applyNorm('uniform'), ...[1, 2, 3, Infinity].map((p) => v.lpNorm(p))]).toEqual(
    Array(6).fill(NaN),
  );
});

it('columnNorms and rowNorms keep each line in range by itself', () => {
  const scales = [2 ** 700, 1, 2 ** -1060];
  const a = Matrix.fromFn(2, 3, (i, j) => (3 + i) * scales[j]);
  expect([...a.columnNorms()]).toEqual(scales.map((scale) => 5 * scale));
  expect([...a.transpose().rowNorms()]).toEqual([...a.columnNorms()]);
  expect([...vector([NaN, -Infinity, -2]).rowNorms()]).toEqual([NaN, Infinity, 2]);
});
