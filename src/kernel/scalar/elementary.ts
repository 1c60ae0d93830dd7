// The exponential and the logarithm from +, −, × and ÷, since those of `Math` round differently on each engine.
import { timesPowerOfTwo } from '../machine/float.js';
import type { Pair } from './pair.js';
import { cis } from './trigonometry.js';

/** ln 2 = LN2_HIGH + LN2_LOW. The product of the first with an integer below 2²⁰ is exact (Cody and Waite). */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
/** Beyond ±this, both parts of the exponential overflow or underflow, so the real part is clamped to it. */
const MAX_REAL_PART = 1500;
/** Enough terms of either series for the reduced arguments below. */
const TERMS = 20;

/**
 * e^(re + im·i) = 2ᵏ·eʳ·(cos im + i·sin im) for finite parts. The integer k makes |r| = |re − k·ln 2| ≤ ½·ln 2, and eʳ
 * comes from Taylor's series.
 */
export function exponential(re: number, im: number): Pair {
  re = Math.max(-MAX_REAL_PART, Math.min(MAX_REAL_PART, re));
  const exponent = Math.round(re / Math.LN2);
  const rest = re - exponent * LN2_HIGH - exponent * LN2_LOW;
  let size = 1;
  for (let k = TERMS; k > 0; k--) size = 1 + (size * rest) / k;
  const phase = cis(im);
  return { re: timesPowerOfTwo(size * phase.re, exponent), im: timesPowerOfTwo(size * phase.im, exponent) };
}

/** ln(fraction·2^exponent) for a fraction in [1, 2), by the series of 2·atanh((x − 1) / (x + 1)). */
export function logarithm(fraction: number, exponent: number): number {
  // An x in [1/√2, √2] avoids cancellation between ln x and exponent·ln 2 when the argument is just below 1.
  const halved = fraction > Math.SQRT2 ? 1 : 0;
  const x = fraction / (1 + halved);
  const z = (x - 1) / (x + 1);
  let sum = 0;
  for (let k = TERMS; k >= 0; k--) sum = 1 / (2 * k + 1) + z * z * sum;
  return 2 * z * sum + (exponent + halved) * Math.LN2;
}
