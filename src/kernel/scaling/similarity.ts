// Evening out the lengths of rows and columns stops short on a sparse matrix, and cannot tell a weak coupling between
// blocks from a small unit. So a matrix in very different units is first scaled as the pencil A − λ·I would be.
import { largestPart } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { isWithin } from './even.js';
import { rowLevels } from './duals.js';
import { entrySizes, leadingTerm, STEPS } from './terms.js';

/** Entries that span less than this are left to the balancing by lengths. */
const NARROW = 4096;

/** The exponents of a D for which D⁻¹·A·D does not depend on the units of A, or undefined if they are alike already. */
export function unitsOf(a: Block): number[] | undefined {
  if (isWithin(NARROW, a)) return undefined;
  const { sizes, columnOf } = leadingTerm(entrySizes(a, exponentOf(largestPart(a))));
  const exponents = rowLevels(sizes, columnOf).map((level) => 0 - Math.round(level / STEPS));
  return exponents.some(Boolean) ? exponents : undefined;
}
