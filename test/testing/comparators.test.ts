import { complex, Matrix, matrix, ShapeError, vector } from 'conformable';
import { assertMatrixEq, assertScalarEq, compareMatrices } from 'conformable/testing';
import { describe, expect, it } from 'vitest';
import { DTYPES, FLOAT_TYPES, randomMatrix, seeded } from '../support/random.js';

const EPS = 2 ** -52;
const TINY = Number.MIN_VALUE;
const HUGE = Number.MAX_VALUE;
const COMPARATORS = [
  undefined,
  { comp: 'exact' },
  { comp: 'abs', tol: 0 },
  { comp: 'ulp', tol: 0 },
  { comp: 'float' },
  { comp: 'norm', tol: 0 },
];

const column = (entries, dtype) => vector([entries].flat(), dtype);
const matches = (x, y, options, dtype) => compareMatrices(column(x, dtype), column(y, dtype), options).equal;

describe.each(COMPARATORS)('every comparator: %j', (options) => {
  it.each(FLOAT_TYPES)('accepts equal %s matrices, and finds the one entry that differs', (dtype) => {
    const [x, y] = [1, 1].map((seed) => randomMatrix(seeded(seed), 20, 17, dtype));
    assertMatrixEq(x, y, options);
    y.set(13, 2, 5);
    const { equal, mismatches } = compareMatrices(x, y, options);
    expect(equal).toBe(false);
    expect(mismatches).toMatchObject([{ row: 13, col: 2, x: x.get(13, 2), y: y.get(13, 2) }]);
  });

  it('matches zeros of either sign and equal infinities, and never NaN', () => {
    expect(matches([0, Infinity, -Infinity], [-0, Infinity, -Infinity], options)).toBe(true);
    expect(matches(complex(Infinity, 1), complex(Infinity, 1), options)).toBe(true);
    expect(matches(Infinity, -Infinity, options)).toBe(false);
    expect(matches(NaN, NaN, options)).toBe(false);
    expect(matches(complex(1, NaN), complex(1, NaN), options)).toBe(false);
  });

  it('compares real with complex', () => {
    expect(compareMatrices(vector([2]), vector([complex(2, 0)]), options).equal).toBe(true);
    expect(compareMatrices(vector([complex(2, 1)]), vector([2]), options).equal).toBe(false);
  });

  it('accepts empty matrices, but not of different shapes', () => {
    assertMatrixEq(Matrix.zeros(0, 3), Matrix.zeros(0, 3), options);
    expect(() => assertMatrixEq(Matrix.zeros(0, 3), Matrix.zeros(3, 0), options)).toThrow(ShapeError);
  });
});

describe('abs', () => {
  it.each(DTYPES)('includes its bound in %s', (dtype) => {
    expect(matches(3, 5, { comp: 'abs', tol: 2 }, dtype)).toBe(true);
    expect(matches(5, 3, { comp: 'abs', tol: 1.99 }, dtype)).toBe(false);
  });

  it('takes the modulus of a complex difference, however small', () => {
    expect(matches(complex(3, 4), complex(0), { comp: 'abs', tol: 5 })).toBe(true);
    expect(matches(complex(3, 4), complex(0), { comp: 'abs', tol: 4.9 })).toBe(false);
    expect(matches(complex(0, TINY), complex(0), { comp: 'abs', tol: 0 })).toBe(false);
  });

  it('does not wrap in i32', () => {
    const { mismatches } = compareMatrices(column(2 ** 31 - 1, 'i32'), column(-(2 ** 31), 'i32'), {
      comp: 'abs',
      tol: 1,
    });
    expect(mismatches[0].error).toBe(2 ** 32 - 1);
  });
});

