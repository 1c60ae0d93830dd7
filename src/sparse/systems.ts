// Square sparse matrices with their factors, and the errors for those that have none.
import type { DType } from '../../types/dtype.js';
import { SingularMatrixError } from '../errors.js';
import { EPSILON } from '../kernel/machine/float.js';
import { largestOf } from '../kernel/machine/list.js';
import { analyze } from '../kernel/sparse/analysis.js';
import { choleskySystem } from '../kernel/sparse/cholesky.js';
import { type Compressed, find, firstEntry, modulusAt, valueAt } from '../kernel/sparse/compressed.js';
import { hermitianPart } from '../kernel/sparse/hermitian.js';
import { analyzeLu, luSystem, matched } from '../kernel/sparse/lu.js';
import type { SparseSystem } from '../kernel/sparse/verdict.js';
import { once } from '../linalg/lazy.js';
import { checkRightSide, type Dense, epsilonOf } from '../matrix/index.js';
import { applyLinear } from './dense.js';
import { isSparse, type Sparse } from './stored.js';

/** The asymmetry, in eps, that Cholesky factorization may ignore and be as accurate as LU. */
const HARMLESS_ASYMMETRY = 8;
/** What cancellation may leave of an entry that should be zero, in eps of the largest in its row and in its column. */
const CANCELLATION_NOISE = 64;

/** The Hermitian part of a finite matrix, which must be Hermitian but for rounding. */
export function checkHermitian(op: string, name: string, a: Compressed, dtype: DType): Compressed {
  const epsilon = epsilonOf(dtype);
  const columnSizes = once(() =>
    Float64Array.from({ length: a.ncols }, (_, j) =>
      Math.max(
        0,
        largestOf(a.starts[j + 1] - a.starts[j], (k) => modulusAt(a, a.starts[j] + k)),
      ),
    ),
  );
  const noise = (i: number, j: number): number =>
    CANCELLATION_NOISE * epsilon * Math.min(columnSizes()[i], columnSizes()[j]);
  const part = hermitianPart(op, a, (size, i, j) => Math.sqrt(epsilon) * size + noise(i, j));
  if (!Array.isArray(part)) return part;
  throw new RangeError(`${op}: ${name} is not ${a.width === 1 ? 'symmetric' : 'Hermitian'} at (${part.join(', ')})`);
}

/** The error for a matrix whose zeros leave a column without a pivot. A row or column of zeros is the likeliest cause. */
export function structurallySingular(op: string, a: Compressed, column: number): SingularMatrixError {
  const [hasRow, hasColumn] = [new Uint8Array(a.nrows), new Uint8Array(a.ncols)];
  firstEntry(a, (p, i, j) => {
    if (modulusAt(a, p) > 0) hasRow[i] = hasColumn[j] = 1;
    return false;
  });
  const [i, j] = [hasRow.indexOf(0), hasColumn.indexOf(0)];
  const crowded = `column ${column} is one of several that have their entries in too few rows`;
  const cause = i >= 0 ? `row ${i} is zero` : j >= 0 ? `column ${j} is zero` : crowded;
  return new SingularMatrixError(
    `${op}: the matrix is structurally singular: ${cause}`,
    i >= 0 ? i : j >= 0 ? j : column,
  );
}

function hasPositiveDiagonal(a: Compressed): boolean {
  for (let k = 0; k < a.ncols; k++) if (!(valueAt(a, find(a, k, k)).re > 0)) return false;
  return true;
}

/** A finite square matrix with the cheapest factors that suit it, or a column that its zeros leave without a pivot. */
export function cheapestSystem(op: string, a: Compressed): SparseSystem | number {
  const hermitian = hasPositiveDiagonal(a) && hermitianPart(op, a, (size) => HARMLESS_ASYMMETRY * EPSILON * size);
  if (hermitian && !Array.isArray(hermitian)) {
    const system = choleskySystem(op, hermitian, analyze(op, hermitian, 1));
    if (typeof system !== 'number') return system;
  }
  const matrix = matched(a);
  return typeof matrix === 'number' ? matrix : luSystem(op, matrix, analyzeLu(op, matrix));
}

/** Checks the right-hand sides of a system, and gives the type of the solution. */
export function checkDenseSide(a: Sparse, b: Dense): DType {
  if (isSparse(b)) throw new TypeError('solve: expected dense right-hand sides, got a sparse matrix; use toDense()');
  return checkRightSide('solve', a, b);
}

/** The `solve` of a factorization. Whether the matrix is singular is settled at the first call. */
export function solverOf(a: Sparse, system: SparseSystem): (b: Dense) => Dense {
  const singularColumn = once(() => system.singularColumn(epsilonOf(a.dtype)));
  return (b) => {
    const dtype = checkDenseSide(a, b);
    const column = singularColumn();
    if (column >= 0) throw new SingularMatrixError(`solve: the matrix is singular at column ${column}`, column);
    return applyLinear('solve', a.entries, b, dtype, (x) => {
      system.solve(x);
      return x;
    });
  };
}
