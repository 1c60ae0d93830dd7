import { factorLu } from '../../direct/lu/factor.js';
import type { PivotedLu } from '../../direct/lu/pivoted.js';
import type { Block } from '../../machine/block.js';
import { exponentOf } from '../../machine/float.js';
import { listOf } from '../../machine/list.js';
import { rescale, type Exponents } from '../../scaling/scaling.js';

/** The units that make the diagonal of a Hermitian weight about 1. */
export function diagonalShifts(weight: Block): Exponents {
  return listOf(weight.rows, (k) => -(exponentOf(weight.re(k, k)) >> 1));
}

/** Factorizes a Hermitian weight in place, in the units that make its diagonal about 1, so that they choose no pivot. */
export function factorWeight(weight: Block): PivotedLu {
  const shifts = diagonalShifts(weight);
  rescale(weight, shifts, shifts);
  return { rows: shifts, columns: shifts, lu: weight, swaps: factorLu(weight), colSwaps: [] };
}
