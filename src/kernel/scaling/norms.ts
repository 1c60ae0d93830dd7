// Balancing by norms (Parlett and Reinsch): a similarity D⁻¹·A·D that gives each row about the length of its column.
// That lowers ‖A‖, and with it the error of the eigenvalues. LAPACK's dgebal does the same job.
import { largestPart, norm, scaleByPowerOfTwo } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../machine/float.js';
import { listOf } from '../machine/list.js';
import type { Span } from './irreducible.js';

/** Each pass lowers the norm; this many is reached only where further passes gain next to nothing. */
const MAX_PASSES = 100;
const LARGEST_EXPONENT = 1000;

/**
 * Balances A, or one diagonal block of it, in place, and adds the exponents of D to `exponents`. The lengths count the
 * diagonal, which keeps a nearly triangular matrix from being scaled without bound (James, Langou and Lowery).
 */
export function balanceNorms(a: Block, span?: Span, exponents: number[] = listOf(a.rows, () => 0)): number[] {
  const { from, to } = span ?? { from: 0, to: a.rows };
  for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
    changed = false;
    for (let k = from; k < to; k++) {
      const column = norm(a.part(from, k, to - from, 1));
      const row = norm(a.part(k, from, 1, to - from).transpose());
      const step = Math.trunc((exponentOf(row) - exponentOf(column)) / 2);
      const gains = timesPowerOfTwo(column, step) + timesPowerOfTwo(row, -step) < 0.95 * (column + row);
      if (!gains || column === 0 || row === 0) continue;
      const grown = step > 0 ? a.column(k) : a.row(k);
      if (exponentOf(largestPart(grown)) + Math.abs(step) > LARGEST_EXPONENT) continue;
      const [re, im] = [a.re(k, k), a.im(k, k)];
      scaleByPowerOfTwo(a.column(k), step);
      scaleByPowerOfTwo(a.row(k), -step);
      a.set(k, k, re, im);
      exponents[k] += step;
      changed = true;
    }
  }
  return exponents;
}
