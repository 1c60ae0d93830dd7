import type { EquationOptions } from '../../../types/linalg/equations.js';
import { ShapeError } from '../../errors.js';
import { isNearlyHermitian } from '../../kernel/blas/hermitian.js';
import { makeHermitian } from '../../kernel/blas/sums.js';
import type { Block, Width } from '../../kernel/block.js';
import { checkOptions, type Dense, describe, epsilonOf, loadFinite, shapeText } from '../../matrix/index.js';

export function requireSizes(op: string, m: Dense, nrows: number, ncols: number): void {
  if (m.nrows !== nrows || m.ncols !== ncols)
    throw new ShapeError(`${op}: needs ${nrows}×${ncols}, not ${shapeText(m)}`);
}

export function isDiscrete(op: string, options: EquationOptions | undefined): boolean {
  const discrete = checkOptions(op, options)?.discrete ?? false;
  if (typeof discrete === 'boolean') return discrete;
  throw new TypeError(`${op}: discrete is ${describe(discrete)}, not true or false`);
}

/** A weight, made exactly Hermitian. Reading one triangle of any other matrix would solve a different equation. */
export function loadWeight(op: string, name: string, m: Dense, width: Width): Block {
  const block = loadFinite(op, m, width);
  if (isNearlyHermitian(block, epsilonOf(m.dtype))) return makeHermitian(block);
  throw new RangeError(`${op}: ${name} is not ${width === 1 ? 'symmetric' : 'Hermitian'}`);
}
