// The methods of an LU factorization, which need A to be square.
import type { DType, Scalar } from '../../../types/dtype.js';
import type { Lu } from '../../../types/linalg/lu.js';
import { complex } from '../../complex/index.js';
import { oneNorm } from '../../kernel/blas/one-norm.js';
import { isSmallSystem } from '../../kernel/blas/triangular/small.js';
import { invertBalanced } from '../../kernel/direct/lu/balanced.js';
import { pivotedDeterminant, reciprocalCondition, solvePivoted } from '../../kernel/direct/lu/pivoted.js';
import { invertSmallLu, smallDeterminant, solveSmallLu } from '../../kernel/direct/lu/small.js';
import { exactIfWhole } from '../../kernel/direct/lu/whole.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { hypot, powerOfTwo } from '../../kernel/machine/float.js';
import { logarithm } from '../../kernel/scalar/elementary.js';
import type { Pair } from '../../kernel/scalar/pair.js';
import { type ScaledPair, split, unsplit } from '../../kernel/scalar/scaled-pair.js';
import { magnitude } from '../../kernel/scaling/range.js';
import {
  type Dense,
  epsilonOf,
  type Erased,
  fromPacked,
  load,
  packedOf,
  plainData,
  requireRegular,
  requireSquare,
  singularAt,
  store,
  widthOf,
  type Wild,
} from '../../matrix/index.js';
import { isSmallRightSide, type Solver, solveWith } from '../solver.js';
import type { LuFactors } from './factors.js';

/** Keeps ‖A‖₁, and A⁻¹ times the same power of two, well inside the range. */
const NORM_RANGE = 900;

function solve(factors: LuFactors, b: Dense): Dense {
  const { a, small } = factors;
  const x = small && isSmallRightSide(a, b) && solveSmallLu(small, packedOf(b), plainData(a.nrows * b.ncols), b.ncols);
  return x ? fromPacked(a.dtype, a.nrows, b.ncols, x) : solveInArena(factors, b);
}

function solveInArena(factors: LuFactors, b: Dense): Dense {
  const solver: Solver = (op, x) => {
    const restored = factors.restore(x.width);
    requireRegular(op, restored.pivot);
    solvePivoted(restored, x);
    return x;
  };
  return solveWith(solver, factors.a, b);
}

function inverse(factors: LuFactors): Dense {
  const { a, small } = factors;
  const { dtype, nrows: n } = a;
  const packed =
    small && isSmallSystem(1, n, n) && invertSmallLu(small, packedOf(a), plainData(n * n), epsilonOf(dtype));
  if (packed) return fromPacked(dtype, n, n, packed);
  return withScratch(() => {
    const x = invertBalanced(factors.restore(), load(a), epsilonOf(dtype));
    if (typeof x !== 'number') return store(x, dtype);
    throw singularAt('inverse', x);
  });
}

function scaledDeterminant(factors: LuFactors): ScaledPair {
  const { a, small } = factors;
  const re = smallDeterminant(small);
  const scaled = re ? split(re, 0) : withScratch(() => pivotedDeterminant(factors.restore()));
  const computed = unsplit(scaled);
  const exact = exactIfWhole(a, widthOf(a.dtype), computed);
  return exact !== computed && Number.isFinite(exact.re + exact.im) ? split(exact.re, exact.im) : scaled;
}

function scalarOf({ a }: LuFactors, { re, im }: Pair): Scalar<DType> {
  return widthOf(a.dtype) === 2 ? complex(re + 0, im + 0) : re + 0;
}

function signedLogDeterminant(factors: LuFactors): { sign: Scalar<DType>; log: number } {
  const { re, im, exponent } = scaledDeterminant(factors);
  const size = hypot(re, im);
  const sign = scalarOf(factors, { re: re / (size || 1) + 0, im: im / (size || 1) + 0 });
  const modulus = split(size, 0);
  return { sign, log: size > 0 ? logarithm(modulus.re, modulus.exponent + exponent) : -Infinity };
}

function rcond(factors: LuFactors): number {
  return withScratch(() => {
    const a = load(factors.a);
    const exponent = Math.max(-NORM_RANGE, Math.min(NORM_RANGE, magnitude(a)));
    return reciprocalCondition(factors.restore(), oneNorm(a, powerOfTwo(-exponent)), exponent);
  });
}

function square(op: string, factors: LuFactors): LuFactors {
  requireSquare(op, factors.a);
  return factors;
}

export function methodsOf(factors: LuFactors): Omit<Erased<Lu<Wild, Wild, Wild>>, 'l' | 'u' | 'p'> {
  return {
    solve: (b: Dense) => solve(square('solve', factors), b),
    inverse: () => inverse(square('inverse', factors)),
    determinant: () => scalarOf(factors, unsplit(scaledDeterminant(square('determinant', factors)))),
    signedLogDeterminant: () => signedLogDeterminant(square('signedLogDeterminant', factors)),
    rcond: () => rcond(square('rcond', factors)),
  };
}
