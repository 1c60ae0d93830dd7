// The sine, cosine and arctangent from +, −, × and ÷, since those of `Math` round differently on each engine.
// Each is right to about two units in the last place.
import type { Pair } from './pair.js';

/** Up to this angle, the k of angle = k·π/2 + r has 20 bits, so its product with a 33-bit piece of π/2 is exact. */
const MAX_MODERATE_ANGLE = 1e6;
/** Binary places of π/2 that leave r accurate to full precision even when the angle is the largest double. */
const PLACES = 1200n;

/** The arctangents of 0, 1/8, 2/8, … 1. */
const ARCTANGENTS = [
  0, 0.12435499454676144, 0.24497866312686414, 0.3587706702705722, 0.4636476090008061, 0.5585993153435624,
  0.6435011087932844, 0.7188299996216245, 0.7853981633974483,
];

/** π/2 times 2^PLACES, computed on first use. */
let wideHalfPi = 0n;

/** cos x + i·sin x for |x| ≤ π/4, by Taylor's series. */
function cisNearZero(x: number): Pair {
  const u = x * x;
  const v = u * u;
  const w = v * v;
  // Terms are summed in pairs (Estrin), which shortens the chain of operations that wait for each other.
  const sine = 1 / 6 - u * (1 / 120) + v * (1 / 5040 - u * (1 / 362880));
  const sineTail = 1 / 39916800 - u * (1 / 6227020800) + v * (1 / 1307674368000 - u * (1 / 355687428096000));
  const cosine = 1 / 24 - u * (1 / 720) + v * (1 / 40320 - u * (1 / 3628800));
  const cosineTail = 1 / 479001600 - u * (1 / 87178291200) + v * (1 / 20922789888000);
  return { re: 1 - (u / 2 - v * (cosine + w * cosineTail)), im: x - x * u * (sine + w * sineTail) };
}

/** cos θ + i·sin θ for θ = x + quarterTurns·π/2, where |x| ≤ π/4. */
function turned(x: number, quarterTurns: number): Pair {
  const { re, im } = cisNearZero(x);
  const sign = quarterTurns & 2 ? -1 : 1;
  return { re: sign * (quarterTurns & 1 ? -im : re), im: sign * (quarterTurns & 1 ? re : im) };
}

/** Reduces a large angle modulo π/2 by division in long integers. */
function cisOfLarge(angle: number): Pair {
  // Euler's series, π/2 = Σ k! / (2k + 1)!!, gains a bit with each term.
  if (!wideHalfPi) for (let k = 1n, term = 1n << PLACES; term; term = (term * k) / (2n * k++ + 1n)) wideHalfPi += term;
  const size = Math.abs(angle);
  const wide = (BigInt(Math.floor(size)) << PLACES) + (BigInt((size % 1) * 2 ** 40) << (PLACES - 40n));
  const count = (wide + wideHalfPi / 2n) / wideHalfPi;
  const rest = Number((wide - count * wideHalfPi) >> (PLACES - 128n)) / Number(1n << 128n);
  return turned(Math.sign(angle) * rest, Math.sign(angle) * Number(count % 4n));
}

/** Reduces the angle modulo π/2, with π/2 written as a sum of three doubles (Cody and Waite). */
function cisOfModerate(angle: number): Pair {
  const count = Math.round(angle * (2 / Math.PI));
  const rest = angle - count * 1.5707963267341256 - count * 6.077100506303966e-11 - count * 2.0222662487959506e-21;
  return turned(rest, count);
}

/** cos θ + i·sin θ, for a finite θ. */
export function cis(angle: number): Pair {
  const size = Math.abs(angle);
  return size <= Math.PI / 4
    ? cisNearZero(angle)
    : size <= MAX_MODERATE_ANGLE
      ? cisOfModerate(angle)
      : cisOfLarge(angle);
}

/**
 * arctan t = arctan c + arctan((t − c) / (1 + t·c)) for t in [0, 1], where c = ⌊8·t⌋ / 8. The first term comes from the
 * table and the second from Gregory's series.
 */
export function arctangentOfFraction(t: number): number {
  const eighths = (8 * t) | 0;
  const x = (t - eighths / 8) / (1 + (t * eighths) / 8);
  const u = x * x;
  const v = u * u;
  const head = 1 / 3 - u * (1 / 5) + v * (1 / 7 - u * (1 / 9));
  const tail = 1 / 11 - u * (1 / 13) + v * (1 / 15 - u * (1 / 17));
  return ARCTANGENTS[eighths] + (x - x * u * (head + v * v * tail));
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
