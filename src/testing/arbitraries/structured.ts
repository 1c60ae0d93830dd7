// Matrices computed from a plain one, in double precision. Only the plain one shrinks, so every step keeps the structure.
import type { ConditionOptions, SizeRange, StructureOptions } from '../../../types/arbitraries.js';
import type { DType, FloatType } from '../../../types/dtype.js';
import type { Matrix } from '../../../types/matrix.js';
import type { Size } from '../../../types/rules/bounds.js';
import type { OptionOr, OptionsArgument } from '../../../types/rules/optional.js';
import type { Dim, Dynamic } from '../../../types/sizes/dim.js';
import { clone, scale } from '../../kernel/blas/entries.js';
import { formQ } from '../../kernel/blas/householder/sequence.js';
import { product } from '../../kernel/blas/product/product.js';
import { factorQr } from '../../kernel/direct/qr/factor.js';
import { heap, withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import { type Dense, type Entry, epsilonOf, load, store, transposed } from '../../matrix/index.js';
import { checkCondition, checkFloatType, checkOptions, checkRange } from './checks.js';
import { Grids } from './grid.js';
import { defaultEntries, fromGrid, mirrorLower } from './plain.js';
import { type Arbitrary, tuple } from 'fast-check';

/** The thin Q of A = Q·R with no negative entry on R's diagonal. That gives both orientations, and I for A = 0. */
function orthonormalColumns(source: Dense): Block {
  const a = load(source);
  const q = formQ(a, factorQr(a), Math.min(a.rows, a.cols));
  for (let j = 0; j < q.cols; j++) if (a.re(j, j) < 0) scale(q.column(j), -1);
  return q;
}

/** U·Σ·Vᴴ, where Σ falls geometrically from 1 to 1 / condition. */
function withSpectrum(u: Block, v: Block, condition: number): Block {
  const scaled = clone(u);
  for (let j = 1; j < u.cols; j++) scale(scaled.column(j), condition ** (-j / (u.cols - 1)));
  return product(scaled, v.adjoint());
}

/** B·Bᴴ + I, whose eigenvalues are at least 1. */
function shiftedGram(b: Block): Block {
  const gram = product(b, b.adjoint());
  for (let k = 0; k < gram.rows; k++) heap[gram.index(k, k)] += 1;
  return gram;
}

function computed(dtype: DType, compute: () => Block): Dense {
  return withScratch(() => store(compute(), dtype));
}

/**
 * Matrices with Qᴴ·Q = I to rounding: orthogonal if real, of either determinant, and unitary if complex. They shrink toward I.
 *
 * @shapes The size N gives draws of N×N
 * @example
 * ```ts
 * import { orthogonalMatrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [q] = fc.sample(orthogonalMatrices(2), 1);
 * q.trMul(q); // => [[1, 0], [0, 1]]
 * ```
 */
export function orthogonalMatrices<N extends Dim = Dynamic, T extends FloatType = 'f64', Passed = never>(
  n: Size<'orthogonalMatrices', N> | SizeRange,
  ...options: OptionsArgument<StructureOptions<T>, 'dtype', T, 'f64', Passed>
): Arbitrary<Matrix<OptionOr<'dtype', T, 'f64', Passed>, N, N>>;
export function orthogonalMatrices(n: number | SizeRange, options?: StructureOptions<FloatType>): unknown {
  const op = 'orthogonalMatrices';
  const dtype = checkFloatType(op, checkOptions(op, options, '{ dtype }').dtype);
  const grids = new Grids(defaultEntries(dtype), checkRange(op, n), 'square');
  return grids.map((grid) => computed(dtype, () => orthonormalColumns(fromGrid(op, dtype, grid))));
}

/**
 * Positive definite matrices, exactly symmetric or Hermitian. By default they are B·Bᴴ + I, and shrink through whole
 * entries toward I. With a `condition`, their eigenvalues fall geometrically from 1 to 1 / condition.
 *
 * @shapes The size N gives draws of N×N
 * @throws `RangeError` for a condition above 1 / (4·n·eps), at which rounding could make a matrix indefinite.
 * @example
 * ```ts
 * import { symmetricEigenvalues } from 'conformable';
 * import { positiveDefiniteMatrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [a] = fc.sample(positiveDefiniteMatrices(3, { condition: 100 }), 1);
 * symmetricEigenvalues(a); // => [0.01, 0.1, 1]
 * ```
 */
export function positiveDefiniteMatrices<N extends Dim = Dynamic, T extends FloatType = 'f64', Passed = never>(
  n: Size<'positiveDefiniteMatrices', N> | SizeRange,
  ...options: OptionsArgument<Partial<ConditionOptions<T>>, 'dtype', T, 'f64', Passed>
): Arbitrary<Matrix<OptionOr<'dtype', T, 'f64', Passed>, N, N>>;
export function positiveDefiniteMatrices(
  n: number | SizeRange,
  options?: Partial<ConditionOptions<FloatType>>,
): unknown {
  const op = 'positiveDefiniteMatrices';
  const { dtype: wanted, condition } = checkOptions(op, options, '{ condition, dtype }');
  const dtype = checkFloatType(op, wanted);
  const size = checkRange(op, n);
  if (condition !== undefined && checkCondition(op, condition, size.min) * 4 * size.max * epsilonOf(dtype) > 1) {
    throw new RangeError(`${op}: a condition of ${condition} is too large to stay definite in ${dtype}`);
  }

  function definite(source: Dense): Block {
    if (condition === undefined) return shiftedGram(load(source));
    const q = orthonormalColumns(source);
    return withSpectrum(q, q, condition);
  }

  const grids = new Grids(defaultEntries(dtype), size, 'square');
  return grids.map((grid) => mirrorLower(computed(dtype, () => definite(fromGrid(op, dtype, grid)))));
}

/**
 * Matrices with a given condition number in the 2-norm. Their singular values fall geometrically from 1 to
 * 1 / condition, each give or take a few eps. They shrink toward the diagonal matrix of those values.
 *
 * @shapes The sizes R and C give draws of R×C
 * @example
 * ```ts
 * import { singularValues } from 'conformable';
 * import { conditionedMatrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [a] = fc.sample(conditionedMatrices(5, 3, { condition: 100 }), 1);
 * singularValues(a); // => [1, 0.1, 0.01]
 * ```
 */
export function conditionedMatrices<
  R extends Dim = Dynamic,
  C extends Dim = Dynamic,
  T extends FloatType = 'f64',
  Passed = never,
>(
  nrows: Size<'conditionedMatrices', R> | SizeRange,
  ncols: Size<'conditionedMatrices', C> | SizeRange,
  ...options: OptionsArgument<ConditionOptions<T>, 'dtype', T, 'f64', Passed> & { length: 1 }
): Arbitrary<Matrix<OptionOr<'dtype', T, 'f64', Passed>, R, C>>;
export function conditionedMatrices(
  nrows: number | SizeRange,
  ncols: number | SizeRange,
  options?: ConditionOptions<FloatType>,
): unknown {
  const op = 'conditionedMatrices';
  const given = checkOptions(op, options, '{ condition, dtype }');
  const dtype = checkFloatType(op, given.dtype);
  const rows = checkRange(op, nrows);
  const cols = checkRange(op, ncols);
  const condition = checkCondition(op, given.condition, Math.min(rows.min, cols.min));
  // Each cell holds an entry for U and one for V, so that the two lose rows and columns together.
  const grids = new Grids<Entry[]>(tuple(defaultEntries(dtype), defaultEntries(dtype)), rows, cols);
  return grids.map((grid) => {
    const [u, v] = [0, 1].map((side) => fromGrid(op, dtype, { ...grid, cells: grid.cells.map((cell) => cell[side]) }));
    return computed(dtype, () => withSpectrum(orthonormalColumns(u), orthonormalColumns(transposed(v)), condition));
  });
}
