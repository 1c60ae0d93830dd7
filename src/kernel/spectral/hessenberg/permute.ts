// The finest block triangular form that permutations give (Dulmage and Mendelsohn). Later steps never mix its blocks, so
// a 1×1 block is an exact eigenvalue, and the zeros that the pattern forces on an eigenvector are exact too.
import { permuteColumns } from '../../blas/rearrange.js';
import type { Block } from '../../machine/block.js';
import { type BlockTriangularForm, blockTriangularForm, patternOf } from '../../scaling/blocks.js';

/** Permutes A, or A and B, to that form. For one matrix the permutation is a similarity. */
export function permuteToBlocks(a: Block, b?: Block): BlockTriangularForm {
  const form = blockTriangularForm(a.rows, patternOf(a, b), !b);
  for (const m of b ? [a, b] : [a]) {
    permuteColumns(m, form.columnOrder);
    permuteColumns(m.transpose(), form.rowOrder);
  }
  return form;
}