describe('ulp', () => {
  it.each([
    ['f64', 1, 1 + 3 * EPS, 3],
    ['f64', -1 - EPS, -1 + EPS, 3],
    ['f64', 0, 7 * TINY, 7],
    ['f64', 1, 2, 2 ** 52],
    ['f64', HUGE, Infinity, 1],
    ['f32', 1, 1 + 3 * 2 ** -23, 3],
    ['f32', -2, -1, 2 ** 23],
    ['c128', complex(1, 1e-9), complex(1 + 2 * EPS, 1e-9), 2],
    ['c64', complex(1, 4), complex(1 + 2 ** -23, 4 + 5 * 2 ** -21), 5],
  ])('counts in %s from %s to %s', (dtype, x, y, count) => {
    expect(matches(x, y, { comp: 'ulp', tol: count }, dtype)).toBe(true);
    const { mismatches } = compareMatrices(column(y, dtype), column(x, dtype), { comp: 'ulp', tol: count - 1 });
    expect(mismatches[0].error).toBe(count);
  });

  it('has no distance across zero', () => {
    expect(matches(TINY, -TINY, { comp: 'ulp', tol: Infinity })).toBe(false);
    expect(matches(-0, TINY, { comp: 'ulp', tol: Infinity })).toBe(false);
  });
});

describe('float', () => {
  it.each([
    ['f64', EPS],
    ['f32', 2 ** -23],
  ])('allows epsilon or 4 ulp in %s', (dtype, eps) => {
    expect(matches([eps / 2, 1], [-eps / 2, 1 + 4 * eps], { comp: 'float' }, dtype)).toBe(true);
    expect(matches(eps, -eps, { comp: 'float' }, dtype)).toBe(false);
    expect(matches(1, 1 + 5 * eps, { comp: 'float' }, dtype)).toBe(false);
  });

  it('takes either bound alone', () => {
    expect(matches(1, 1 + 5 * EPS, { comp: 'float', ulp: 5 })).toBe(true);
    expect(matches(1, 1.25, { comp: 'float', eps: 0.25 })).toBe(true);
    expect(matches(0, 1e-20, { comp: 'float', eps: 0 })).toBe(false);
  });

  it('lets each part pass in its own way', () => {
    expect(matches(complex(1024, 1e-17), complex(1024 + 1024 * EPS, -1e-17), { comp: 'float' })).toBe(true);
  });
});

describe('norm', () => {
  it.each([1, 2 ** -1000, 2 ** 600, 2 ** 1021 * 1.75])('is relative to the larger norm at scale %d', (scale) => {
    const [x, y] = [
      [4, 4, 4, 4],
      [4, 4, 4, 0],
    ].map((entries) => entries.map((entry) => entry * scale));
    expect(matches(x, y, { comp: 'norm', tol: 0.501 })).toBe(true);
    expect(matches(y, x, { comp: 'norm', tol: 0.501 })).toBe(true);
    expect(matches(x, y, { comp: 'norm', tol: 0.499 })).toBe(false);
  });

  it('sees the smallest difference when the tolerance is 0', () => {
    expect(matches([1e300, 1e-300], [1e300, 0], { comp: 'norm', tol: 0 })).toBe(false);
  });

  it('does not let an infinity excuse other entries', () => {
    expect(matches([Infinity, 1], [Infinity, 2], { comp: 'norm', tol: 0.1 })).toBe(false);
    expect(matches([Infinity, 1], [1, 1], { comp: 'norm', tol: 10 })).toBe(false);
  });
});

