import type { Loaded, ReadOptions, WholeShape } from '../../../types/loading.js';
import { allocate, checkClaim, checkReadOptions, convertLoaded, widthOf } from '../../matrix/index.js';
import type { Bytes } from '../input.js';
import { fillTarget, openFile } from './body.js';

const OP = 'readMatrixMarket';

/**
 * Reads the text or bytes of a Matrix Market file, array or coordinate, into a dense matrix. The result is `'c128'` if
 * the file is complex and otherwise `'f64'`; test its `dtype` to narrow it. Symmetric halves are filled in, repeated
 * entries are summed, and those of a pattern are 1.
 *
 * @shapes A file of R×C gives R×C, with sizes that are known only at run time
 * @throws `ParseError`, with the line, if the file is malformed or cut short.
 * @throws `RangeError` if it claims more than 2^26 entries.
 * @example
 * ```ts
 * import { readMatrixMarket } from 'conformable/io';
 *
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 4\n2 1 -1\n';
 * readMatrixMarket(text); // => [[4, -1], [-1, 0]]
 * ```
 */
export function readMatrixMarket(source: string | Bytes): Loaded<undefined, 'f64' | 'c128'>;
/**
 * Reads a Matrix Market file that must have the given shape, or fit the given entry type. Asking for `'f32'` or `'c64'`
 * rounds decimals to single precision. Any other loss is refused: an imaginary part, a fraction, an overflow.
 *
 * @shapes A file of R×C gives R×C, with the sizes of `shape` in its type
 * @throws `ParseError`, with the line, if the file is malformed or cut short.
 * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
 * @example
 * ```ts
 * import { readMatrixMarket } from 'conformable/io';
 *
 * const text = '%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4\n';
 * const a = readMatrixMarket(text, { shape: [2, 2], dtype: 'f32' }); // Matrix<'f32', 2, 2>
 * a; // => [[1, 3], [2, 4]]
 * ```
 */
export function readMatrixMarket<const Options extends ReadOptions | undefined>(
  source: string | Bytes,
  options: Options & WholeShape<'readMatrixMarket', Options>,
): Loaded<Options, 'f64' | 'c128'>;
export function readMatrixMarket(source: string | Bytes, options: ReadOptions = {}): unknown {
  checkReadOptions(OP, options);
  const entries = openFile(OP, source, ({ nrows, ncols }) => checkClaim(OP, nrows, ncols, options));
  const { field, nrows, ncols } = entries.header;
  const m = allocate(field === 'complex' ? 'c128' : 'f64', nrows, ncols);
  fillTarget(entries, { data: m.data, width: widthOf(m.dtype), slotOf: (i, j) => i + j * nrows });
  return convertLoaded(OP, m, options.dtype, field !== 'integer');
}
