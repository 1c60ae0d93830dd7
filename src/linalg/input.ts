// The checks that every factorization makes of its arguments.
import {
  checkOptions,
  type Dense,
  describe,
  epsilonOf,
  operand,
  requireFloating,
  requireSquare,
} from '../matrix/index.js';
import type { FullOptions, IterationOptions, RankOptions } from '../../types/linalg/options.js';

export function floatInput(op: string, a: unknown): Dense {
  const m = operand(op, a);
  requireFloating(op, m);
  return m;
}

export function squareInput(op: string, a: unknown): Dense {
  const m = floatInput(op, a);
  requireSquare(op, m);
  return m;
}

/** The cap on the iterations of one whole factorization. */
export function iterationCap(op: string, options: IterationOptions | undefined, byDefault: number): number {
  const cap = checkOptions(op, options)?.maxIterations ?? byDefault;
  if (Number.isSafeInteger(cap) && cap >= 0) return cap;
  throw new RangeError(`${op}: maxIterations is ${describe(cap)}, not a whole number from 0 up`);
}

/** All that a result keeps of its input, whose entries may change or be freed. */
export type Outline = Pick<Dense, 'dtype' | 'nrows' | 'ncols'>;

export function outlineOf({ dtype, nrows, ncols }: Dense): Outline {
  return { dtype, nrows, ncols };
}

export function toleranceFor(op: string, a: Outline, options?: RankOptions): number {
  const tolerance = checkOptions(op, options)?.tolerance ?? Math.max(a.nrows, a.ncols) * epsilonOf(a.dtype);
  if (Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new RangeError(`${op}: tolerance is ${describe(tolerance)}, not a finite number from 0 up`);
}

/** The number of columns in U and in V. */
export function innerSizes(op: string, { nrows, ncols }: Dense, options: FullOptions<boolean> | undefined): number[] {
  const size = Math.min(nrows, ncols);
  return checkOptions(op, options)?.full ? [nrows, ncols] : [size, size];
}
