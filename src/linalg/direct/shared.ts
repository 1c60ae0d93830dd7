// What the direct factorizations have in common.
import type { DType } from '../../../types/dtype.js';
import type { CutoffOptions } from '../../../types/linalg/svd.js';
import { SingularMatrixError } from '../../errors.js';
import { withScratch } from '../../kernel/arena.js';
import { type Block, identity } from '../../kernel/block.js';
import { checkRightSide, type Dense, describe, epsilonOf, isSingle, load, store, widthOf } from '../../matrix/index.js';

export type RankOptions = Pick<CutoffOptions, 'tolerance'>;

/** All that a result keeps of its input, whose entries may change or be freed. */
export type Outline = Pick<Dense, 'dtype' | 'nrows' | 'ncols'>;

export function outlineOf({ dtype, nrows, ncols }: Dense): Outline {
  return { dtype, nrows, ncols };
}

export function toleranceFor(op: string, a: Outline, options?: RankOptions): number {
  const tolerance = options?.tolerance ?? Math.max(a.nrows, a.ncols) * epsilonOf(a.dtype);
  if (Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new RangeError(`${op}: tolerance is ${describe(tolerance)}, not a finite number from 0 up`);
}

/** A value in the precision of this type. */
export function rounded(dtype: DType, value: number): number {
  return isSingle(dtype) ? Math.fround(value) : value;
}

/** Throws unless the index of the first negligible pivot is −1. */
export function requireRegular(op: string, pivot: number): void {
  if (pivot >= 0) throw new SingularMatrixError(`${op}: the matrix is singular at pivot ${pivot}`, pivot);
}

/** Gives X for a B that it may overwrite. B is complex if A is, and may be so if A is real. */
export type Solver = (op: string, b: Block) => Block;

export function solveWith(solver: Solver, a: Outline, b: Dense): Dense {
  const dtype = checkRightSide('solve', a, b);
  return withScratch(() => store(solver('solve', load(b, widthOf(dtype))), dtype));
}

export function invertWith(solver: Solver, { dtype, nrows: n }: Outline): Dense {
  return withScratch(() => store(solver('inverse', identity(n, n, widthOf(dtype))), dtype));
}
