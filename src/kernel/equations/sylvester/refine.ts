// Iterative refinement of a matrix equation. A Schur form leaves errors that are small beside the largest entry of X.
// This goes on until each entry of the residual is small beside its own terms, which is a test that has no units (Skeel).
import { clone, copy, norm } from '../../blas/entries.js';
import { product } from '../../blas/product/product.js';
import { sizesOfEntries } from '../../blas/sizes.js';
import { addMultiple } from '../../blas/sums.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';

/** Each step gains about as many digits as the first solution had. */
const MAX_STEPS = 6;
/** A step that divides the error by less than this is the last. */
const GAIN = 16;

/** The left side of an equation for a given X: a sum of terms, each the product of its factors. */
type Terms = (x: Block) => Block[][];

/** The residual beside the sum of the sizes of its terms: in its worst entry, and as a whole. */
interface Misfit {
  readonly worst: number;
  readonly overall: number;
}

/** Writes C less the terms to `residual`. */
function misfit(terms: Block[][], c: Block, residual: Block): Misfit {
  copy(c, residual);
  const bound = sizesOfEntries(c);
  for (const factors of terms) {
    addMultiple(residual, -1, factors.reduce(product));
    addMultiple(bound, 1, factors.map(sizesOfEntries).reduce(product));
  }
  let worst = 0;
  for (let j = 0; j < c.cols; j++) {
    for (let i = 0; i < c.rows; i++) worst = Math.max(worst, residual.abs(i, j) / (bound.re(i, j) || 1));
  }
  return { worst, overall: norm(residual) / norm(bound) };
}

/** The norm of the residual, over what the Schur method leaves where there is no balancing to undo. */
export function normwiseError(terms: Block[][], c: Block, epsilon: number): number {
  const residual = clone(c);
  let bound = norm(c);
  for (const factors of terms) {
    addMultiple(residual, -1, factors.reduce(product));
    bound += factors.reduce((size, factor) => size * norm(factor), 1);
  }
  return norm(residual) / (2 * (c.rows + c.cols) * epsilon * bound || 1);
}

/**
 * Improves X in place towards terms(X) = C, and returns the error of its worst entry over the tolerance. `correct` gives the
 * change to X that a residual asks for, in a new block.
 */
export function refine(x: Block, terms: Terms, c: Block, correct: (residual: Block) => Block): number {
  const tolerance = 2 * (c.rows + c.cols) * EPSILON;
  const residual = clone(c);
  let error = withScratch(() => misfit(terms(x), c, residual));
  for (let step = 0, gains = true; gains && error.worst > tolerance && step < MAX_STEPS; step++) {
    gains = withScratch(() => {
      const before = error;
      const next = addMultiple(correct(residual), 1, x);
      const after = misfit(terms(next), c, residual);
      if (!(after.overall <= Math.max(tolerance, before.overall))) return false;
      copy(next, x);
      error = after;
      // An entry that should be zero keeps its ratio near 1 however small it gets, so the whole has a say too.
      return after.worst < before.worst / GAIN || after.overall < before.overall / GAIN;
    });
  }
  return error.worst / (GAIN * tolerance || 1);
}
