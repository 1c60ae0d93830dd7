import { type Arbitrary, array, integer, nat, tuple } from 'fast-check';
import type { SizeRange, SparseOptions } from '../../../types/arbitraries.js';
import type { FloatType } from '../../../types/dtype.js';
import type { Size } from '../../../types/rules/bounds.js';
import type { OptionOr, OptionsArgument } from '../../../types/rules/optional.js';
import type { Dim, Dynamic } from '../../../types/sizes/dim.js';
import type { SparseMatrix } from '../../../types/sparse/matrix.js';
import { requireSizeWithinLimit } from '../../kernel/sparse/limits.js';
import { checkSize } from '../../matrix/index.js';
import { SparseClass } from '../../sparse/class.js';
import { Collector } from '../../sparse/constructors.js';
import { checkArbitrary, checkFloatType, checkOptions, checkRange } from './checks.js';
import { defaultEntries } from './plain.js';
import { printInFull, printSparseInFull } from './printing.js';

/** By default a matrix has up to this many entries for each row or column, but never more than `MOST_BY_DEFAULT`. */
const ENTRIES_PER_LINE = 4;
const MOST_BY_DEFAULT = 10_000;

/**
 * Sparse matrices of a given shape, or of a range of shapes, with entries at random places. Some of those are stored zeros.
 * They shrink by losing rows, columns and entries.
 *
 * @shapes The sizes R and C give draws of R×C
 * @example
 * ```ts
 * import { sparseMatrices } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [a] = fc.sample(sparseMatrices(200, 300, { maxEntries: 10 }), 1);
 * a.shape; // => [200, 300]
 * a.entryCount <= 10; // => true
 * ```
 */
export function sparseMatrices<
  R extends Dim = Dynamic,
  C extends Dim = Dynamic,
  T extends FloatType = 'f64',
  Passed = never,
>(
  nrows: Size<'sparseMatrices', R> | SizeRange,
  ncols: Size<'sparseMatrices', C> | SizeRange,
  ...options: OptionsArgument<SparseOptions<T>, 'dtype', T, 'f64', Passed>
): Arbitrary<SparseMatrix<OptionOr<'dtype', T, 'f64', Passed>, R, C>>;
export function sparseMatrices(
  nrows: number | SizeRange,
  ncols: number | SizeRange,
  options?: SparseOptions<FloatType>,
): unknown {
  const op = 'sparseMatrices';
  const [rows, columns] = [checkRange(op, nrows), checkRange(op, ncols)];
  requireSizeWithinLimit(op, rows.max, columns.max);
  const given = checkOptions(op, options, '{ dtype, entries, maxEntries }');
  const dtype = checkFloatType(op, given.dtype);
  const byDefault = Math.min(MOST_BY_DEFAULT, ENTRIES_PER_LINE * Math.max(rows.max, columns.max));
  const maxLength = checkSize(op, given.maxEntries ?? byDefault, 'maxEntries');
  const triplet = tuple(nat(rows.max), nat(columns.max), checkArbitrary(op, given.entries ?? defaultEntries(dtype)));
  printInFull();
  printSparseInFull(SparseClass);
  // Places wrap around, so that the sizes and the entries can shrink apart from each other.
  return tuple(integer(rows), integer(columns), array(triplet, { maxLength, size: 'max' })).map(([m, n, triplets]) => {
    const collector = new Collector(op, m, n, dtype);
    const taken = new Set<number>();
    for (const [i, j, value] of m * n > 0 ? triplets : []) {
      const place = (i % m) + (j % n) * m;
      if (!taken.has(place)) collector.add(op, i % m, j % n, value);
      taken.add(place);
    }
    return new SparseClass(collector.build());
  });
}
