// The `solve` member of a direct factorization.
import { withScratch } from '../kernel/arena.js';
import type { Block } from '../kernel/block.js';
import { isInRange, isSmallSystem } from '../kernel/small/substitution.js';
import { checkRightSide, type Dense, gathered, load, store, widthOf } from '../matrix/index.js';
import type { Outline } from './input.js';

/** Gives X for a B that it may overwrite. B is complex if A is, and may be so if A is real. */
export type Solver = (op: string, b: Block) => Block;

export function solveWith(solver: Solver, a: Outline, b: Dense): Dense {
  const dtype = checkRightSide('solve', a, b);
  return withScratch(() => store(solver('solve', load(b, widthOf(dtype))), dtype));
}

/** A packed copy of B, if the system is small and real and B needs no scaling. */
export function smallRightSide(a: Outline, b: Dense): number[] | undefined {
  if (!isSmallSystem(widthOf(checkRightSide('solve', a, b)), b.nrows, b.ncols)) return undefined;
  const x = gathered(b);
  return isInRange(x) ? x : undefined;
}
