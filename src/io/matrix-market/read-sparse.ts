import type { WholeShape } from '../../../types/loading.js';
import type { LoadedSparse, SparseReadOptions } from '../../../types/sparse/constructors.js';
import { compressedOver, find, type Pattern } from '../../kernel/sparse/compressed.js';
import { Triplets } from '../../kernel/sparse/triplets.js';
import { SparseClass } from '../../sparse/class.js';
import { checkSparseClaim, checkSparseReadOptions, convertSparse } from '../../sparse/loading.js';
import type { Bytes } from '../input.js';
import { fillTarget, openFile, visitEntries } from './body.js';
import type { EntryReader } from './entries.js';

const OP = 'readSparseMatrixMarket';

/** The places that a file lists and their mirror images, but for the zeros of an array. */
function patternOf(entries: EntryReader): Pattern {
  const { format, field, symmetry, nrows, ncols } = entries.header;
  const places = new Triplets(nrows, ncols, 1);
  visitEntries(entries, (i, j) => {
    if (format === 'array' && entries.part(0) === 0 && (field !== 'complex' || entries.part(1) === 0)) return;
    places.makeRoom(OP, 2);
    places.push(i, j, 0, 0);
    if (symmetry !== 'general' && i !== j) places.push(j, i, 0, 0);
  });
  return places.compress();
}

/**
 * Reads any file that `readMatrixMarket` does into a sparse matrix, in time and memory that grow only with the file.
 * Every entry of a coordinate file is stored, even a zero. The zeros of an array file are not.
 *
 * @shapes A file of R×C gives R×C, with sizes that are known only at run time
 * @throws `ParseError`, with the line, if the file is malformed or cut short.
 * @throws `RangeError` if it lists more than 2^26 entries, or claims as many rows or columns.
 * @example
 * ```ts
 * import { readSparseMatrixMarket } from 'conformable/io';
 *
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n90000 90000 2\n1 1 4\n2 1 -1\n';
 * const k = readSparseMatrixMarket(text);
 * k.entryCount; // => 3
 * k.get(0, 1); // => -1
 * ```
 */
export function readSparseMatrixMarket(source: string | Bytes): LoadedSparse<undefined, 'f64' | 'c128'>;
/**
 * Reads a Matrix Market file into a sparse matrix that must have the given shape, or fit the given entry type.
 *
 * @shapes A file of R×C gives R×C, with the sizes of `shape` in its type
 * @throws `ParseError`, with the line, if the file is malformed or cut short.
 * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
 * @example
 * ```ts
 * import { readSparseMatrixMarket } from 'conformable/io';
 *
 * const text = '%%MatrixMarket matrix coordinate real general\n2 3 1\n2 3 7\n';
 * readSparseMatrixMarket(text, { shape: [2, 3], dtype: 'f64' }); // => [[0, 0, 0], [0, 0, 7]]
 * ```
 */
export function readSparseMatrixMarket<const Options extends SparseReadOptions | undefined>(
  source: string | Bytes,
  options: Options & WholeShape<'readSparseMatrixMarket', Options>,
): LoadedSparse<Options, 'f64' | 'c128'>;
export function readSparseMatrixMarket(source: string | Bytes, options: SparseReadOptions = {}): unknown {
  checkSparseReadOptions(OP, options);
  const file = openFile(OP, source, ({ nrows, ncols, count }) => checkSparseClaim(OP, nrows, ncols, count, options));
  const { field } = file.header;
  // With the pattern known, a second pass can treat repeats and mirror images as the dense reader does.
  const pattern = patternOf(file.fork());
  const width = field === 'complex' ? 2 : 1;
  const entries = compressedOver(pattern, width, new Float64Array(pattern.rows.length * width));
  fillTarget(file, { data: entries.values, width, slotOf: (i, j) => find(pattern, i, j) });
  const dtype = width === 2 ? 'c128' : 'f64';
  return new SparseClass(convertSparse(OP, { dtype, entries }, options.dtype, field !== 'integer'));
}
