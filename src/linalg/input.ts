// The checks that every factorization makes of its arguments.
import { type Dense, describe, operand, requireFloating, requireSquare } from '../matrix/index.js';
import type { IterationOptions } from '../../types/linalg/options.js';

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
  const cap = options?.maxIterations ?? byDefault;
  if (Number.isSafeInteger(cap) && cap >= 0) return cap;
  throw new RangeError(`${op}: maxIterations is ${describe(cap)}, not a whole number from 0 up`);
}
