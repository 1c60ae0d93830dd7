import { Complex, complex } from 'conformable';
import { assertScalarEq } from 'conformable/testing';
import { describe, expect, it } from 'vitest';
import { seeded } from '../support/random.js';
import { exactPower, exactProduct, exactQuotient } from './exact.js';
import { HUGE, randomComplex, SPECIALS, TINY, within } from './support.js';

const EPS = 2 ** -52;
const isOrdinary = (z) => z.isFinite() && !z.isZero();

it('does the four operations', () => {
  const [z, w] = [complex(3, 4), complex(1, 2)];
  expect(z.add(w)).toEqual(complex(4, 6));
  expect(z.sub(w)).toEqual(complex(2, 2));
  expect(z.mul(w)).toEqual(complex(-5, 10));
  expect(z.div(w)).toEqual(complex(2.2, -0.4));
  expect([z.neg(), z.conj(), z.inv()]).toEqual([complex(-3, -4), complex(3, -4), complex(0.12, -0.16)]);
  expect([z.scale(2), z.unscale(2)]).toEqual([complex(6, 8), complex(1.5, 2)]);
  expect([z.abs(), z.normSqr()]).toEqual([5, 25]);
});

it('gives a real operand no imaginary part', () => {
  for (const z of SPECIALS) {
    expect(z.add(2)).toEqual(complex(z.re + 2, z.im));
    expect(z.sub(2)).toEqual(complex(z.re - 2, z.im));
    expect(z.mul(-3)).toEqual(complex(z.re * -3, z.im * -3));
    for (const x of [-3, 0.1, -0, Infinity]) expect(z.div(x)).toEqual(complex(z.re / x, z.im / x));
  }
});

it('keeps the rules of Annex G for infinities and zeros', () => {
  const broken = SPECIALS.flatMap((z) =>
    SPECIALS.filter((w) => {
      const [product, quotient] = [z.mul(w), z.div(w)];
      if (z.isInfinite() && (w.isInfinite() || isOrdinary(w)) && !product.isInfinite()) return true;
      if (z.isInfinite() && w.isFinite() && !quotient.isInfinite()) return true;
      if (z.isFinite() && w.isInfinite() && !quotient.isZero()) return true;
      if (isOrdinary(z) && w.isZero() && !quotient.isInfinite()) return true;
      if (z.isInfinite() && w.isInfinite() && !quotient.isNaN()) return true;
      if (z.isInfinite() && w.isZero() && !product.isNaN()) return true;
      return z.isFinite() && isOrdinary(w) && (product.isNaN() || quotient.isNaN());
    }).map((w) => `${z}, ${w}`),
  );
  expect(broken).toEqual([]);
  expect(Complex.ZERO.div(Complex.ZERO)).toEqual(complex(NaN, NaN));
  expect(complex(Infinity, NaN).mul(complex(1, -1))).toEqual(complex(Infinity, -Infinity));
  expect(complex(1, 2).div(complex(-Infinity, NaN))).toEqual(complex(-0, -0));
});

describe('mul', () => {
  it('overflows only in a part that must', () => {
    expect(complex(1e200, 1e200).mul(complex(1e200, 1e200))).toEqual(complex(0, Infinity));
    const [z, w] = [complex(1.5e308, 0.6e308), complex(1.25, 0.25)];
    expect(z.re * w.re).toBe(Infinity);
    expect(z.mul(w).isFinite()).toBe(true);
    assertScalarEq(z.mul(w), exactProduct(z, w));
  });
});

describe('div', () => {
  it('gives z / z = 1 at every scale', () => {
    for (const z of [...SPECIALS.filter(isOrdinary), complex(1e308, 1e308), complex(0.1, 0.7)]) {
      assertScalarEq(z.div(z), 1);
    }
  });

  it.each([
    [0, 0, 0, 1023],
    [0, 0, -1023, -1023],
    [1023, -1023, 677, -677],
    [1023, 1023, 0, 0],
    [1020, -844, 656, -780],
    [-71, 1021, 1001, -323],
    [-1074, -1074, -1073, -1074],
    [-622, -1071, -343, -798],
  ])('rounds (2^%d + 2^%d i) / (2^%d + 2^%d i) correctly', (a, b, c, d) => {
    const [z, w] = [complex(2 ** a, 2 ** b), complex(2 ** c, 2 ** d)];
    assertScalarEq(z.div(w), exactQuotient(z, w));
  });

  it.each([
    [-1074, 1024],
    [-1074, -1000],
    [950, 1024],
    [-540, -460],
    [470, 540],
    [-3, 3],
  ])('is accurate for exponents from %d to %d', (low, high) => {
    const random = seeded(high - low);
    for (let k = 0; k < 500; k++) {
      const [z, w] = [randomComplex(random, low, high), randomComplex(random, low, high)];
      const [got, want] = [z.div(w), exactQuotient(z, w)];
      // Of the two numerators, the one whose terms share a sign cannot cancel.
      const part = Math.sign(z.re) * Math.sign(z.im) === Math.sign(w.re) * Math.sign(w.im) ? 're' : 'im';
      assertScalarEq(got[part], want[part], within(3));
      assertScalarEq(got, want, { comp: 'abs', tol: 2 * EPS * Math.hypot(want.re, want.im) + TINY });
    }
  });

  it('divides by a number on an axis as reals divide', () => {
    expect(complex(0.3, 0.7).div(complex(0.1, 0))).toEqual(complex(0.3 / 0.1, 0.7 / 0.1));
    expect(complex(0.3, 0.7).div(complex(0, 0.1))).toEqual(complex(0.7 / 0.1, -0.3 / 0.1));
  });

  it('inverts to the side of the conjugate', () => {
    expect(complex(-4, 0).inv()).toEqual(complex(-0.25, -0));
    expect(complex(-0, -4).inv()).toEqual(complex(-0, 0.25));
    expect(complex(-0, 0).inv()).toEqual(complex(-Infinity, -0));
    expect(complex(Infinity, -Infinity).inv()).toEqual(complex(0, 0));
    expect(complex(2 ** 1023, 2 ** 1023).inv()).toEqual(complex(2 ** -1024, -(2 ** -1024)));
  });
});

