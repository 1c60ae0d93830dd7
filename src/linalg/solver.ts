// The `solve` and `inverse` members of a direct factorization.
import { withScratch } from '../kernel/arena.js';
import { type Block, identity } from '../kernel/block.js';
import { checkRightSide, type Dense, load, store, widthOf } from '../matrix/index.js';
import type { Outline } from './input.js';

/** Gives X for a B that it may overwrite. B is complex if A is, and may be so if A is real. */
export type Solver = (op: string, b: Block) => Block;

export function solveWith(solver: Solver, a: Outline, b: Dense): Dense {
  const dtype = checkRightSide('solve', a, b);
  return withScratch(() => store(solver('solve', load(b, widthOf(dtype))), dtype));
}

export function invertWith(solver: Solver, { dtype, nrows: n }: Outline): Dense {
  return withScratch(() => store(solver('inverse', identity(n, n, widthOf(dtype))), dtype));
}
