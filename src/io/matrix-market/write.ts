import type { AnyMatrix } from '../../../types/aliases.js';
import type { AnySparseMatrix } from '../../../types/sparse/constructors.js';
import {
  checkNamedOptions,
  type Dense,
  describe,
  positionOf,
  requireSquare,
  shapeText,
  widthOf,
} from '../../matrix/index.js';
import { asDense } from '../../sparse/dense.js';
import { eitherOperand, isSparse, type Sparse } from '../../sparse/stored.js';
import { checkChoice, type WrittenBytes } from '../input.js';
import { copyCharacters, utf8Of } from '../text.js';
import { commentLines } from './comment.js';
import { firstListedRow, FORMATS, mirrored, SYMMETRIES, type Symmetry } from './header.js';
import { countLines, leastLength, type Listing, piecesOf } from './listing.js';
import { countSparseLines, firstUnmirrored, sparsePiecesOf } from './sparse-listing.js';

/** The longest string in V8, whose limit is the lowest among the engines. */
const LONGEST_TEXT = 536_870_888;

/** How {@link writeMatrixMarket} lays out a file. */
export interface MatrixMarketOptions {
  /**
   * `'array'`, the default for a dense matrix, lists every entry. `'coordinate'` leaves out those that are +0. It is the
   * default for a sparse matrix, of which it lists the stored entries.
   */
  readonly format?: 'array' | 'coordinate' | undefined;
  /** Anything but `'general'`, the default, lists only the lower triangle. The matrix must have that symmetry exactly. */
  readonly symmetry?: 'general' | 'symmetric' | 'skew-symmetric' | 'hermitian' | undefined;
  /** Text to put under the banner. It may have several lines, and long ones are wrapped to the format's 1,024 bytes. */
  readonly comment?: string | undefined;
}

/** The lines of the entries, which have only to be written. */
interface Body {
  /** The number of entries that the size line gives, if it gives one. */
  readonly count: number | undefined;
  readonly pieces: () => Generator<string, number>;
  /** A length that the text will reach. */
  readonly leastLength: () => number;
}

/** A file that has been checked. */
interface Plan extends Body {
  readonly header: string;
}

function lacksSymmetry(op: string, symmetry: Symmetry, i: number, j: number): RangeError {
  return new RangeError(`${op}: the matrix is not ${symmetry} at (${i}, ${j})`);
}

function requireSymmetry(op: string, m: Dense, symmetry: Symmetry): void {
  for (let j = 0; j < m.ncols; j++) {
    for (let i = j; i < m.nrows; i++) {
      for (let part = 0; part < widthOf(m.dtype); part++) {
        const actual = m.data[positionOf(m, j, i) + part];
        const isListed = i >= firstListedRow(symmetry, j);
        const implied = isListed ? mirrored(symmetry, m.data[positionOf(m, i, j) + part], part) : 0;
        if (actual !== implied && !Object.is(actual, implied)) throw lacksSymmetry(op, symmetry, j, i);
      }
    }
  }
}

function denseBody(op: string, listing: Listing): Body {
  if (listing.symmetry !== 'general') requireSymmetry(op, listing.m, listing.symmetry);
  const count = listing.withIndices ? countLines(listing) : undefined;
  return { count, pieces: () => piecesOf(listing), leastLength: () => leastLength(listing) };
}

function sparseBody(op: string, { entries }: Sparse, symmetry: Symmetry): Body {
  const fault = symmetry !== 'general' && firstUnmirrored(entries, symmetry);
  if (fault) throw lacksSymmetry(op, symmetry, fault[0], fault[1]);
  const count = countSparseLines(entries, symmetry);
  return { count, pieces: () => sparsePiecesOf(entries, symmetry), leastLength: () => count * '1 1 1\n'.length };
}

