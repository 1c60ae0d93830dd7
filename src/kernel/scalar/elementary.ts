// The exponential and the logarithm from +, −, × and ÷, since those of `Math` round differently on each engine.
import { timesPowerOfTwo } from '../machine/float.js';
import type { Pair } from './pair.js';

// Each constant is split so that a whole number below 2²⁰ times a leading piece is exact (Cody and Waite).
const LN2_PIECES = [0.6931471803691238, 1.9082149292705877e-10];
const HALF_PI_PIECES = [1.5707963267341256, 6.077100506303966e-11, 2.0222662487959506e-21];
/** The exponential of anything beyond this overflows or vanishes, whatever its phase. */
const SATURATION = 1500;
/** Enough terms of either series for the reduced arguments below. */
const TERMS = 20;

function subtractMultiple(x: number, count: number, pieces: readonly number[]): number {
  return pieces.reduce((rest, piece) => rest - count * piece, x);
}

/** e^(re + im·i) for finite parts, to a few eps. Past a million radians the phase is only as good as the last bit of `im`. */
export function exponential(re: number, im: number): Pair {
  re = Math.max(-SATURATION, Math.min(SATURATION, re));
  const doublings = Math.round(re / Math.LN2);
  re = subtractMultiple(re, doublings, LN2_PIECES);
  if (Math.abs(im) > 1e15) im %= 2 * Math.PI;
  const quarterTurns = Math.round(im / (Math.PI / 2));
  im = subtractMultiple(im, quarterTurns, HALF_PI_PIECES);
  let x = 1;
  let y = 0;
  for (let k = TERMS; k > 0; k--) [x, y] = [1 + (x * re - y * im) / k, (x * im + y * re) / k];
  for (let turn = quarterTurns & 3; turn > 0; turn--) [x, y] = [-y, x];
  return { re: timesPowerOfTwo(x, doublings), im: timesPowerOfTwo(y, doublings) };
}

/** ln(fraction·2^exponent) for a fraction in [1, 2), by the series of 2·atanh((x − 1) / (x + 1)). */
export function logarithm(fraction: number, exponent: number): number {
  const halved = fraction > Math.SQRT2 ? 1 : 0;
  const x = fraction / (1 + halved);
  const z = (x - 1) / (x + 1);
  let sum = 0;
  for (let k = TERMS; k >= 0; k--) sum = 1 / (2 * k + 1) + z * z * sum;
  return 2 * z * sum + (exponent + halved) * Math.LN2;
}
