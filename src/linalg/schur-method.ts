// What the matrix equations and functions share: their way into the kernel's Schur form, and their way out.
import type { DType } from '../../types/dtype.js';
import { ConvergenceError, SingularMatrixError } from '../errors.js';
import { largestPart, scaleByPowerOfTwo } from '../kernel/blas/entries.js';
import { blockSchur, type BlockSchur, type FormOptions } from '../kernel/equations/block-schur.js';
import type { Block } from '../kernel/machine/block.js';
import { timesPowerOfTwo } from '../kernel/machine/float.js';
import type { Pair } from '../kernel/scalar/pair.js';
import type { Attempt } from '../kernel/scaling/attempts.js';
import { exponentInto, magnitude } from '../kernel/scaling/range.js';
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

export function schurOf(op: string, a: Block, dtype: DType, options: FormOptions): BlockSchur {
  const form = blockSchur(a, epsilonOf(dtype), options);
  if (form) return form;
  throw new ConvergenceError(`${op}: the Schur form did not converge`);
}

/** Units alone can make a problem look singular, so a refusal is kept as an answer that any other is better than. */
export function orRefusal<Answer>(attempt: () => Attempt<Answer>): Attempt<Answer | Error> {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof SingularMatrixError || error instanceof RangeError) return { answer: error, error: Infinity };
    throw error;
  }
}

/** Throws the answer if it is a refusal. */
export function unlessRefusal<Answer>(answer: Answer | Error): Answer {
  if (answer instanceof Error) throw answer;
  return answer;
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
