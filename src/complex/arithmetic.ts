// Products, quotients and whole powers where the textbook formulas fail. The class tries those first.
import type { ComplexLike } from '../../types/complex.js';
import { bothFinite, copySign, eitherInfinite, isInfinite, pair } from './parts.js';
import { negated, plus, ratio, times, toDouble, type Wide, wide } from './wide.js';

type WidePair = readonly [re: Wide, im: Wide];

function widePair(re: number, im: number): WidePair {
  return [wide(re), wide(im)];
}

function wideProduct(z: WidePair, w: WidePair): WidePair {
  return [plus(times(z[0], w[0]), negated(times(z[1], w[1]))), plus(times(z[0], w[1]), times(z[1], w[0]))];
}

function wideNormSqr(z: WidePair): Wide {
  return plus(times(z[0], z[0]), times(z[1], z[1]));
}

function widePower(z: WidePair, n: number): WidePair {
  if (n === 1) return z;
  const root = widePower(z, Math.floor(n / 2));
  const square = wideProduct(root, root);
  return n % 2 ? wideProduct(square, z) : square;
}

function rounded(z: WidePair): ComplexLike {
  return pair(toDouble(z[0]), toDouble(z[1]));
}

function roundedRatio(z: WidePair, divisor: Wide): ComplexLike {
  return pair(ratio(z[0], divisor), ratio(z[1], divisor));
}

export function textbookProduct(a: number, b: number, c: number, d: number): ComplexLike {
  return pair(a * c - b * d, a * d + b * c);
}

/** One part of the direction in which a number points: ±1 or ±0 if the number is infinite. NaN counts as 0. */
export function direction(part: number, other: number): number {
  return eitherInfinite(part, other) || Number.isNaN(part) ? copySign(isInfinite(part) ? 1 : 0, part) : part;
}

function productOfDirections(a: number, b: number, c: number, d: number): ComplexLike {
  return textbookProduct(direction(a, b), direction(b, a), direction(c, d), direction(d, c));
}

/** (a + bi)(c + di) with no overflow on the way, and with the infinities that C99 G.5.1 recovers from NaN + NaN·i. */
export function product(a: number, b: number, c: number, d: number): ComplexLike {
  if (bothFinite(a, b) && bothFinite(c, d)) return rounded(wideProduct(widePair(a, b), widePair(c, d)));
  const plain = textbookProduct(a, b, c, d);
  if (!Number.isNaN(plain.re) || !Number.isNaN(plain.im)) return plain;
  const { re, im } = productOfDirections(a, b, c, d);
  return eitherInfinite(a, b) || eitherInfinite(c, d) || eitherInfinite(re, im)
    ? pair(Infinity * re, Infinity * im)
    : plain;
}

/** (a + bi) / (c + di) for any operands, with the infinities and zeros of C99 G.5.1. */
export function quotient(a: number, b: number, c: number, d: number): ComplexLike {
  if (d === 0) return pair(a / c, b / c);
  if (c === 0) return pair(b / d, (0 - a) / d);
  const finiteAbove = bothFinite(a, b);
  const finiteBelow = bothFinite(c, d);
  if (finiteAbove && finiteBelow) {
    const conjugate = widePair(c, -d);
    return roundedRatio(wideProduct(widePair(a, b), conjugate), wideNormSqr(conjugate));
  }
  const { re, im } = productOfDirections(a, b, c, -d);
  if (finiteBelow && eitherInfinite(a, b)) return pair(Infinity * re, Infinity * im);
  return finiteAbove && eitherInfinite(c, d) ? pair(copySign(0, re), copySign(0, im)) : pair(NaN, NaN);
}

/** (x + yi)ⁿ by repeated squaring, rounded only at the end. Needs n ≠ 0 and a finite base other than 0. */
export function wholePower(x: number, y: number, n: number): ComplexLike {
  const power = widePower(widePair(x, n < 0 ? -y : y), Math.abs(n));
  return n < 0 ? roundedRatio(power, wideNormSqr(power)) : rounded(power);
}
