// Inverses, solutions and determinants of square floating-point matrices. A small real one is tried by cofactors and by LU
// on packed doubles, which give undefined in any doubt; the arena settles the rest. The type and size choose, never the
// storage.
import type { DType } from '../../types/dtype.js';
import { requireRegular, singularAt } from '../checks/singular.js';
import { isSmallSystem } from '../kernel/blas/triangular/small.js';
import { type BalancedLu, factorBalanced, invertBalanced, partialPivoting } from '../kernel/direct/lu/balanced.js';
import { pivotedDeterminant, solvePivoted } from '../kernel/direct/lu/pivoted.js';
import {
  factorSmallLu,
  invertSmallLu,
  smallDeterminant,
  type SmallLu,
  solveSmallLu,
} from '../kernel/direct/lu/small.js';
import { exactIfWhole } from '../kernel/direct/lu/whole.js';
import { withScratch } from '../kernel/machine/arena.js';
import type { Width } from '../kernel/machine/block.js';
import type { Pair } from '../kernel/scalar/pair.js';
import { unsplit } from '../kernel/scalar/scaled-pair.js';
import { plainData } from '../storage/allocation.js';
import type { Dense } from '../storage/dense.js';
import { epsilonOf, widthOf } from '../storage/dtype.js';
import { fromPacked, packedOf } from '../storage/packed.js';
import { load, loadFinite, store } from '../storage/transfer.js';
import { byCofactors, cofactorInverse, fitsCofactors } from './cofactors.js';

function smallFactorsOf(a: Dense, columns?: number): SmallLu | undefined {
  const { dtype, nrows: n } = a;
  return isSmallSystem(widthOf(dtype), n, columns)
    ? factorSmallLu(packedOf(a), plainData(n * n), n, epsilonOf(dtype))
    : undefined;
}

function factorsOf(op: string, a: Dense, width?: Width): BalancedLu {
  return factorBalanced(() => loadFinite(op, a, width), epsilonOf(a.dtype), partialPivoting);
}

/** Solves A·X = B for an X of the given type. */
export function solutionOf(op: string, a: Dense, b: Dense, dtype: DType): Dense {
  const { nrows, ncols } = b;
  const small = widthOf(dtype) === 1 && smallFactorsOf(a, ncols);
  const x = small && solveSmallLu(small, packedOf(b), plainData(nrows * ncols), ncols);
  return x ? fromPacked(dtype, nrows, ncols, x) : solveInArena(op, a, b, dtype);
}

function solveInArena(op: string, a: Dense, b: Dense, dtype: DType): Dense {
  return withScratch(() => {
    const factors = factorsOf(op, a, widthOf(dtype));
    requireRegular(op, factors.pivot);
    const x = load(b, widthOf(dtype));
    solvePivoted(factors, x);
    return store(x, dtype);
  });
}

function smallInverse(a: Dense): Dense | undefined {
  const { dtype, nrows: n } = a;
  const small = smallFactorsOf(a, n);
  const x = small && invertSmallLu(small, packedOf(a), plainData(n * n), epsilonOf(dtype));
  return x && fromPacked(dtype, n, n, x);
}

function invertInArena(op: string, a: Dense): Dense | number {
  return withScratch(() => {
    const x = invertBalanced(factorsOf(op, a), load(a), epsilonOf(a.dtype));
    return typeof x === 'number' ? x : store(x, a.dtype);
  });
}

/** The inverse, or the index of a pivot to blame if it would have no correct digit. */
export function inverseOrPivot(op: string, a: Dense): Dense | number {
  return cofactorInverse(a) ?? smallInverse(a) ?? invertInArena(op, a);
}

export function inverseOf(op: string, a: Dense): Dense {
  const result = inverseOrPivot(op, a);
  if (typeof result !== 'number') return result;
  throw singularAt(op, result);
}

function determinantInArena(a: Dense): Pair {
  const { re, im } = withScratch(() => unsplit(pivotedDeterminant(factorsOf('determinant', a))));
  return { re: re + 0, im: im + 0 };
}

export function determinantOf(a: Dense): Pair {
  const re = (fitsCofactors(a) ? byCofactors(a) : undefined) ?? smallDeterminant(smallFactorsOf(a));
  return exactIfWhole(a, widthOf(a.dtype), re === undefined ? determinantInArena(a) : { re, im: 0 });
}