describe('the message', () => {
  const messageOf = (assertion) => {
    try {
      assertion();
    } catch (error) {
      expect(error.name).toBe('AssertionError');
      return error.message;
    }
  };

  it('gives the count, each entry and the criterion', () => {
    const x = Matrix.fromFn(2, 2, (i, j) => 2 * i + j + 1);
    const y = Matrix.fromFn(2, 2, (i, j) => x.get(i, j) + (i === j ? 0 : 0.25 * (i + 1)));
    expect(messageOf(() => assertMatrixEq(x, y, { comp: 'abs', tol: 1e-8 }))).toBe(
      [
        'assertMatrixEq: 2 mismatched entries in 2×2 matrices.',
        '',
        '(0, 1): x = 2, y = 2.25. Absolute error: 0.25.',
        '(1, 0): x = 3, y = 3.5. Absolute error: 0.5.',
        '',
        'Criterion: absolute difference, |x - y| <= 1e-8.',
      ].join('\n'),
    );
  });

  it('cuts a long list to the worst entries, NaN first among them', () => {
    const x = Matrix.fromFn(10, 10, (i, j) => (i === 0 && j === 1 ? NaN : 1 + ((37 * (10 * i + j)) % 100)));
    const message = messageOf(() => assertMatrixEq(x, Matrix.zeros(10, 10)));
    const listed = [...message.matchAll(/error: (\w+)/g)].map((match) => Number(match[1]));
    expect(new Set(listed)).toEqual(new Set([NaN, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100]));
    expect(message).toContain('100 mismatched entries');
    expect(message).toContain('and 88 more');
  });

  it('says why a distance in ulp fails, in the digits of the precision', () => {
    const [x, y] = [vector([0.1, -1, NaN], 'f32'), vector([0.10000002, 1, 0], 'f32')];
    expect(
      messageOf(() => assertMatrixEq(x, y, { comp: 'ulp', tol: 1 }))
        .split('\n')
        .slice(2),
    ).toEqual([
      '(0, 0): x = 0.1, y = 0.10000002. Distance: 2 ulp.',
      '(1, 0): x = -1, y = 1. The signs differ.',
      '(2, 0): x = NaN, y = 0. NaN matches nothing.',
      '',
      'Criterion: distance of at most 1 ulp in single precision.',
    ]);
  });

  it('gives the measured ratio of norms', () => {
    expect(messageOf(() => assertMatrixEq(vector([4]), vector([3]), { comp: 'norm', tol: 0.1 }))).toContain('is 0.25');
  });

  it('names both scalars', () => {
    expect(messageOf(() => assertScalarEq({ re: 3, im: -4 }, -0))).toBe(
      'assertScalarEq: x = 3-4i, y = -0. Absolute error: 5.\nCriterion: exact equality, x === y.',
    );
  });
});

describe('assertScalarEq', () => {
  it('counts ulp in the precision given', () => {
    assertScalarEq(0.1 + 0.2, complex(0.3), { comp: 'ulp', tol: 1 });
    assertScalarEq(1, 1 + 2 ** -23, { comp: 'ulp', tol: 1 }, 'f32');
    expect(() => assertScalarEq(1, 1 + 2 ** -23, { comp: 'ulp', tol: 1 })).toThrow('536870912 ulp');
  });

  it('refuses what is not a number', () => {
    expect(() => assertScalarEq('1', 1)).toThrow(new TypeError("assertScalarEq: '1' is not a number"));
    expect(() => assertScalarEq(1, 1, undefined, 'i32')).toThrow(TypeError);
  });
});

describe('bad options', () => {
  it.each([
    [1e-9, TypeError, "expected options such as { comp: 'abs', tol }, got 1e-9"],
    [{ comp: 'toString' }, TypeError, "comp 'toString' is not one of exact, abs, ulp, float, norm"],
    [{ tol: 1 }, TypeError, "'exact' has no option tol"],
    [{ comp: 'float', tol: 1 }, TypeError, "'float' has no option tol"],
    [{ comp: 'abs' }, TypeError, 'tol must be a number, not undefined'],
    [{ comp: 'float', eps: null }, TypeError, 'eps must be a number, not null'],
    [{ comp: 'norm', tol: NaN }, RangeError, 'tol must be 0 or more, not NaN'],
    [{ comp: 'float', ulp: -1 }, RangeError, 'ulp must be 0 or more, not -1'],
  ])('refuses %j even when the matrices are equal', (options, Kind, cause) => {
    const a = matrix([[1]]);
    expect(() => assertMatrixEq(a, a, options)).toThrow(new Kind(`assertMatrixEq: ${cause}`));
  });
});
