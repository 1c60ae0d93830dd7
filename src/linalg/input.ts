// The checks that every factorization makes of its arguments.
import type { FullOptions, IterationOptions, RankOptions } from '../../types/linalg/options.js';
import { ShapeError } from '../errors.js';
import { EPSILON } from '../kernel/machine/float.js';
import {
  checkOptions,
  type Dense,
  describe,
  epsilonOf,
  operand,
  requireFloating,
  requireSquare,
  shapeText,
} from '../matrix/index.js';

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

export function requireSizes(op: string, m: Dense, nrows: number, ncols: number): void {
  if (m.nrows !== nrows || m.ncols !== ncols)
    throw new ShapeError(`${op}: needs ${nrows}×${ncols}, not ${shapeText(m)}`);
}

/** An option that must be true or false. */
export function checkFlag(op: string, name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw new TypeError(`${op}: ${name} is ${describe(value)}, not true or false`);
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

/**
 * What rounding can make of a singular value that is zero, beside the largest. That of the factorization grows with the
 * longer side, but is always in double precision. That of the entries is at most √min(R, C)·eps/2 however long the
 * matrix is, and gets a margin of 8 for the arithmetic that made them.
 */
function defaultTolerance({ dtype, nrows, ncols }: Outline): number {
  const longer = Math.max(nrows, ncols);
  return Math.max(longer * EPSILON, Math.min(longer, 4 * Math.sqrt(Math.min(nrows, ncols))) * epsilonOf(dtype));
}

export function toleranceFor(op: string, a: Outline, options?: RankOptions): number {
  const tolerance = checkOptions(op, options)?.tolerance ?? defaultTolerance(a);
  if (Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new RangeError(`${op}: tolerance is ${describe(tolerance)}, not a finite number from 0 up`);
}

/** The number of columns in U and in V. */
export function innerSizes(op: string, { nrows, ncols }: Dense, options: FullOptions<boolean> | undefined): number[] {
  const size = Math.min(nrows, ncols);
  return checkOptions(op, options)?.full ? [nrows, ncols] : [size, size];
}
