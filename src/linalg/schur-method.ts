// What the matrix equations and functions share: their way into the kernel's Schur form, and their way out.
import type { DType } from '../../types/dtype.js';
import { ConvergenceError, SingularMatrixError } from '../errors.js';
import { largestPart, scaleByPowerOfTwo } from '../kernel/blas/entries.js';
import { blockSchur, type BlockSchur } from '../kernel/equations/block-schur.js';
import type { Block } from '../kernel/machine/block.js';
import { timesPowerOfTwo } from '../kernel/machine/float.js';
import type { Pair } from '../kernel/scalar/pair.js';
import { exponentInto, magnitude } from '../kernel/scaling/range.js';
import type { Exponents } from '../kernel/scaling/scaling.js';
import { intrinsicUnits } from '../kernel/scaling/similarity.js';
import { type Dense, epsilonOf, isSingle, store } from '../matrix/index.js';

/** The exponents between which a largest entry leaves room for rounding errors below it, and for growth above. */
const FLOOR = -256;
const CEILING = 896;

/**
 * Scales the blocks alike if they are near overflow or underflow, and returns the e for which they were 2ᵉ times the result.
 * It is even, so that its half scales a square root.
 */
export function bringIntoRange(...blocks: Block[]): number {
  const exponent = exponentInto(FLOOR, Math.max(...blocks.map(magnitude)), CEILING) & ~1;
  for (const block of blocks) scaleByPowerOfTwo(block, exponent);
  return -exponent;
}

export function schurOf(op: string, a: Block, dtype: DType, start: Exponents, floor?: number): BlockSchur {
  const form = blockSchur(a, epsilonOf(dtype), start, floor);
  if (form) return form;
  throw new ConvergenceError(`${op}: the Schur form did not converge`);
}

/** The result, or undefined if the computation finds that there is none. */
export function unlessRefused<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SingularMatrixError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Gives the units from which to balance a matrix. */
export type UnitsOf = (a: Block) => Exponents;

/** Solves in the caller's units. They alone can make a problem look singular, so a refusal must hold in its own units too. */
export function inEitherUnits<Result>(solve: (unitsOf: UnitsOf) => Result): Result {
  try {
    return solve(() => []);
  } catch (refusal) {
    const result = unlessRefused(() => solve(intrinsicUnits));
    if (result) return result;
    throw refusal;
  }
}

/** 2^exponent times the block, as a matrix. */
export function storeResult(op: string, block: Block, exponent: number, dtype: DType): Dense {
  scaleByPowerOfTwo(block, exponent);
  const largest = largestPart(block);
  if ((isSingle(dtype) ? Math.fround(largest) : largest) < Infinity) return store(block, dtype);
  throw new RangeError(`${op}: the result overflows`);
}

/** 2^exponent times an eigenvalue, as a message names it. */
export function eigenvalueText({ re, im }: Pair, exponent: number): string {
  const text = (x: number): number => +timesPowerOfTwo(x, exponent).toPrecision(4);
  return im === 0 ? `${text(re)}` : `${text(re)}${im < 0 ? '' : '+'}${text(im)}i`;
}
