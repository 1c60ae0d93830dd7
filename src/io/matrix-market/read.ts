import type { Loaded, ReadOptions, WholeShape } from '../../../types/loading.js';
import {
  allocate,
  checkClaim,
  checkReadOptions,
  convertLoaded,
  type Dense,
  positionOf,
  widthOf,
} from '../../matrix/index.js';
import { archiveCause, type Bytes, checkBytes, quote } from '../input.js';
import { unitsOf } from '../text.js';
import { EntryReader } from './entries.js';
import { firstListedRow, type Header, mirrored, readHeader } from './header.js';
import { LineReader } from './lines.js';

const OP = 'readMatrixMarket';

/** The sum of an entry and its repeat. In a file of integers it must be exact, as each entry must. */
function sumOf({ header, input }: EntryReader, earlier: number, value: number): number {
  const sum = earlier + value;
  if (header.field !== 'integer' || Number.isSafeInteger(sum)) return sum;
  const exact = BigInt(earlier) + BigInt(value);
  if (Number.isFinite(sum) && BigInt(sum) === exact) return sum;
  return input.fail(`f64 cannot hold the sum ${quote(String(exact))}; change the banner to real to round it`);
}

/** Sets entry (i, j) to the entry last read, or adds to it if it is a repeat. Its mirror image follows. */
function place(entries: EntryReader, m: Dense, i: number, j: number, isRepeat: boolean): void {
  const { symmetry } = entries.header;
  for (let part = 0; part < widthOf(m.dtype); part++) {
    const value = entries.part(part);
    const at = positionOf(m, i, j) + part;
    m.data[at] = isRepeat ? sumOf(entries, m.data[at], value) : value;
    if (symmetry === 'general') continue;
    if (i !== j) m.data[positionOf(m, j, i) + part] = mirrored(symmetry, m.data[at], part);
    else if (symmetry === 'skew-symmetric' && value !== 0) entries.input.fail('a skew-symmetric diagonal must be zero');
  }
}

/** MATLAB's writer lists the zero diagonal of a skew-symmetric array. Only the number of entries tells. */
function listsZeroDiagonal(input: LineReader, { symmetry, nrows, count }: Header): boolean {
  return symmetry === 'skew-symmetric' && input.countRemaining() === count + nrows;
}

function readArray(entries: EntryReader, m: Dense): void {
  const { input, header } = entries;
  const listedAs = listsZeroDiagonal(input, header) ? 'symmetric' : header.symmetry;
  for (let j = 0; j < m.ncols && m.nrows > 0; j++) {
    for (let i = firstListedRow(listedAs, j); i < m.nrows; i++) {
      entries.next();
      place(entries, m, i, j, false);
    }
  }
}

function readCoordinates(entries: EntryReader, m: Dense): void {
  const { nrows, ncols, symmetry, count } = entries.header;
  const listed = new Uint8Array(nrows * ncols);
  for (let k = 0; k < count; k++) {
    entries.next();
    const i = entries.values[0] - 1;
    const j = entries.values[1] - 1;
    // Summing these would double a matrix that was written in full under the wrong banner.
    if (symmetry !== 'general' && i !== j && listed[j + i * nrows]) {
      entries.input.fail(`a ${symmetry} file lists both (${i + 1}, ${j + 1}) and (${j + 1}, ${i + 1}); is it general?`);
    }
    place(entries, m, i, j, listed[i + j * nrows] === 1);
    listed[i + j * nrows] = 1;
  }
}

/**
 * Reads the text or bytes of a Matrix Market file, array or coordinate, into a dense matrix. The result is `'c128'` if
 * the file is complex and otherwise `'f64'`; test its `dtype` to narrow it. Symmetric halves are filled in, repeated
 * entries are summed, and those of a pattern are 1.
 *
 * @throws `ParseError`, with the line, if the file is malformed or cut short.
 * @throws `RangeError` if it claims more than 2^26 entries.
 */
export function readMatrixMarket(source: string | Bytes): Loaded<undefined, 'f64' | 'c128'>;
/**
 * Reads a Matrix Market file that must have the given shape, or fit the given entry type. Asking for `'f32'` or `'c64'`
 * rounds decimals to single precision. Any other loss is refused: an imaginary part, a fraction, an overflow.
 *
 * @throws `ParseError`, with the line, if the file is malformed or cut short.
 * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
 *
 * @example
 * ```ts
 * import { readMatrixMarket } from 'conformable/io';
 *
 * const text = '%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 4\n2 1 -1\n';
 * const k = readMatrixMarket(text, { shape: [2, 2], dtype: 'f64' }); // Matrix<'f64', 2, 2>
 * console.log(k.toArray()); // [[4, -1], [-1, 0]]
 * ```
 */
export function readMatrixMarket<const Options extends ReadOptions | undefined>(
  source: string | Bytes,
  options: Options & WholeShape<'readMatrixMarket', Options>,
): Loaded<Options, 'f64' | 'c128'>;
export function readMatrixMarket(source: string | Bytes, options: ReadOptions = {}): unknown {
  checkReadOptions(OP, options);
  const contents = typeof source === 'string' ? source : checkBytes(OP, source, 'text or bytes');
  const input: LineReader = new LineReader(unitsOf(contents));
  const archive = typeof contents !== 'string' && archiveCause(contents);
  if (archive) input.fail(archive);

  const header = readHeader(input);
  const { format, field, nrows, ncols, count } = header;
  checkClaim(OP, nrows, ncols, options);
  // An entry takes at least a digit and a line end.
  if (count > contents.length / 2) input.fail(`the input is too short for its ${count} entries`);
  const m = allocate(field === 'complex' ? 'c128' : 'f64', nrows, ncols);
  (format === 'array' ? readArray : readCoordinates)(new EntryReader(input, header), m);
  if (input.nextFields()) input.fail(`there are more entries than the ${count} that the size line gives`);
  return convertLoaded(OP, m, options.dtype, field !== 'integer');
}
