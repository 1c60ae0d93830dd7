import { heap } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { type ScaledPair, scaledProduct, split } from '../../scalar/scaled-pair.js';

/** The product of the diagonal of a block that is not conjugated, with its larger part in [1, 2) unless it is 0. */
export function diagonalProduct({ at, rows, rowStep, colStep, width }: Block): ScaledPair {
  const { re, im, exponent } = scaledProduct(heap, at, rowStep + colStep, rows, width);
  return split(re, im, exponent);
}

/** The determinant of the permutation that these exchanges make. */
export function signOf(swaps: readonly number[]): number {
  return swaps.reduce((sign, row, k) => (row === k ? sign : -sign), 1);
}
