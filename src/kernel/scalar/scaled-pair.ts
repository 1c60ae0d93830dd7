// Numbers with a separate exponent, for long products whose partial results would leave the range of doubles.
import type { Width } from '../machine/block.js';
import { exponentOf, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../machine/float.js';
import type { Numbers } from '../machine/loops/strided.js';
import { type Pair, real, times } from './pair.js';

/** The value (re + im·i)·2^exponent, whose range has no practical limit. */
export interface ScaledPair extends Pair {
  readonly exponent: number;
}

/** Rewrites (re + im·i)·2^exponent with its larger part in [1, 2), unless that is 0 or not finite. */
export function split(re: number, im: number, exponent: number = 0): ScaledPair {
  const taken = exponentOf(Math.max(Math.abs(re), Math.abs(im)));
  return { re: timesPowerOfTwo(re, -taken), im: timesPowerOfTwo(im, -taken), exponent: exponent + taken };
}

/** The value as two doubles, which overflow or underflow only if the value itself is out of range. */
export function unsplit({ re, im, exponent }: ScaledPair): Pair {
  return { re: timesPowerOfTwo(re, exponent), im: timesPowerOfTwo(im, exponent) };
}

/**
 * The product of `count` entries that lie `step` apart from position `at`. It rounds as a plain product would.
 * Complex entries that may be infinite need a `multiply` that has rules for them.
 */
export function scaledProduct(
  data: Numbers,
  at: number,
  step: number,
  count: number,
  width: Width,
  multiply: (x: Pair, y: Pair) => Pair = times,
): ScaledPair {
  let exponent = 0;
  /** Moves the exponent of a number into `exponent`, but only if its square could overflow or underflow. */
  const reduced = (re: number, im: number): Pair => {
    const size = Math.max(Math.abs(re), Math.abs(im));
    const taken = size > SQUARE_SAFE_MIN && size < SQUARE_SAFE_MAX ? 0 : exponentOf(size);
    exponent += taken;
    return { re: taken ? timesPowerOfTwo(re, -taken) : re, im: taken ? timesPowerOfTwo(im, -taken) : im };
  };
  if (width === 1) {
    let product = 1;
    for (let k = 0; k < count; k++, at += step) product = reduced(product * reduced(data[at], 0).re, 0).re;
    return { re: product, im: 0, exponent };
  }
  let product = real(1);
  for (let k = 0; k < count; k++, at += step) {
    const factor = reduced(data[at], data[at + 1]);
    const { re, im } = k > 0 ? multiply(product, factor) : factor;
    product = reduced(re, im);
  }
  return { ...product, exponent };
}
