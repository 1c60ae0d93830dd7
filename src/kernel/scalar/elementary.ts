// The exponential and the logarithm from +, −, × and ÷, since those of `Math` round differently on each engine.
import { timesPowerOfTwo } from '../machine/float.js';
import type { Pair } from './pair.js';
import { cis } from './trigonometry.js';

/** ln 2 in two pieces. A whole number below 2²⁰ times the first is exact (Cody and Waite). */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** The exponential of anything beyond this overflows or vanishes, whatever its phase. */
const SATURATION = 1500;
/** Enough terms of either series for the reduced arguments below. */
const TERMS = 20;

/** e^(re + im·i) = 2ᵏ·eʳ·(cos im + i·sin im) for finite parts, where r = re − k·ln 2 is small enough for Taylor's series. */
export function exponential(re: number, im: number): Pair {
  re = Math.max(-SATURATION, Math.min(SATURATION, re));
  const doublings = Math.round(re / Math.LN2);
  const rest = re - doublings * LN2_HIGH - doublings * LN2_LOW;
  let size = 1;
  for (let k = TERMS; k > 0; k--) size = 1 + (size * rest) / k;
  const phase = cis(im);
  return { re: timesPowerOfTwo(size * phase.re, doublings), im: timesPowerOfTwo(size * phase.im, doublings) };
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
