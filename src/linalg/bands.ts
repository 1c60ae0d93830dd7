// From the kernel's tridiagonal and bidiagonal forms to the matrices that users see.
import type { DType } from '../../types/dtype.js';
import type { IterationOptions } from '../../types/linalg/options.js';
import { ConvergenceError } from '../errors.js';
import { copy } from '../kernel/blas/entries.js';
import { applyReflectors } from '../kernel/blas/householder/sequence.js';
import { type Block, identity } from '../kernel/machine/block.js';
import { timesPowerOfTwo } from '../kernel/machine/float.js';
import type { Pair } from '../kernel/scalar/pair.js';
import type { Band, CountStep } from '../kernel/spectral/band/band.js';
import { allocate, type Dense, fromPacked, plainData, positionOf, realOf, tagOf, writeEntry } from '../matrix/index.js';
import { iterationCap } from './input.js';
import type { Former } from './lazy.js';

/** A value takes about two sweeps. */
const SWEEPS_PER_VALUE = 100;

export function stepCounter(op: string, options: IterationOptions | undefined, size: number): CountStep {
  const cap = iterationCap(op, options, SWEEPS_PER_VALUE * size);
  let steps = 0;
  return () => {
    if (++steps > cap) throw new ConvergenceError(`${op}: no convergence in ${cap} iterations`);
  };
}

/** The column of these values times 2ᵉ, in the real type that goes with `dtype`. */
export function realVector(values: readonly number[], exponent: number, dtype: DType): Dense {
  const { length } = values;
  const real = realOf(dtype);
  if (tagOf(real, length, 1) > 0) {
    const z = plainData(length);
    for (let k = 0; k < length; k++) z[k] = timesPowerOfTwo(values[k], exponent);
    return fromPacked(real, length, 1, z);
  }
  const result = allocate(real, length, 1);
  values.forEach((value, k) => writeEntry(result, k, timesPowerOfTwo(value, exponent)));
  return result;
}

/** A matrix with the band times 2ᵉ on its diagonal and on the sides that are asked for. */
export function bandMatrix(
  { d, e }: Band,
  exponent: number,
  result: Dense,
  sides: { above: boolean; below: boolean },
): Dense {
  const set = (i: number, j: number, value: number): void => {
    writeEntry(result, positionOf(result, i, j), timesPowerOfTwo(value, exponent));
  };
  d.forEach((value, k) => set(k, k, value));
  e.forEach((value, k) => {
    if (sides.above) set(k, k + 1, value);
    if (sides.below) set(k + 1, k, value);
  });
  return result;
}

/** The first `cols` columns of Q·diag(X, I), for a real or complex X. Without X they are those of Q. */
export type Unitary = (cols: number, x?: Block) => Block;

/** The product of kept reflectors, which act from row `offset` down. */
export function unitary(reflectors: Former, taus: readonly Pair[], offset: number): Unitary {
  return (cols, x) => {
    const stored = reflectors();
    const result = identity(stored.rows, cols, stored.width);
    if (x) copy(x, result.part(0, 0, x.rows, x.cols));
    applyReflectors(stored.part(offset, 0), taus, 'plain', result.part(offset, 0));
    return result;
  };
}