it('follows the fixed sequences bit for bit, faults included', () => {
  const random = seeded(2);
  for (const z of SPECIALS) {
    for (const w of [z, Complex.ZERO, randomComplex(random, -2, 2)]) {
      const [a, b, c, d] = [z.re, z.im, w.re, w.im];
      expect(z.mulFixed(w)).toEqual(complex(a * c - b * d, a * d + b * c));
      expect(z.divFixed(w)).toEqual(complex((a * c + b * d) / (c * c + d * d), (b * c - a * d) / (c * c + d * d)));
    }
  }
});

describe('powi', () => {
  it('is exact for Gaussian integers, and correctly rounded once they outgrow a double', () => {
    for (let re = -3; re <= 7; re += 2) {
      for (let im = 0; im <= 6; im += 3) {
        for (let n = -12; n <= 40; n++) assertScalarEq(complex(re, im).powi(n), exactPower({ re, im }, n));
      }
    }
  });

  it.each([
    ['squares that need 54 bits', complex(2 ** 27 + 1, 2 ** 27), 2],
    ['a power whose reciprocal overflows', complex(1, 1), -2141],
    ['a subnormal power', complex(0.5, -0.5), 2147],
    ['parts too far apart for one scale', complex(2 ** 500, 2 ** -600), 2],
    ['a base near the largest', complex(2 ** 1023, 2 ** 1023), -1],
    ['one part that overflows', complex(2 ** 600, 2 ** 600), 2],
    ['a long chain of roundings', complex(0.6, 0.8), 1000],
    ['a real base', complex(10), -30],
  ])('handles %s', (_, z, n) => {
    assertScalarEq(z.powi(n), exactPower(z, n));
  });

  it('rounds correctly at random', () => {
    const random = seeded(3);
    for (let k = 0; k < 500; k++) {
      const [z, n] = [randomComplex(random, -20, 20), Math.floor(60 * random()) - 30];
      assertScalarEq(z.powi(n), exactPower(z, n));
    }
  });

  it('takes the largest exponents', () => {
    const n = Number.MAX_SAFE_INTEGER;
    assertScalarEq(Complex.I.powi(n), complex(0, -1));
    assertScalarEq(complex(HUGE).powi(n), Infinity);
    assertScalarEq(complex(HUGE, TINY).powi(-n), 0);
    assertScalarEq(complex(TINY, TINY).powi(n), 0);
  });

  it('gives 1 for the power 0, and z for the power 1', () => {
    for (const z of SPECIALS) {
      expect([z.powi(0), z.powf(0), z.powc(Complex.ZERO)]).toEqual([Complex.ONE, Complex.ONE, Complex.ONE]);
      expect(z.powi(1)).toEqual(z);
    }
  });

  it('raises zero and infinity', () => {
    const { ZERO } = Complex;
    for (const power of [ZERO.powi(3), ZERO.powf(0.1), ZERO.powc(complex(2, -5)), complex(0.5, 1).expf(0)]) {
      expect(power).toEqual(ZERO);
    }
    for (const power of [ZERO.powi(-2), ZERO.powc(complex(-1, 1)), complex(Infinity, 1).powi(3)]) {
      expect(power.isInfinite()).toBe(true);
    }
    expect(complex(-Infinity, 1).powi(-2).isZero()).toBe(true);
    assertScalarEq(complex(-Infinity, 1).powi(2), Infinity);
    assertScalarEq(complex(0, Infinity).powi(3), complex(0, -Infinity));
    expect(complex(-0, 0).powi(-1)).toEqual(complex(-0, 0).inv());
    expect(ZERO.powc(Complex.I).isNaN()).toBe(true);
  });

  it.each([0.5, NaN, Infinity, 2 ** 53])('refuses %d', (n) => {
    expect(() => Complex.I.powi(n)).toThrow(new RangeError(`powi: ${n} is not a safe integer; use powf()`));
  });
});

it('finds the modulus at every scale', () => {
  for (const scale of [TINY, 2 ** -600, 2 ** -466, 2 ** 463, 2 ** 1021]) {
    expect(complex(3 * scale, -4 * scale).abs()).toBe(5 * scale);
  }
  expect(complex(NaN, -Infinity).abs()).toBe(Infinity);
});
