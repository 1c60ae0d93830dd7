// Inverses, solutions and determinants of square floating-point matrices: by cofactors for a small real matrix where that
// is accurate, and otherwise by LU. A singular matrix gives the index of its pivot in place of a result.
import type { DType } from '../../types/dtype.js';
import { singularAt } from '../checks/singular.js';
import { withScratch } from '../kernel/arena.js';
import { identity } from '../kernel/block.js';
import { equilibratedDeterminant, factorEquilibrated, solveEquilibrated } from '../kernel/lu/equilibrated.js';
import { negligiblePivot } from '../kernel/lu/solve.js';
import { exponentOf, type Pair, timesPowerOfTwo } from '../kernel/scalar.js';
import { invertByCofactors } from '../kernel/unrolled/inverse.js';
import { allocateLike, plainData } from '../storage/allocation.js';
import { rounded } from '../storage/copying.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { epsilonOf, widthOf } from '../storage/dtype.js';
import { fromPackedLike, packedOf } from '../storage/packed.js';
import { load, loadFinite, store } from '../storage/transfer.js';

const padded = plainData(16);
const paddedInverse = plainData(16);

/**
 * Pads a real matrix of up to 4×4 with the identity and inverts that, into `out` if it is given. Returns the determinant,
 * or undefined if cofactors will not do. The scale is taken out first, so that it has no say in which method is used.
 */
function byPaddedCofactors(a: Dense, out?: Dense): number | undefined {
  const n = a.nrows;
  if (n > 4 || widthOf(a.dtype) === 2) return undefined;
  let largest = 0;
  for (let k = 0; k < 16; k++) padded[k] = +(k % 5 === 0);
  for (let j = 0; j < n; j++)
    for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(a.data[positionOf(a, i, j)]));
  const exponent = largest > 1e-9 && largest < 1e9 ? 0 : exponentOf(largest);
  const factor = exponent === 0 ? 1 : timesPowerOfTwo(1, -exponent);
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) padded[i + 4 * j] = a.data[positionOf(a, i, j)] * factor;
  const determinant = invertByCofactors(padded, paddedInverse);
  if (determinant === 0) return undefined;
  for (let j = 0; out && j < n; j++)
    for (let i = 0; i < n; i++) out.data[i + n * j] = paddedInverse[i + 4 * j] * factor;
  return exponent === 0 ? determinant : timesPowerOfTwo(determinant, n * exponent);
}

/** Solves A·X = B, or inverts A if there is no B. */
export function solveOrPivot(op: string, a: Dense, dtype: DType, b?: Dense): Dense | number {
  const width = widthOf(dtype);
  return withScratch(() => {
    const factors = factorEquilibrated(loadFinite(op, a, width));
    const pivot = negligiblePivot(factors.lu, epsilonOf(dtype));
    if (pivot >= 0) return pivot;
    const x = b ? load(b, width) : identity(a.nrows, a.nrows, width);
    solveEquilibrated(factors, x);
    return store(x, dtype);
  });
}

export function inverseOrPivot(op: string, a: Dense): Dense | number {
  const out = a.nrows <= 4 ? allocateLike(a) : undefined;
  return out && byPaddedCofactors(a, out) !== undefined ? rounded(out) : solveOrPivot(op, a, a.dtype);
}

/** The inverse of a real 4×4 of ordinary scale, with no copy on the way. It needs no earlier check. */
export function quickInverse(a: Dense): Dense | undefined {
  if (a.tag === 0 || a.nrows !== 4 || a.ncols !== 4) return undefined;
  const z = plainData(16);
  return invertByCofactors(packedOf(a), z) === 0 ? undefined : fromPackedLike(a, z);
}

export function orThrow(op: string, result: Dense | number): Dense {
  if (typeof result !== 'number') return result;
  throw singularAt(op, result);
}

export function inverseOf(op: string, a: Dense): Dense {
  return orThrow(op, inverseOrPivot(op, a));
}

export function determinantOf(a: Dense): Pair {
  const re = byPaddedCofactors(a);
  if (re !== undefined) return { re, im: 0 };
  return withScratch(() => equilibratedDeterminant(factorEquilibrated(loadFinite('determinant', a))));
}
