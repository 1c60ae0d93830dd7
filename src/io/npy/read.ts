import type { Loaded, ReadOptions, WholeShape } from '../../../types/loading.js';
import {
  allocate,
  checkClaim,
  checkReadOptions,
  convertLoaded,
  type Dense,
  transposed,
  widthOf,
} from '../../matrix/index.js';
import { type Bytes, checkBytes } from '../input.js';
import { type Element, elementOf } from './elements.js';
import { fail, readHeader } from './header.js';

const OP = 'readNpy';

/** Fills a matrix column by column from consecutive entries. */
function fill(m: Dense, bytes: Uint8Array, dataAt: number, { size, littleEndian, read }: Element): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { data, nrows, ncols, rowStep, colStep } = m;
  const isComplex = widthOf(m.dtype) === 2;
  for (let j = 0, at = dataAt; j < ncols && nrows > 0; j++) {
    for (let i = 0, p = j * colStep; i < nrows; i++, p += rowStep, at += size) {
      data[p] = read(view, at, littleEndian);
      if (isComplex) data[p + 1] = read(view, at + size / 2, littleEndian);
    }
  }
}

/**
 * Reads the bytes of a NumPy .npy file into a new matrix; test its `dtype` to narrow it. A scalar is 1×1, and an array of
 * one dimension is a column.
 *
 * Floating-point types keep their precision, and float16 gives `'f32'`. Booleans and integers give `'i32'` if their type
 * fits in it, and otherwise `'f64'`.
 *
 * @shapes A file of R×C gives R×C, with sizes that are known only at run time
 * @throws `ParseError`, with the offset, if the file is malformed or cut short, has more than two dimensions, or holds
 * anything but numbers that convert exactly.
 * @throws `RangeError` if it claims more than 2^26 entries.
 * @example
 * ```ts
 * import { matrix } from 'conformable';
 * import { readNpy, writeNpy } from 'conformable/io';
 *
 * const a = readNpy(writeNpy(matrix([[1, 2], [3, 4]], 'f32')));
 * a; // => [[1, 2], [3, 4]]
 * a.dtype; // => 'f32'
 * ```
 */
export function readNpy(source: Bytes): Loaded<undefined>;
/**
 * Reads a .npy file that must have the given shape, or fit the given entry type. No entry is rounded: to round, read the
 * file as it is and `cast` it. An array of one dimension is a row if `shape` asks for one row.
 *
 * @shapes A file of R×C gives R×C, with the sizes of `shape` in its type
 * @throws `ParseError`, with the offset, if the file is malformed or is not a numeric array of up to two dimensions.
 * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
 * @example
 * ```ts
 * import { Matrix } from 'conformable';
 * import { readNpy, writeNpy } from 'conformable/io';
 *
 * const bytes = writeNpy(Matrix.zeros(100, 3, 'f32'));
 * const points = readNpy(bytes, { shape: [null, 3], dtype: 'f64' }); // Matrix<'f64', Dynamic, 3>
 * points.nrows; // => 100
 * ```
 */
export function readNpy<const Options extends ReadOptions | undefined>(
  source: Bytes,
  options: Options & WholeShape<'readNpy', Options>,
): Loaded<Options>;
export function readNpy(source: Bytes, options: ReadOptions = {}): unknown {
  checkReadOptions(OP, options);
  const bytes = checkBytes(OP, source, 'bytes');
  const { descr, descrAt, fortranOrder, shape, dataAt } = readHeader(bytes);
  const element = elementOf(descr, descrAt);
  const [nrows = 1, ncols = 1] = shape.length === 1 && options.shape?.[0] === 1 ? [1, shape[0]] : shape;
  checkClaim(OP, nrows, ncols, options);

  const needed = nrows * ncols * element.size;
  const present = bytes.length - dataAt;
  if (present < needed) fail(bytes.length, `the input ends after ${present} of ${needed} bytes of data`);
  if (present > needed) fail(dataAt + needed, `there is more data than the ${needed} bytes that the header gives`);
  const m = allocate(element.dtype, nrows, ncols);
  fill(fortranOrder ? m : transposed(m), bytes, dataAt, element);
  return convertLoaded(OP, m, options.dtype);
}
