import type { Loaded, ReadOptions, WholeShape } from '../../../types/loading.js';
import { allocate, checkClaim, convertLoaded, type Dense, positionOf, widthOf } from '../../matrix/index.js';
import { archiveCause, type Bytes, checkBytes, checkReadOptions, quote } from '../input.js';
import { firstListedRow, type Header, mirrored, readHeader } from './header.js';
import { LineReader } from './lines.js';
import { parseIndex, parseInteger, parseReal } from './numbers.js';

const OP = 'readMatrixMarket';
const VALUE_FIELDS = { pattern: [], real: ['value'], integer: ['value'], complex: ['re', 'im'] };

/** Gives a function that reads the fields of each entry in turn. One entry a line rules out a silent transposition. */
function entryReader(input: LineReader, { format, field, count }: Header): () => string[] {
  const names = [...(format === 'coordinate' ? ['row', 'column'] : []), ...VALUE_FIELDS[field]];
  let done = 0;
  return () => {
    const fields = input.nextFields() ?? input.fail(`the input ends after ${done} of ${count} entries`);
    if (fields.length !== names.length) input.fail(`expected '${names.join(' ')}', got ${quote(fields.join(' '))}`);
    done++;
    return fields;
  };
}

/** Sets entry (i, j), or adds to it if it is a repeat, from the last fields of its line. Its mirror image follows. */
function place(
  input: LineReader,
  header: Header,
  m: Dense,
  i: number,
  j: number,
  fields: string[],
  isRepeat: boolean,
): void {
  const { field, symmetry } = header;
  const parse = field === 'integer' ? parseInteger : parseReal;
  const width = widthOf(m.dtype);
  for (let part = 0; part < width; part++) {
    const value = field === 'pattern' ? 1 : parse(input, fields[fields.length - width + part]);
    const at = positionOf(m, i, j) + part;
    m.data[at] = isRepeat ? m.data[at] + value : value;
    if (i !== j && symmetry !== 'general') m.data[positionOf(m, j, i) + part] = mirrored(symmetry, m.data[at], part);
    if (i === j && symmetry === 'skew-symmetric' && value !== 0) input.fail('a skew-symmetric diagonal must be zero');
  }
}

function readArray(input: LineReader, header: Header, m: Dense): void {
  const nextEntry = entryReader(input, header);
  for (let j = 0; j < m.ncols && m.nrows > 0; j++) {
    for (let i = firstListedRow(header.symmetry, j); i < m.nrows; i++)
      place(input, header, m, i, j, nextEntry(), false);
  }
}

function readCoordinates(input: LineReader, header: Header, m: Dense): void {
  const { nrows, ncols, symmetry, count } = header;
  const nextEntry = entryReader(input, header);
  const listed = new Uint8Array(nrows * ncols);
  for (let k = 0; k < count; k++) {
    const fields = nextEntry();
    const i = parseIndex(input, fields[0], 'row', nrows);
    const j = parseIndex(input, fields[1], 'column', ncols);
    // Summing these would double a matrix that was written in full under the wrong banner.
    if (symmetry !== 'general' && i !== j && listed[j + i * nrows]) {
      input.fail(`a ${symmetry} file lists both (${i + 1}, ${j + 1}) and (${j + 1}, ${i + 1}); is it general?`);
    }
    place(input, header, m, i, j, fields, listed[i + j * nrows] === 1);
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
  const input: LineReader = new LineReader(contents);
  const archive = typeof contents !== 'string' && archiveCause(contents);
  if (archive) input.fail(archive);

  const header = readHeader(input);
  const { format, field, nrows, ncols, count } = header;
  checkClaim(OP, nrows, ncols, options);
  // An entry takes at least a digit and a line end.
  if (count > contents.length / 2) input.fail(`the input is too short for its ${count} entries`);
  const m = allocate(field === 'complex' ? 'c128' : 'f64', nrows, ncols);
  (format === 'array' ? readArray : readCoordinates)(input, header, m);
  if (input.nextFields()) input.fail(`there are more entries than the ${count} that the size line gives`);
  return convertLoaded(OP, m, options.dtype, field !== 'integer');
}
