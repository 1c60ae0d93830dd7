import { Complex, complex } from 'conformable';
import { assertScalarEq } from 'conformable/testing';
import { describe, expect, it } from 'vitest';
import { seeded } from '../support/random.js';
import { exactExcess } from './exact.js';
import { HUGE, randomComplex, SPECIALS, TINY, within } from './support.js';

const { PI, LN2 } = Math;
const ODD = ['sin', 'tan', 'asin', 'atan', 'sinh', 'tanh', 'asinh', 'atanh'];
const ALL = [...ODD, 'cos', 'cosh', 'acos', 'acosh', 'exp', 'ln', 'log10', 'sqrt', 'inv'];
const CLOSE = { comp: 'norm', tol: 1e-14 };

const finite = SPECIALS.filter((z) => z.isFinite());

describe('symmetry, down to the signs of zeros', () => {
  it.each(ALL)('%s commutes with conjugation', (name) => {
    expect(finite.map((z) => z.conj()[name]())).toEqual(finite.map((z) => z[name]().conj()));
  });

  it.each(ODD)('%s is odd', (name) => {
    expect(finite.map((z) => z.neg()[name]())).toEqual(finite.map((z) => z[name]().neg()));
  });
});

it.each(ALL)('%s gives no NaN for a finite argument', (name) => {
  expect(finite.filter((z) => z[name]().isNaN())).toEqual([]);
});

it.each(ALL.filter((name) => name in Math))('%s agrees with Math on the real axis', (name) => {
  for (const x of [-0.9, -1e-9, 1e-300, 0.3, 1, 1.5, 40, 1e30]) {
    if (!Number.isNaN(Math[name](x))) assertScalarEq(complex(x)[name](), Math[name](x), within(3));
  }
});

it.each(['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'])('%s undoes its inverse', (name) => {
  const random = seeded(4);
  for (let k = 0; k < 200; k++) {
    const z = randomComplex(random, -3, 2);
    assertScalarEq(z[`a${name}`]()[name](), z, CLOSE);
  }
});

it('takes the side of a cut from the sign of zero', () => {
  const height = Math.acosh(2);
  for (const sign of [1, -1]) {
    const zero = sign * 0;
    expect(complex(-4, zero).sqrt()).toEqual(complex(0, 2 * sign));
    expect(complex(-1, zero).ln()).toEqual(complex(0, PI * sign));
    assertScalarEq(complex(-8, zero).powf(1 / 3), complex(1, Math.sqrt(3) * sign), CLOSE);
    assertScalarEq(complex(2, zero).asin(), complex(PI / 2, height * sign), CLOSE);
    assertScalarEq(complex(-2, zero).acos(), complex(PI, -height * sign), CLOSE);
    assertScalarEq(complex(-2, zero).acosh(), complex(height, PI * sign), CLOSE);
    assertScalarEq(complex(zero, 2).asinh(), complex(height * sign, PI / 2), CLOSE);
    assertScalarEq(complex(2, zero).atanh(), complex(Math.log(3) / 2, (PI / 2) * sign), CLOSE);
    assertScalarEq(complex(zero, 2).atan(), complex((PI / 2) * sign, Math.log(3) / 2), CLOSE);
  }
});

it.each([
  ['exp', [-Infinity, 3], [-0, 0]],
  ['exp', [Infinity, NaN], [Infinity, NaN]],
  ['exp', [NaN, -0], [NaN, -0]],
  ['exp', [-800, Infinity], [NaN, NaN]],
  ['ln', [-0, -0], [-Infinity, -PI]],
  ['ln', [NaN, Infinity], [Infinity, NaN]],
  ['sqrt', [NaN, -Infinity], [Infinity, -Infinity]],
  ['sqrt', [-Infinity, 1], [0, Infinity]],
  ['cosh', [0, Infinity], [NaN, 0]],
  ['cosh', [800, NaN], [NaN, NaN]],
  ['sinh', [-Infinity, 0], [-Infinity, 0]],
  ['tanh', [Infinity, 2], [1, -0]],
  ['tanh', [800, Infinity], [NaN, NaN]],
  ['acos', [0, NaN], [PI / 2, NaN]],
  ['acos', [-Infinity, Infinity], [0.75 * PI, -Infinity]],
  ['asinh', [NaN, -0], [NaN, -0]],
  ['atanh', [-1, 0], [-Infinity, 0]],
  ['atanh', [Infinity, NaN], [0, NaN]],
  ['atanh', [-2, -Infinity], [-0, -PI / 2]],
])('gives the Annex G value of %s at %s', (name, z, value) => {
  expect(Complex.from(z)[name]()).toEqual(Complex.from(value));
});

