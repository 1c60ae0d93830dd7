// The methods of an LU factorization, which need A to be square.
import type { DType, Scalar } from '../../../types/dtype.js';
import type { Lu } from '../../../types/linalg/lu.js';
import { complex } from '../../complex/index.js';
import { oneNorm } from '../../kernel/blas/one-norm.js';
import { reciprocalCondition } from '../../kernel/direct/lu/pivoted.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { hypot, powerOfTwo } from '../../kernel/machine/float.js';
import { logarithm } from '../../kernel/scalar/elementary.js';
import type { Pair } from '../../kernel/scalar/pair.js';
import { split } from '../../kernel/scalar/scaled-pair.js';
import { magnitude } from '../../kernel/scaling/range.js';
import {
  bestFactorsOf,
  checkRightSide,
  type Dense,
  determinantOf,
  type Erased,
  inverseOf,
  load,
  requireSquare,
  scaledDeterminantOf,
  solutionOf,
  widthOf,
  type Wild,
} from '../../matrix/index.js';
import type { LuFactors } from './factors.js';

/** Keeps ‖A‖₁, and A⁻¹ times the same power of two, well inside the range. */
const NORM_RANGE = 900;

function scalarOf({ a }: LuFactors, { re, im }: Pair): Scalar<DType> {
  return widthOf(a.dtype) === 2 ? complex(re, im) : re;
}

function signedLogDeterminant(factors: LuFactors): { sign: Scalar<DType>; log: number } {
  const scaled = scaledDeterminantOf(factors.a, factors);
  const { re, im, exponent } = split(scaled.re, scaled.im, scaled.exponent);
  const size = hypot(re, im);
  const sign = scalarOf(factors, { re: re / (size || 1) + 0, im: im / (size || 1) + 0 });
  const modulus = split(size, 0);
  return { sign, log: size > 0 ? logarithm(modulus.re, modulus.exponent + exponent) : -Infinity };
}

function rcond(factors: LuFactors): number {
  return withScratch(() => {
    const a = load(factors.a);
    const exponent = Math.max(-NORM_RANGE, Math.min(NORM_RANGE, magnitude(a)));
    const best = bestFactorsOf('rcond', factors.a, factors);
    return best ? reciprocalCondition(best, oneNorm(a, powerOfTwo(-exponent)), exponent) : 0;
  });
}

function square(op: string, factors: LuFactors): LuFactors {
  requireSquare(op, factors.a);
  return factors;
}

export function methodsOf(factors: LuFactors): Omit<Erased<Lu<Wild, Wild, Wild>>, 'l' | 'u' | 'p'> {
  const { a } = factors;
  return {
    solve: (b: Dense) => solutionOf('solve', a, b, checkRightSide('solve', square('solve', factors).a, b), factors),
    inverse: () => inverseOf('inverse', a, square('inverse', factors)),
    determinant: () => scalarOf(factors, determinantOf(a, square('determinant', factors))),
    signedLogDeterminant: () => signedLogDeterminant(square('signedLogDeterminant', factors)),
    rcond: () => rcond(square('rcond', factors)),
  };
}
