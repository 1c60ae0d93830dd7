// The exponential, the logarithm, roots and powers, and the hyperbolic functions, each of x + yi.
import type { ComplexLike } from '../../types/complex.js';
import { direction, wholePower } from './arithmetic.js';
import { bothFinite, copySign, isInfinite, MIN_NORMAL, modulus, pair, safeScale, signOf } from './parts.js';
import { plus, times, toDouble, wide } from './wide.js';

/** x·y, except that zero times Infinity or NaN is zero, as it is in the limit along an axis. */
function timesOrZero(x: number, y: number): number {
  return x === 0 || y === 0 ? 0 * signOf(x) * signOf(y) : x * y;
}

/** f(x)·factor for an f that grows as eˣ. It may be finite where f(x) is not. */
function grown(f: (x: number) => number, x: number, factor: number): number {
  return x > 700 && x < 2000 ? grown(f, x - 600, factor * Math.exp(600)) : timesOrZero(f(x), factor);
}

/** cos(angle), or 1 where an infinite size must survive an angle that is unknown. */
function cosineFor(size: number, angle: number): number {
  return isInfinite(size) && !Number.isFinite(angle) ? 1 : Math.cos(angle);
}

export function polar(r: number, theta: number): ComplexLike {
  return pair(timesOrZero(r, cosineFor(r, theta)), timesOrZero(r, Math.sin(theta)));
}

export function exp(x: number, y: number): ComplexLike {
  if (Number.isFinite(x) && !Number.isFinite(y)) return pair(NaN, NaN);
  return x > 700 ? pair(grown(Math.exp, x, cosineFor(x, y)), grown(Math.exp, x, Math.sin(y))) : polar(Math.exp(x), y);
}

function timesCosh(x: number, factor: number): number {
  return grown(Math.cosh, Math.abs(x), factor);
}

function timesSinh(x: number, factor: number): number {
  return signOf(x) * grown(Math.sinh, Math.abs(x), factor);
}

export function cosh(x: number, y: number): ComplexLike {
  return pair(timesCosh(x, cosineFor(x, y)), timesSinh(x, Math.sin(y)));
}

export function sinh(x: number, y: number): ComplexLike {
  return pair(timesSinh(x, cosineFor(x, y)), timesCosh(x, Math.sin(y)));
}

/** Kahan's formula, in which nothing cancels. */
export function tanh(x: number, y: number): ComplexLike {
  const t = Math.tan(y);
  if (x === 0 || y === 0) return pair(Math.tanh(x), t);
  if (isInfinite(x)) return pair(signOf(x), copySign(0, t));
  const secSqr = 1 + t * t;
  // Out here tanh x rounds to ±1, and further out sinh² x would overflow.
  if (Math.abs(x) > 22 && t) return pair(signOf(x), ((4 * t) / secSqr) * Math.exp(-2 * Math.abs(x)));
  const s = Math.sinh(x);
  const divisor = 1 + secSqr * s * s;
  return pair((secSqr * s * Math.cosh(x)) / divisor, t / divisor);
}

/** log |x + yi|, in the base of the given real logarithm. */
export function logModulus(x: number, y: number, log: (x: number) => number = Math.log): number {
  if (x === 0 || y === 0) return log(Math.abs(x + y));
  const scale = safeScale(x, y);
  const r = modulus(x * scale, y * scale);
  if (scale !== 1 || !(r > 0.7 && r < 1.4)) return log(r) - log(scale);
  // Near the unit circle the answer lies in the digits of x² + y² − 1 that doubles would lose.
  const larger = wide(Math.max(Math.abs(x), Math.abs(y)));
  const smaller = wide(Math.min(Math.abs(x), Math.abs(y)));
  const excess = plus(plus(times(larger, larger), wide(-1)), times(smaller, smaller));
  return (Math.log1p(toDouble(excess)) / 2) * log(Math.E);
}

export function logarithm(x: number, y: number, log: (x: number) => number): ComplexLike {
  return pair(logModulus(x, y, log), Math.atan2(y, x) * log(Math.E));
}

/** The larger part of the root comes from a sum that cannot cancel, and the smaller from 2·re·im = y. */
export function sqrt(x: number, y: number): ComplexLike {
  if (isInfinite(y)) return pair(Infinity, y);
  const scale = safeScale(x, y);
  const larger = Math.sqrt((Math.abs(x * scale) + modulus(x * scale, y * scale)) / 2) / Math.sqrt(scale);
  const smaller = larger && Math.abs(y) / (2 * larger);
  return x < 0 ? pair(smaller, copySign(larger, y)) : pair(larger, copySign(smaller, y));
}

/** A whole power of zero or an infinity. Raising its direction alone keeps an answer on an axis exactly there. */
function limitingPower(x: number, y: number, n: number): ComplexLike {
  const size = modulus(x, y) ** n;
  const { re, im } = wholePower(x || y ? direction(x, y) : signOf(x), direction(y, x), n);
  return pair(timesOrZero(size, re), timesOrZero(size, im));
}

export function realPower(x: number, y: number, exponent: number): ComplexLike {
  if (exponent === 0) return pair(1, 0);
  if (exponent === 1) return pair(x, y);
  if (exponent === 0.5) return sqrt(x, y);
  if (Number.isSafeInteger(exponent) && !Number.isNaN(x) && !Number.isNaN(y)) {
    return ((x || y) && bothFinite(x, y) ? wholePower : limitingPower)(x, y, exponent);
  }
  const angle = timesOrZero(exponent, Math.atan2(y, x));
  const r = modulus(x, y);
  const scale = r >= MIN_NORMAL && r < Infinity ? 1 : safeScale(x, y);
  const size = scale === 1 ? r ** exponent : modulus(x * scale, y * scale) ** exponent / scale ** exponent;
  // Going through the logarithm costs digits, but finds a finite part where the size overflows.
  return size < Infinity ? polar(size, angle) : exp(exponent * logModulus(x, y), angle);
}
