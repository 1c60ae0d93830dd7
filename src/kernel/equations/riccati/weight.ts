import { factorLu } from '../../direct/lu/factor.js';
import type { PivotedLu } from '../../direct/lu/pivoted.js';
import type { Block } from '../../machine/block.js';
import { diagonalExponents, rescale } from '../../scaling/scaling.js';

/** Factorizes a Hermitian weight in place. It is scaled to a diagonal of about 1, so that its units choose no pivot. */
export function factorWeight(weight: Block): PivotedLu {
  const exponents = diagonalExponents(weight);
  rescale(weight, exponents, exponents);
  return { rows: exponents, columns: exponents, lu: weight, swaps: factorLu(weight), colSwaps: [] };
}
