// The componentwise backward error and iterative refinement, as direct/backward-error.ts has them for a dense matrix.
//   ω = maxᵢ |b − A·x|ᵢ / (|A|·|x| + |b|)ᵢ
import { clone, largestPart } from '../blas/entries.js';
import { correct, LEAST_SIZE } from '../direct/backward-error.js';
import { heap, release } from '../machine/arena.js';
import { type Block, reserveBlock } from '../machine/block.js';
import { EPSILON } from '../machine/float.js';
import { largestOf } from '../machine/list.js';
import type { Compressed } from './compressed.js';
import type { Factors } from './factors.js';
import { addSparseProduct, sparseTimes } from './multiply.js';

/** Threshold pivoting lets entries grow more than partial pivoting does, so it may need more steps. */
const MAX_STEPS = 4;
/** The ω that the rounding of a residual explains, where rows are short. */
const SETTLED = 16 * EPSILON;

/** |A|·|x| for one column, in a new block. */
export function sizesOfTerms(moduli: Compressed, x: Block): Block {
  const sizes = reserveBlock(x.rows, 1, 1);
  for (let j = 0; j < x.rows; j++) heap[sizes.at + j] = x.abs(j, 0) + LEAST_SIZE;
  return sparseTimes(moduli, sizes);
}

/** A matrix with |A|. */
export interface Measured {
  readonly a: Compressed;
  readonly moduli: Compressed;
}

/** The residual of one column and its |A|·|x|, in new blocks, and its ω, which is NaN or Infinity if x is not finite. */
export function residualOf(
  { a, moduli }: Measured,
  x: Block,
  b: Block,
): { residual: Block; terms: Block; error: number } {
  const residual = clone(b);
  addSparseProduct(residual, -1, a, x);
  const terms = sizesOfTerms(moduli, x);
  const error = largestOf(a.nrows, (i) => residual.abs(i, 0) / (terms.re(i, 0) + b.abs(i, 0) + LEAST_SIZE));
  return { residual, terms, error };
}

/** ‖b − A·x‖ / (‖|A|·|x|‖ + ‖b‖) for one column, in the norm of the largest part. */
export function normwiseError(matrix: Measured, x: Block, b: Block): number {
  const { residual, terms } = residualOf(matrix, x, b);
  const error = largestPart(residual) / (largestPart(terms) + largestPart(b));
  release(residual.at);
  return error;
}

/** Corrects one column for as long as that halves its ω, and gives the last ω. */
export function refine(matrix: Measured, factors: Factors, x: Block, b: Block): number {
  for (let step = 0, before = Infinity; ; step++) {
    const { residual, error } = residualOf(matrix, x, b);
    const isWorthwhile = step < MAX_STEPS && error > SETTLED && error < before / 2;
    if (isWorthwhile) {
      factors.solve(residual);
      correct(x, residual);
    }
    release(residual.at);
    if (!isWorthwhile) return error;
    before = error;
  }
}
