// The `solve` member of a direct factorization.
import { isSmallSystem } from '../kernel/blas/triangular/small.js';
import { withScratch } from '../kernel/machine/arena.js';
import type { Block } from '../kernel/machine/block.js';
import { checkRightSide, type Dense, load, requireWithinLimit, store, widthOf } from '../matrix/index.js';
import type { Outline } from './input.js';

/** Gives X for a B that it may overwrite. B is complex if A is, and may be so if A is real. */
export type Solver = (op: string, b: Block) => Block;

export function solveWith(solver: Solver, a: Outline, b: Dense): Dense {
  const dtype = checkRightSide('solve', a, b);
  requireWithinLimit('solve', a.ncols, b.ncols);
  return withScratch(() => store(solver('solve', load(b, widthOf(dtype))), dtype));
}

/** Checks B, and tells whether it is small and real, for an A that is. */
export function isSmallRightSide(a: Outline, b: Dense): boolean {
  const fits = b?.tag > 0 && b.dtype === a.dtype && b.nrows === a.nrows;
  return isSmallSystem(fits ? 1 : widthOf(checkRightSide('solve', a, b)), b.nrows, b.ncols);
}
