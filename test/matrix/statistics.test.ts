import { complex, Matrix, rowVector, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { DTYPES, FLOAT_TYPES, seeded } from '../support/random.js';
import { alike, checkOperation, Naive, nonEmpty, range, realOf, square, sumOf } from './harness/index.js';

describe('against the reference', () => {
  const mean = (a) => a.sum().div(a.entries.length);
  const statistics = {
    Sum: (a) => a.sum(),
    Mean: mean,
    Variance: (a) => mean(a.map((x) => x.sub(mean(a)).abs() ** 2)).re,
  };
  for (const [name, statistic] of Object.entries(statistics)) {
    const ofColumns = (a) => new Naive(a.ncols, 1, (j) => statistic(new Naive(a.nrows, 1, (i) => a.at(i, j))));
    const references = {
      [name.toLowerCase()]: statistic,
      [`row${name}`]: (a) => ofColumns(a).transpose(),
      [`row${name}Tr`]: ofColumns,
      [`column${name}`]: (a) => ofColumns(a.transpose()),
    };
    for (const [method, reference] of Object.entries(references)) {
      checkOperation(method, {
        shapes: name === 'Sum' ? alike(1) : nonEmpty(alike(1)),
        dtypes: name === 'Sum' ? DTYPES : FLOAT_TYPES,
        resultType: name === 'Variance' ? realOf : undefined,
        run: ([a]) => a[method](),
        reference: ([a]) => reference(a),
      });
    }
  }

  checkOperation('trace', {
    shapes: square,
    run: ([a]) => a.trace(),
    reference: ([a], { m }) => sumOf(m, (k) => a.at(k, k)),
  });
});

describe('sums', () => {
  it('lose nothing to cancellation', () => {
    expect(vector([1, 1e100, 1, -1e100]).sum()).toBe(2);
    expect(rowVector([1, 1e100, 1, -1e100]).columnSum().x).toBe(2);
    expect(Matrix.fromElement(1000, 100, 0.1).sum()).toBe(10000);
    expect(vector([2 ** 24, 1, 1], 'f32').rowSum().x).toBe(2 ** 24 + 2);
  });

  it('overflow only if the answer does', () => {
    expect(vector([1e308, 1e308, -1e308]).sum()).toBe(1e308);
    expect(vector([1e308, 1e308]).sum()).toBe(Infinity);
    expect(vector([complex(1e308, 1), complex(1e308, 3)]).mean()).toEqual(complex(1e308, 2));
  });

  it('follow IEEE 754 for infinities and NaN', () => {
    expect(
      [
        [1, -Infinity],
        [Infinity, -Infinity],
        [NaN, 1],
      ].map((values) => vector(values).sum()),
    ).toEqual([-Infinity, NaN, NaN]);
  });

  it('wrap exactly in i32, even past 2^53', () => {
    const count = 2 ** 22 + 5;
    expect(Matrix.fromElement(count, 1, 2 ** 31 - 1, 'i32').sum()).toBe(Math.imul(count, 2 ** 31 - 1));
  });
});

describe('variance', () => {
  it.each([1e9, 1e15])('is right for data near %d', (offset) => {
    const random = seeded(3);
    const values = range(1001).map(() => Math.floor(100 * random()));
    const total = (f) => values.reduce((sum, x) => sum + f(x), 0);
    const exact = (1001 * total((x) => x * x) - total((x) => x) ** 2) / 1001 ** 2;
    expect(Math.abs(vector(values).addScalar(offset).variance() / exact - 1)).toBeLessThan(1e-15);
  });

  it.each([0.1, 1e9 + 0.1, 1.1e300])('is 0 for the constant %d', (value) => {
    for (const n of range(30)) expect(Matrix.fromElement(n + 1, 1, value).variance()).toBe(0);
  });

  it('is right for a spread of one ulp, and where the sum of squares overflows', () => {
    expect(vector([1, 1 + 2 ** -52]).variance()).toBe(2 ** -106);
    expect(
      vector([1, -1, 1, -1, 1, -1])
        .scale(2 ** 511)
        .variance(),
    ).toBe(2 ** 1022);
  });

  it('is NaN, as the mean is, without entries', () => {
    const empty = Matrix.zeros(0, 2);
    expect([empty.mean(), empty.variance(), ...empty.rowMean(), ...empty.columnVariance()]).toEqual([
      NaN,
      NaN,
      NaN,
      NaN,
    ]);
  });
});