function planFile(op: string, matrix: unknown, options: MatrixMarketOptions): Plan {
  const m = eitherOperand(op, matrix);
  checkNamedOptions(op, options, '{ format, symmetry, comment }');
  const format = checkChoice(op, FORMATS, options.format === undefined && isSparse(m) ? 'coordinate' : options.format);
  const symmetry = checkChoice(op, SYMMETRIES, options.symmetry);
  const { comment = '' } = options;
  if (typeof comment !== 'string') throw new TypeError(`${op}: the comment is ${describe(comment)}, not a string`);
  if (symmetry !== 'general') requireSquare(op, m);
  const withIndices = format === 'coordinate';
  const body =
    isSparse(m) && withIndices
      ? sparseBody(op, m, symmetry)
      : denseBody(op, { m: asDense(op, m), symmetry, withIndices });

  const field = m.dtype === 'i32' ? 'integer' : widthOf(m.dtype) === 2 ? 'complex' : 'real';
  // The format allows the word hermitian only with complex entries.
  const word = symmetry === 'hermitian' && field !== 'complex' ? 'symmetric' : symmetry;
  const { count } = body;
  const lines = [
    `%%MatrixMarket matrix ${format} ${field} ${word}`,
    ...commentLines(comment),
    count === undefined ? `${m.nrows} ${m.ncols}` : `${m.nrows} ${m.ncols} ${count}`,
  ];
  return { ...body, header: `${lines.join('\n')}\n` };
}

/**
 * The text of a Matrix Market file. Reading it back with the matrix's `dtype` restores every value, NaN, infinities and
 * −0 included.
 *
 * @shapes R×C gives a string
 * @throws `RangeError` if the matrix lacks the symmetry that the options name, or if the text is too long for a string,
 * at about 2^29 characters. {@link writeMatrixMarketChunks} has no such limit.
 * @example
 * ```ts
 * import { matrix } from 'conformable';
 * import { writeMatrixMarket } from 'conformable/io';
 *
 * writeMatrixMarket(matrix([[1, 2], [3, 4]])); // => '%%MatrixMarket matrix array real general\n2 2\n1\n3\n2\n4\n'
 * ```
 */
export function writeMatrixMarket(matrix: AnyMatrix | AnySparseMatrix, options: MatrixMarketOptions = {}): string {
  const op = 'writeMatrixMarket';
  const plan = planFile(op, matrix, options);
  function requireRoom(length: number): void {
    if (length <= LONGEST_TEXT) return;
    throw new RangeError(`${op}: the text of ${shapeText(matrix)} is too long for a string; use ${op}Chunks()`);
  }

  requireRoom(plan.leastLength());
  // Engines add strings without copying them, where `join` would hold the text twice.
  let text = plan.header;
  for (const piece of plan.pieces()) {
    requireRoom(text.length + piece.length);
    text += piece;
  }
  return text;
}

function* chunksOf(op: string, plan: Plan): Generator<WrittenBytes, void> {
  const bytesOf = (text: string): WrittenBytes => copyCharacters(text, new Uint8Array(text.length));
  yield bytesOf(utf8Of(plan.header));
  const pieces = plan.pieces();
  let next = pieces.next();
  for (; !next.done; next = pieces.next()) yield bytesOf(next.value);
  if (next.value !== (plan.count ?? next.value)) throw new Error(`${op}: the matrix changed while it was written`);
}

/**
 * The file of {@link writeMatrixMarket} as chunks of UTF-8, for a matrix of any size. Each chunk is a new array of whole
 * lines, made when it is asked for, so leave the matrix unchanged until the last. Node's `writeFile` from `fs/promises`
 * and `ReadableStream.from` take the result as it is.
 *
 * @shapes R×C gives chunks of bytes
 * @throws `RangeError`, before any chunk is made, if the matrix lacks the symmetry that the options name.
 * @example
 * ```ts
 * import { Matrix } from 'conformable';
 * import { writeMatrixMarketChunks } from 'conformable/io';
 *
 * const file = new Blob([...writeMatrixMarketChunks(Matrix.zeros(100, 100))]);
 * file.size; // => 20049
 * ```
 */
export function writeMatrixMarketChunks(
  matrix: AnyMatrix | AnySparseMatrix,
  options: MatrixMarketOptions = {},
): IterableIterator<WrittenBytes> {
  const op = 'writeMatrixMarketChunks';
  return chunksOf(op, planFile(op, matrix, options));
}
