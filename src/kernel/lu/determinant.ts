import type { Block } from '../block.js';
import { exponentOf, type Pair, timesPowerOfTwo } from '../scalar.js';

/** The value (re + im·i)·2^exponent, whose range has no practical limit. */
export interface ScaledPair extends Pair {
  readonly exponent: number;
}

function split(re: number, im: number): ScaledPair {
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

/** 2^shift·det(A), from the output of `factorLu`. It overflows or underflows only if the answer does, and is never −0. */
export function determinantOf(lu: Block, swaps: readonly number[], shift: number = 0): Pair {
  const { re, im, exponent } = diagonalProduct(lu);
  const sign = swaps.reduce((sign, row, k) => (row === k ? sign : -sign), 1);
  return { re: timesPowerOfTwo(sign * re, exponent + shift) + 0, im: timesPowerOfTwo(sign * im, exponent + shift) + 0 };
}
