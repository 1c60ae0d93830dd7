// Matrices whose entries are drawn directly.
import { type Arbitrary, integer } from 'fast-check';
import type { Vector } from '../../../types/aliases.js';
import type { EntryOptions, SizeRange } from '../../../types/arbitraries.js';
import type { Size } from '../../../types/rules/bounds.js';
import type { OptionOr, OptionsArgument } from '../../../types/rules/optional.js';
import type { Dim, Dynamic } from '../../../types/sizes/dim.js';
import type { DType } from '../../../types/dtype.js';
import type { Matrix } from '../../../types/matrix.js';
import {
  allocate,
  checkDtype,
  checkEntry,
  conjugateInPlace,
  copyInto,
  type Dense,
  type Entry,
  partOf,
  positionOf,
  transposed,
  widthOf,
  writeEntry,
} from '../../matrix/index.js';
import { checkArbitrary, checkOptions, checkRange } from './checks.js';
import { type Grid, Grids } from './grid.js';
import { complexNumbers, realNumbers } from './numbers.js';

export function defaultEntries(dtype: DType): Arbitrary<Entry> {
  if (dtype === 'i32') return integer({ min: -10, max: 10 });
  return widthOf(dtype) === 2 ? complexNumbers() : realNumbers();
}

export function fromGrid(op: string, dtype: DType, { nrows, ncols, cells }: Grid<Entry>): Dense {
  const m = allocate(dtype, nrows, ncols);
  cells.forEach((cell, k) => writeEntry(m, k * m.rowStep, checkEntry(op, dtype, cell)));
  return m;
}

/** Makes a square matrix exactly Hermitian, from its lower triangle. */
export function mirrorLower(m: Dense): Dense {
  for (let k = 0; k < m.nrows; k++) {
    const rest = m.nrows - k - 1;
    conjugateInPlace(copyInto(transposed(partOf(m, k + 1, k, rest, 1)), partOf(m, k, k + 1, 1, rest)));
    if (widthOf(m.dtype) === 2) m.data[positionOf(m, k, k) + 1] = 0;
  }
  return m;
}

function filled(
  op: string,
  rows: SizeRange,
  cols: SizeRange | 'square',
  options: { readonly dtype?: DType; readonly entries?: Arbitrary<Entry> } | undefined,
): Arbitrary<Dense> {
  const given = checkOptions(op, options, '{ dtype, entries }');
  const dtype = checkDtype(op, given.dtype);
  const entries = checkArbitrary(op, given.entries ?? defaultEntries(dtype));
  return new Grids(entries, rows, cols).map((grid) => fromGrid(op, dtype, grid));
}

/**
 * Matrices of a given shape, or of a range of shapes. They shrink by losing rows and columns, and then entry by entry.
 *
 * @shapes The sizes R and C give draws of R×C
 * @example
 * ```ts
 * import { matrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [a] = fc.sample(matrices(2, 3, { dtype: 'c128' }), 1);
 * a.shape; // => [2, 3]
 * const tall = matrices({ min: 4, max: 9 }, 3);
 * fc.assert(fc.property(tall, (b) => b.trMul(b).isSymmetric()));
 * ```
 */
export function matrices<R extends Dim = Dynamic, C extends Dim = Dynamic, T extends DType = 'f64', Passed = never>(
  nrows: Size<'matrices', R> | SizeRange,
  ncols: Size<'matrices', C> | SizeRange,
  ...options: OptionsArgument<EntryOptions<T>, 'dtype', T, 'f64', Passed>
): Arbitrary<Matrix<OptionOr<'dtype', T, 'f64', Passed>, R, C>>;
export function matrices(nrows: number | SizeRange, ncols: number | SizeRange, options?: EntryOptions<DType>): unknown {
  const op = 'matrices';
  return filled(op, checkRange(op, nrows), checkRange(op, ncols), options);
}

/**
 * Column vectors of a given length, or of a range of lengths.
 *
 * @shapes The size N gives draws of N×1
 * @example
 * ```ts
 * import { vectors } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [v] = fc.sample(vectors(3), 1);
 * v.shape; // => [3, 1]
 * ```
 */
export function vectors<N extends Dim = Dynamic, T extends DType = 'f64', Passed = never>(
  n: Size<'vectors', N> | SizeRange,
  ...options: OptionsArgument<EntryOptions<T>, 'dtype', T, 'f64', Passed>
): Arbitrary<Vector<OptionOr<'dtype', T, 'f64', Passed>, N>>;
export function vectors(n: number | SizeRange, options?: EntryOptions<DType>): unknown {
  const op = 'vectors';
  return filled(op, checkRange(op, n), { min: 1, max: 1 }, options);
}

/**
 * Square matrices, which stay square as they shrink.
 *
 * @shapes The size N gives draws of N×N
 * @example
 * ```ts
 * import { squareMatrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const draws = fc.sample(squareMatrices({ min: 1, max: 5 }), 100);
 * draws.every((a) => a.nrows === a.ncols); // => true
 * ```
 */
export function squareMatrices<N extends Dim = Dynamic, T extends DType = 'f64', Passed = never>(
  n: Size<'squareMatrices', N> | SizeRange,
  ...options: OptionsArgument<EntryOptions<T>, 'dtype', T, 'f64', Passed>
): Arbitrary<Matrix<OptionOr<'dtype', T, 'f64', Passed>, N, N>>;
export function squareMatrices(n: number | SizeRange, options?: EntryOptions<DType>): unknown {
  const op = 'squareMatrices';
  return filled(op, checkRange(op, n), 'square', options);
}

/**
 * Matrices that equal their adjoint exactly: symmetric if real, and Hermitian if complex.
 *
 * @shapes The size N gives draws of N×N
 * @example
 * ```ts
 * import { symmetricMatrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [a] = fc.sample(symmetricMatrices(3), 1);
 * a.equals(a.transpose()); // => true
 * ```
 */
export function symmetricMatrices<N extends Dim = Dynamic, T extends DType = 'f64', Passed = never>(
  n: Size<'symmetricMatrices', N> | SizeRange,
  ...options: OptionsArgument<EntryOptions<T>, 'dtype', T, 'f64', Passed>
): Arbitrary<Matrix<OptionOr<'dtype', T, 'f64', Passed>, N, N>>;
export function symmetricMatrices(n: number | SizeRange, options?: EntryOptions<DType>): unknown {
  const op = 'symmetricMatrices';
  return filled(op, checkRange(op, n), 'square', options).map(mirrorLower);
}
