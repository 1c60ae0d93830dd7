import type { Block } from '../../machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../../machine/float.js';
import type { Pair } from '../../scalar/pair.js';

/** The value (re + im·i)·2^exponent, whose range has no practical limit. */
export interface ScaledPair extends Pair {
  readonly exponent: number;
}

/** The larger part ends in [1, 2), unless it is 0. */
export function split(re: number, im: number): ScaledPair {
  const exponent = exponentOf(Math.max(Math.abs(re), Math.abs(im)));
  return { re: timesPowerOfTwo(re, -exponent), im: timesPowerOfTwo(im, -exponent), exponent };
}

/** The product of the diagonal. Exponents are added apart, so it rounds as a plain product would but stays in range. */
export function diagonalProduct(a: Block): ScaledPair {
  let product = split(1, 0);
  let exponent = 0;
  for (let k = 0; k < a.rows; k++) {
    const { re, im } = product;
    const factor = split(a.re(k, k), a.im(k, k));
    product = split(re * factor.re - im * factor.im, re * factor.im + im * factor.re);
    exponent += factor.exponent + product.exponent;
  }
  return { re: product.re, im: product.im, exponent };
}

/** It overflows or underflows only if the value does, and is never −0. */
export function unsplit({ re, im, exponent }: ScaledPair): Pair {
  return { re: timesPowerOfTwo(re, exponent) + 0, im: timesPowerOfTwo(im, exponent) + 0 };
}

/** The determinant of the permutation that these exchanges make. */
export function signOf(swaps: readonly number[]): number {
  return swaps.reduce((sign, row, k) => (row === k ? sign : -sign), 1);
}
