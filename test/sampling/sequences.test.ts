import { complex, covariance, linspace, Matrix, seededRandom } from 'conformable';
import { describe, expect, it } from 'vitest';
import { DTYPES, FLOAT_TYPES, seeded } from '../support/random.js';

describe('seededRandom', () => {
  it.each(DTYPES)('starts as Matrix.random does, in %s', (dtype) => {
    expect(
      seededRandom(9)
        .uniform(3, 4, dtype)
        .equals(Matrix.random(3, 4, { seed: 9, dtype })),
    ).toBe(true);
  });

  it.each(['uniform', 'normal'])(
    'gives one stream of %s numbers however it is cut, and another for another seed',
    (kind) => {
      const { [kind]: draw } = seededRandom(4);
      const pieces = [...draw(3, 1), ...draw(0, 5), ...draw(1, 1), ...draw(2, 3)];
      expect(pieces).toEqual([...seededRandom(4)[kind](10, 1)]);
      expect(pieces).not.toEqual([...seededRandom(4 + 2 ** 32)[kind](10, 1)]);
    },
  );

  it('makes its normal numbers from its uniform ones by Box and Muller', () => {
    const [uniform, normal] = [seededRandom(2).uniform(2, 500), seededRandom(2).normal(2, 500)];
    const expected = Matrix.fromFn(2, 500, (i, j) => {
      const angle = 2 * Math.PI * uniform.get(1, j);
      return Math.sqrt(-2 * Math.log(1 - uniform.get(0, j))) * (i ? Math.sin(angle) : Math.cos(angle));
    });
    expect(normal.sub(expected).amax()).toBeLessThan(4e-15);
  });

  it.each(FLOAT_TYPES)('draws independent entries of mean 0 and variance 1, in %s', (dtype) => {
    const draws = seededRandom(6).normal(20_000, 3, dtype);
    expect(draws.rowMean().amax()).toBeLessThan(0.03);
    expect(covariance(draws).sub(Matrix.identity(3, dtype)).amax()).toBeLessThan(0.04);
  });

  it('refuses bad input, and then goes on as if it had not been called', () => {
    for (const seed of [undefined, -1, 0.5, '1'])
      expect(() => seededRandom(seed)).toThrow(/^seededRandom: seed .* whole/);
    const source = seededRandom(1);
    expect(() => source.normal(1, 1, 'i32')).toThrow('normal: needs floating-point entries');
    expect(() => source.uniform(2)).toThrow('uniform: size undefined');
    expect([...source.normal(2, 1)]).toEqual([...seededRandom(1).normal(2, 1)]);
  });
});

describe('linspace', () => {
  it('has exact ends, even steps, and no step backwards', () => {
    const random = seeded(8);
    for (let trial = 0; trial < 200; trial++) {
      const [from, n] = [100 * random() - 50, 2 + Math.floor(40 * random())];
      const to = from + 10 ** (17 * random() - 15);
      const points = [...linspace(from, to, n)];
      expect([points[0], points[n - 1], points.length]).toEqual([from, to, n]);
      expect(points).toEqual(points.toSorted((a, b) => a - b));
      expect(Math.max(...points.map((x, k) => Math.abs(x - from - ((to - from) * k) / (n - 1))))).toBeLessThan(1e-13);
    }
  });

  it('gives the decimals, and takes short lists and the widest range', () => {
    expect([...linspace(1, 0, 11)]).toEqual([1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0]);
    expect([0, 1, 2].map((n) => [...linspace(3, 4, n)])).toEqual([[], [3], [3, 4]]);
    expect([...linspace(-(2 ** 1023), 2 ** 1023, 5)]).toEqual([-2, -1, 0, 1, 2].map((k) => k * 2 ** 1022));
  });

  it('takes every floating-point type', () => {
    expect([...linspace(0, 0.2, 3, 'f32')]).toEqual([0, 0.1, 0.2].map(Math.fround));
    expect([...linspace(2, complex(0, 4), 3, 'c64')]).toEqual([complex(2, 0), complex(1, 2), complex(0, 4)]);
  });

  it('refuses bad input', () => {
    expect(() => linspace(0, Infinity, 3)).toThrow(new RangeError('linspace: Infinity is not finite'));
    expect(() => linspace('0', 1, 3)).toThrow(new TypeError("linspace: '0' is not a number"));
    expect(() => linspace(0, 1)).toThrow('linspace: size undefined');
    expect(() => linspace(0, 4, 3, 'i32')).toThrow('linspace: needs floating-point entries');
  });
});
