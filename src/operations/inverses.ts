// Inverses, solutions and determinants of square floating-point matrices, for the methods of a matrix and of its LU
// factorization alike. A small real one is tried by cofactors and by LU on packed doubles, which give undefined in any
// doubt; the arena settles the rest. The type and size choose, never the storage.
import type { DType } from '../../types/dtype.js';
import { requireRegular, singularAt } from '../checks/singular.js';
import { isSmallSystem } from '../kernel/blas/triangular/small.js';
import { chosenFactors, invertSystem, singularPivot, solveSystem } from '../kernel/direct/lu/answers.js';
import { pivoted, pivotedDeterminant, type PivotedLu, solvePivoted } from '../kernel/direct/lu/pivoted.js';
import {
  factorSmallLu,
  invertSmallLu,
  smallDeterminant,
  type SmallLu,
  solveSmallLu,
} from '../kernel/direct/lu/small.js';
import { type Elimination, type System, systemFrom } from '../kernel/direct/lu/system.js';
import { judgeFactors, type Verdict } from '../kernel/direct/lu/verdict.js';
import { exactIfWhole } from '../kernel/direct/lu/whole.js';
import { withScratch } from '../kernel/machine/arena.js';
import type { Width } from '../kernel/machine/block.js';
import { timesPowerOfTwo } from '../kernel/machine/float.js';
import type { Pair } from '../kernel/scalar/pair.js';
import { type ScaledPair, split, unsplit } from '../kernel/scalar/scaled-pair.js';
import { plainData } from '../storage/allocation.js';
import type { Dense } from '../storage/dense.js';
import { epsilonOf, widthOf } from '../storage/dtype.js';
import { fromPacked, packedOf } from '../storage/packed.js';
import { load, loadFinite, store } from '../storage/transfer.js';
import { byCofactors, cofactorInverse, fitsCofactors } from './cofactors.js';

/** What a factorization has kept of A. Without it, each function here factorizes afresh. */
export interface KeptLu {
  readonly small: SmallLu | undefined;
  /** Loads the matrix and its factors. */
  system(width?: Width): System;
  singularPivot(): number;
  verdict(): Verdict;
  /** Loads the factors alone, if they are sound and the matrix is not singular. */
  soundFactors(width: Width): PivotedLu | undefined;
}

export function smallFactorsOf(a: Dense): SmallLu | undefined {
  const { dtype, nrows: n } = a;
  return isSmallSystem(widthOf(dtype), n)
    ? factorSmallLu(packedOf(a), plainData(n * n), n, epsilonOf(dtype))
    : undefined;
}

export function systemOf(op: string, a: Dense, width?: Width, eliminate?: Elimination): System {
  return systemFrom(loadFinite(op, a, width), epsilonOf(a.dtype), eliminate);
}

/** Solves A·X = B for an X of the given type. */
export function solutionOf(op: string, a: Dense, b: Dense, dtype: DType, kept?: KeptLu): Dense {
  const { nrows, ncols } = b;
  const small = isSmallSystem(widthOf(dtype), nrows, ncols) && (kept ? kept.small : smallFactorsOf(a));
  const x = small && solveSmallLu(small, packedOf(b), plainData(nrows * ncols), ncols);
  return x ? fromPacked(dtype, nrows, ncols, x) : solveInArena(op, a, b, dtype, kept);
}

function solveInArena(op: string, a: Dense, b: Dense, dtype: DType, kept?: KeptLu): Dense {
  return withScratch(() => {
    const width = widthOf(dtype);
    const x = load(b, width);
    const sound = kept?.soundFactors(width);
    if (sound) solvePivoted(sound, x);
    else {
      const system = kept?.system(width) ?? systemOf(op, a, width);
      requireRegular(op, kept?.singularPivot() ?? singularPivot(system));
      solveSystem(system, x, kept && (() => kept.verdict()));
    }
    return store(x, dtype);
  });
}

function smallInverse(a: Dense, kept?: KeptLu): Dense | undefined {
  const { dtype, nrows: n } = a;
  const small = isSmallSystem(widthOf(dtype), n, n) && (kept ? kept.small : smallFactorsOf(a));
  const x = small && invertSmallLu(small, packedOf(a), plainData(n * n), epsilonOf(dtype));
  return x ? fromPacked(dtype, n, n, x) : undefined;
}

function invertInArena(op: string, a: Dense, kept?: KeptLu): Dense | number {
  return withScratch(() => {
    const system = kept?.system() ?? systemOf(op, a);
    const x = invertSystem(system, kept?.verdict() ?? judgeFactors(system));
    return typeof x === 'number' ? x : store(x, a.dtype);
  });
}

/** The inverse, or the index of a pivot to blame if it would have no correct digit. */
export function inverseOrPivot(op: string, a: Dense, kept?: KeptLu): Dense | number {
  return (kept ? undefined : cofactorInverse(a)) ?? smallInverse(a, kept) ?? invertInArena(op, a, kept);
}

export function inverseOf(op: string, a: Dense, kept?: KeptLu): Dense {
  const result = inverseOrPivot(op, a, kept);
  if (typeof result !== 'number') return result;
  throw singularAt(op, result);
}

/** The factors for a determinant or a condition number, or undefined if the zeros of A alone make it singular. */
export function bestFactorsOf(op: string, a: Dense, kept?: KeptLu): PivotedLu | undefined {
  const system = kept?.system() ?? systemOf(op, a);
  const factors = chosenFactors(system, kept?.verdict() ?? judgeFactors(system));
  return factors && pivoted(factors, system.range);
}

function determinantInArena(a: Dense, kept?: KeptLu): ScaledPair {
  return withScratch(() => {
    const factors = bestFactorsOf('determinant', a, kept);
    return factors ? pivotedDeterminant(factors) : split(0, 0);
  });
}

/** det(A) with a separate exponent, so that it has a logarithm even where it is out of range. */
export function scaledDeterminantOf(a: Dense, kept?: KeptLu): ScaledPair {
  const re = kept
    ? smallDeterminant(kept.small)
    : ((fitsCofactors(a) ? byCofactors(a) : undefined) ?? smallDeterminant(smallFactorsOf(a)));
  const scaled = re === undefined ? determinantInArena(a, kept) : { re, im: 0, exponent: 0 };
  const computed = scaled.exponent === 0 ? scaled : unsplit(scaled);
  const exact = exactIfWhole(a, widthOf(a.dtype), computed);
  return exact !== computed && Number.isFinite(exact.re + exact.im)
    ? { re: exact.re, im: exact.im, exponent: 0 }
    : scaled;
}

export function determinantOf(a: Dense, kept?: KeptLu): Pair {
  const { re, im, exponent } = scaledDeterminantOf(a, kept);
  // Adding 0 turns −0 into 0.
  return { re: timesPowerOfTwo(re, exponent) + 0, im: timesPowerOfTwo(im, exponent) + 0 };
}