describe('where textbook formulas fail', () => {
  it('keeps the logarithm accurate on the unit circle', () => {
    const random = seeded(5);
    for (let k = 0; k < 1000; k++) {
      const z = Complex.fromPolar(1, 7 * random() ** 8);
      assertScalarEq(z.ln().re, Math.log1p(exactExcess(z)) / 2, within(1));
    }
  });

  // Each value is the leading term of a series whose next term is below rounding.
  it.each([
    ['sqrt', [HUGE, TINY], [Math.sqrt(HUGE), 0]],
    ['sqrt', [0, 2 * TINY], [2 ** -537, 2 ** -537]],
    ['ln', [2 ** 1023, 2 ** 1023], [1023.5 * LN2, PI / 4]],
    ['ln', [TINY, TINY], [-1073.5 * LN2, PI / 4]],
    ['ln', [1, 1e-100], [5e-201, 1e-100]],
    ['exp', [1400, TINY], [Infinity, Math.exp(700) * TINY * Math.exp(700)]],
    ['cosh', [-1400, 1e-305], [Infinity, (-Math.exp(700) * 1e-305 * Math.exp(700)) / 2]],
    ['tanh', [300, PI / 4], [1, 2 * Math.exp(-600)]],
    ['acos', [1, 1e-200], [1e-100, -1e-100]],
    ['acosh', [-1, 1e-200], [1e-100, PI]],
    ['asin', [1e-200, 1e-250], [1e-200, 1e-250]],
    ['asinh', [2 ** 1023, 2 ** 1023], [1024.5 * LN2, PI / 4]],
    ['atanh', [1, TINY], [537.5 * LN2, PI / 4]],
    ['atanh', [1e200, 1e200], [5e-201, PI / 2]],
  ])('%s at %s', (name, z, value) => {
    assertScalarEq(Complex.from(z)[name](), Complex.from(value), within(3));
  });
});

it('takes exact roots of perfect squares', () => {
  const random = seeded(6);
  for (let k = 0; k < 500; k++) {
    const root = complex(Math.ceil(5000 * random()), Math.ceil(5000 * random()) - 2500.5);
    expect(root.mul(root).sqrt()).toEqual(root);
  }
});

it('takes logarithms to any base', () => {
  expect([complex(1000).log10(), complex(1000).log(10), complex(2 ** 29).log(2)]).toEqual([3, 3, 29].map(Complex.real));
  assertScalarEq(complex(0, 9).log(3), complex(2, PI / 2 / Math.log(3)), CLOSE);
  assertScalarEq(complex(0.6, 0.9).log10(), complex(0.6, 0.9).ln().unscale(Math.LN10), within(2));
  assertScalarEq(complex(-1).log(Complex.I), 2, CLOSE);
});

it('raises to real and complex powers', () => {
  assertScalarEq(Complex.I.powc(Complex.I), Math.exp(-PI / 2), within(1));
  assertScalarEq(complex(1, 2).powc(complex(2)), complex(-3, 4));
  assertScalarEq(complex(-9).powf(0.5), complex(0, 3));
  assertScalarEq(complex(16).powf(0.75), 8);
  assertScalarEq(complex(10).expf(2), 1024);
  assertScalarEq(complex(0, PI / LN2).expf(2), -1, CLOSE);
  assertScalarEq(complex(HUGE, HUGE).powf(0.25), complex(HUGE, HUGE).sqrt().sqrt(), within(4));
  assertScalarEq(complex(TINY, TINY).powf(-0.25), complex(TINY, TINY).sqrt().sqrt().inv(), within(4));
});

it('overflows and underflows in a real power only where it must', () => {
  for (const z of finite.filter((z) => !z.isZero())) {
    for (const exponent of [-2.5, -1.75, -1.01, -0.9, 0.9, 1.01, 1.75, 2.5]) {
      const [got, want] = [z.powf(exponent).abs(), Math.exp(exponent * z.ln().re)];
      assertScalarEq(got, want, { comp: 'float', eps: 2 * TINY, ulp: 4000 });
    }
  }
});

it('converts to polar form and back', () => {
  expect(complex(-0, -2).toPolar()).toEqual([2, -PI / 2]);
  assertScalarEq(Complex.fromPolar(...complex(-3, 4).toPolar()), complex(-3, 4), within(2));
  expect(Complex.fromPolar(-Infinity, 0)).toEqual(complex(-Infinity, -0));
  expect(Complex.fromPolar(0, NaN).isZero()).toBe(true);
});
