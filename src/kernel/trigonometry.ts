// The sine, cosine and arctangent from +, −, × and ÷, since those of `Math` round differently on each engine.
// Each is right to about two units in the last place.
import type { Pair } from './scalar.js';

/** Below this angle the count of quarter turns has 20 bits, so its product with a 33-bit piece of π/2 is exact. */
const PIECEWISE_LIMIT = 1e6;
/** Binary places of π/2 that leave a full remainder for the largest double. */
const PLACES = 1200n;

/** The arctangents of 0, 1/8, 2/8, … 1. */
const ARCTANGENTS = [
  0, 0.12435499454676144, 0.24497866312686414, 0.3587706702705722, 0.4636476090008061, 0.5585993153435624,
  0.6435011087932844, 0.7188299996216245, 0.7853981633974483,
];

let wideHalfPi = 0n;

/** The cosine and sine of x plus some quarter turns, for |x| ≤ π/4, by Taylor's series. */
function turned(x: number, quarterTurns: number): Pair {
  const u = x * x;
  const v = u * u;
  // Even and odd powers of u are summed apart, which halves the chain of dependent operations.
  const sineEven = 1 / 120 + v * (1 / 362880 + v * (1 / 6227020800 + v * (1 / 355687428096000)));
  const sineOdd = 1 / 6 + v * (1 / 5040 + v * (1 / 39916800 + v * (1 / 1307674368000)));
  const cosineEven = 1 / 24 + v * (1 / 40320 + v * (1 / 479001600 + v * (1 / 20922789888000)));
  const cosineOdd = 1 / 720 + v * (1 / 3628800 + v * (1 / 87178291200));
  const sine = x - x * u * (sineOdd - u * sineEven);
  const cosine = 1 - (u / 2 - v * (cosineEven - u * cosineOdd));
  const sign = quarterTurns & 2 ? -1 : 1;
  return { re: sign * (quarterTurns & 1 ? -sine : cosine), im: sign * (quarterTurns & 1 ? cosine : sine) };
}

/** The nearest count of quarter turns in a large angle, modulo 4, and what is left, by division in long integers. */
function reduceLarge(angle: number): [quarterTurns: number, rest: number] {
  // Euler's series, π/2 = Σ k! / (2k + 1)!!, gains a bit with each term.
  if (!wideHalfPi) for (let k = 1n, term = 1n << PLACES; term; term = (term * k) / (2n * k++ + 1n)) wideHalfPi += term;
  const size = Math.abs(angle);
  const wide = (BigInt(Math.floor(size)) << PLACES) + (BigInt((size % 1) * 2 ** 40) << (PLACES - 40n));
  const count = (wide + wideHalfPi / 2n) / wideHalfPi;
  const rest = Number((wide - count * wideHalfPi) >> (PLACES - 128n)) / Number(1n << 128n);
  return [Math.sign(angle) * Number(count % 4n), Math.sign(angle) * rest];
}

/** cos θ + i·sin θ, for a finite θ. Quarter turns are taken off with π/2 in three pieces (Cody and Waite). */
export function cis(angle: number): Pair {
  let count = Math.floor(angle * (2 / Math.PI) + 0.5);
  let rest = angle - count * 1.5707963267341256 - count * 6.077100506303966e-11 - count * 2.0222662487959506e-21;
  if (Math.abs(angle) > PIECEWISE_LIMIT) [count, rest] = reduceLarge(angle);
  return turned(rest, count);
}

/** The arctangent of t in [0, 1]: that of the eighth below t, and Gregory's series for the angle from there. */
function arctangentOfFraction(t: number): number {
  const eighths = (8 * t) | 0;
  const x = (t - eighths / 8) / (1 + (t * eighths) / 8);
  const u = x * x;
  const v = u * u;
  const even = 1 / 5 + v * (1 / 9 + v * (1 / 13 + v * (1 / 17)));
  const odd = 1 / 3 + v * (1 / 7 + v * (1 / 11 + v * (1 / 15)));
  return ARCTANGENTS[eighths] + (x - x * u * (odd - u * even));
}

/** The angle of the finite point (x, y), from −π to π. The sign of a zero is ignored, and the origin gives 0. */
export function arctangent(y: number, x: number): number {
  const rise = Math.abs(y);
  const run = Math.abs(x);
  const isSteep = rise > run;
  const fromAxis = arctangentOfFraction(isSteep ? run / rise : rise && rise / run);
  const towardX = x < 0 ? -fromAxis : fromAxis;
  const angle = isSteep ? Math.PI / 2 - towardX : x < 0 ? Math.PI - fromAxis : fromAxis;
  return y < 0 ? -angle : angle;
}
