import { rescale } from '../blas/scaling.js';
import type { Block } from '../block.js';
import { listOf } from '../list.js';
import { factorLu } from '../lu/factor.js';
import type { PivotedLu } from '../lu/pivoted.js';
import { exponentOf } from '../scalar.js';

/** Factorizes a Hermitian weight in place, in the units that make its diagonal about 1, so that they choose no pivot. */
export function factorWeight(weight: Block): PivotedLu {
  const shifts = listOf(weight.rows, (k) => -(exponentOf(weight.re(k, k)) >> 1));
  rescale(weight, shifts, shifts);
  return { rowShifts: shifts, colShifts: shifts, lu: weight, swaps: factorLu(weight), colSwaps: [] };
}
