import type { EquationOptions } from '../../../types/linalg/equations.js';
import { isNearlyHermitian } from '../../kernel/blas/hermitian.js';
import { makeHermitian } from '../../kernel/blas/sums.js';
import type { Block, Width } from '../../kernel/machine/block.js';
import { checkOptions, type Dense, epsilonOf, loadFinite } from '../../matrix/index.js';
import { checkFlag } from '../input.js';

export function isDiscrete(op: string, options: EquationOptions | undefined): boolean {
  return checkFlag(op, 'discrete', checkOptions(op, options)?.discrete ?? false);
}

/** A weight, made exactly Hermitian. Reading one triangle of any other matrix would solve a different equation. */
export function loadWeight(op: string, name: string, m: Dense, width: Width): Block {
  const block = loadFinite(op, m, width);
  if (isNearlyHermitian(block, epsilonOf(m.dtype))) return makeHermitian(block);
  throw new RangeError(`${op}: ${name} is not ${width === 1 ? 'symmetric' : 'Hermitian'}`);
}
