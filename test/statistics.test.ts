import { complex, correlation, covariance, Matrix, matrix, rowVector, standardDeviations, vector } from 'conformable';
import { describe, expect, it } from 'vitest';
import { FLOAT_TYPES, randomMatrix, seeded } from './support/random.js';

const table = Matrix.fromColumns([vector([1, 2, 3]), vector([10, 30, 20])]);
const symmetric = (first, between, second, dtype) =>
  Matrix.fromFn(2, 2, (i, j) => [first, between, second][i + j], dtype);

describe('the statistics of a table', () => {
  it.each(FLOAT_TYPES)('divide by n − 1, in %s', (dtype) => {
    const x = table.cast(dtype);
    expect(covariance(x)).toEqualMatrix(symmetric(1, 5, 100, dtype));
    expect(correlation(x)).toEqualMatrix(symmetric(1, 0.5, 1, dtype));
    expect(standardDeviations(x)).toEqualMatrix(rowVector([1, 10], ['f32', 'c64'].includes(dtype) ? 'f32' : 'f64'));
  });

  it('divide by n − ddof', () => {
    expect(covariance(table, { ddof: 2 })).toEqualMatrix(symmetric(2, 10, 200));
    expect(standardDeviations(table, { ddof: 0 })).toEqualMatrix(table.rowVariance().map(Math.sqrt));
  });

  it('conjugate the second variable', () => {
    const x = matrix([1, -1].map((sign) => [complex(sign, 0), complex(0, sign)]));
    expect(covariance(x).get(0, 1)).toMatchObject({ re: 0, im: -2 });
  });

  it('lose nothing to an offset that leaves one bit for the spread', () => {
    const x = vector([0, 0, 0, 1].map((step) => 2 ** 52 + step));
    expect(covariance(x)).toEqualMatrix(matrix([[0.25]]));
  });

  it('stay in range where the squares do not', () => {
    const x = table.mul(symmetric(2 ** 1019, 0, 2 ** -1070));
    expect(standardDeviations(x)).toEqualMatrix(rowVector([2 ** 1019, 10 * 2 ** -1070]));
    expect(correlation(x)).toEqualMatrix(symmetric(1, 0.5, 1));
  });

  it('keep correlations within their bounds', () => {
    const random = seeded(1);
    const found = correlation(randomMatrix(random, 7, 1).mul(randomMatrix(random, 1, 30)));
    expect([...found.diagonal()]).toEqual(Array(30).fill(1));
    expect([...found].filter((r) => Math.abs(r) > 1)).toEqual([]);
  });

  it('find a constant column exactly', () => {
    const x = Matrix.fromFn(1000, 2, (i, j) => (j ? 0.1 : i));
    expect(standardDeviations(x).get(0, 1)).toBe(0);
    expect(() => correlation(x)).toThrow(new RangeError('correlation: column 1 is constant'));
  });
});

describe.each(Object.entries({ covariance, correlation, standardDeviations }))('%s', (name, statistic) => {
  it('takes a strided view, and a table with no columns', () => {
    const view = randomMatrix(seeded(1), 9, 9, 'c64').view(1, 1, 4, 3, [2, 2]);
    expect(statistic(view)).toEqualMatrix(statistic(view.cast('c64')));
    for (const m of [0, 3]) expect(statistic(Matrix.zeros(m, 0)).ncols).toBe(0);
  });

  it('names what is wrong with its input', () => {
    expect(() => statistic(table.row(0))).toThrow(
      new RangeError(`${name}: needs more rows than ddof, which is 1, but has 1`),
    );
    expect(() => statistic(table, { ddof: -1 })).toThrow(new RangeError(`${name}: ddof must be at least 0, not -1`));
    expect(() => statistic(vector([1, NaN]))).toThrow(new RangeError(`${name}: entry (1, 0) is NaN`));
    expect(() => statistic(table, table)).toThrow(
      new TypeError(`${name}: expected an object of options, got a 3×2 matrix`),
    );
  });
});

describe('weights', () => {
  const statistics = [covariance, correlation, standardDeviations];

  it.each(FLOAT_TYPES)('count a row that many times, in %s', (dtype) => {
    const x = randomMatrix(seeded(3), 5, 3, dtype);
    const close = { comp: 'norm', tol: ['f32', 'c64'].includes(dtype) ? 1e-6 : 1e-14 };
    const counts = [2, 0, 1, 3, 1];
    for (const weights of [counts, Int32Array.from(counts), vector(counts)]) {
      for (const f of statistics)
        expect(f(x, { weights })).toEqualMatrix(f(x.selectRows([0, 0, 2, 3, 3, 3, 4])), close);
    }
  });

  it('may be shares at any scale where ddof is 0, and always for a correlation', () => {
    const repeated = table.selectRows([0, 1, 1, 2]);
    const close = { comp: 'norm', tol: 1e-15 };
    for (const share of [0.25, 1e-310, 8e307]) {
      const weights = [share, 2 * share, share];
      expect(covariance(table, { weights, ddof: 0 })).toEqualMatrix(covariance(repeated, { ddof: 0 }), close);
      expect(correlation(table, { weights })).toEqualMatrix(correlation(repeated), close);
    }
  });

  it('that add up to 1 but for rounding leave no degree of freedom', () => {
    expect(() => covariance(table, { weights: Float32Array.of(0.1, 0.6, 0.3) })).toThrow('pass { ddof: 0 }');
  });

  it('leave a constant column with no spread', () => {
    const x = vector([0.1, 0.1, 0.1, 7]);
    expect(standardDeviations(x, { weights: [0.7, 1.3, 2.9, 0] }).x).toBe(0);
  });

  it('are checked', () => {
    for (const f of statistics) {
      expect(() => f(table, { weights: [1, 2] })).toThrow('needs 3 weights, not 2');
      expect(() => f(table, { weights: [1, -2, 1] })).toThrow('weight 1 is -2');
      expect(() => f(table, { weights: [0, 0, 0] })).toThrow('no row has any weight');
    }
  });
});
