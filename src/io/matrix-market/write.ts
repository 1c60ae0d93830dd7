import type { AnyMatrix } from '../../../types/aliases.js';
import { checkOptions, type Dense, describe, operand, positionOf, requireSquare, widthOf } from '../../matrix/index.js';
import { checkChoice } from '../input.js';
import { firstListedRow, FORMATS, mirrored, SYMMETRIES, type Symmetry } from './header.js';
import { formatReal } from './numbers.js';

const OP = 'writeMatrixMarket';

/** How {@link writeMatrixMarket} lays out a file. */
export interface MatrixMarketOptions {
  /** `'array'`, the default, lists every entry. `'coordinate'` leaves out those that are +0. */
  readonly format?: 'array' | 'coordinate' | undefined;
  /** Anything but `'general'`, the default, lists only the lower triangle. The matrix must have that symmetry exactly. */
  readonly symmetry?: 'general' | 'symmetric' | 'skew-symmetric' | 'hermitian' | undefined;
  /** Text to put under the banner. It may have several lines. */
  readonly comment?: string | undefined;
}

function requireSymmetry(m: Dense, symmetry: Symmetry): void {
  requireSquare(OP, m);
  for (let j = 0; j < m.ncols; j++) {
    for (let i = j; i < m.nrows; i++) {
      for (let part = 0; part < widthOf(m.dtype); part++) {
        const actual = m.data[positionOf(m, j, i) + part];
        const isListed = i >= firstListedRow(symmetry, j);
        const implied = isListed ? mirrored(symmetry, m.data[positionOf(m, i, j) + part], part) : 0;
        if (actual !== implied && !Object.is(actual, implied)) {
          throw new RangeError(`${OP}: the matrix is not ${symmetry} at (${j}, ${i})`);
        }
      }
    }
  }
}

function entryLines(m: Dense, symmetry: Symmetry, withIndices: boolean): string[] {
  const isComplex = widthOf(m.dtype) === 2;
  const zero = isComplex ? '0 0' : '0';
  const lines: string[] = [];
  for (let j = 0; j < m.ncols && m.nrows > 0; j++) {
    for (let i = firstListedRow(symmetry, j); i < m.nrows; i++) {
      const at = positionOf(m, i, j);
      const value = isComplex ? `${formatReal(m.data[at])} ${formatReal(m.data[at + 1])}` : formatReal(m.data[at]);
      if (!withIndices) lines.push(value);
      else if (value !== zero) lines.push(`${i + 1} ${j + 1} ${value}`);
    }
  }
  return lines;
}

/**
 * The text of a Matrix Market file. Reading it back with the matrix's `dtype` restores every value, NaN, infinities and
 * −0 included.
 *
 * @throws `RangeError` if the matrix lacks the symmetry that the options name.
 */
export function writeMatrixMarket(matrix: AnyMatrix, options: MatrixMarketOptions = {}): string {
  const m = operand(OP, matrix);
  checkOptions(OP, options);
  const format = checkChoice(OP, FORMATS, options.format);
  const symmetry = checkChoice(OP, SYMMETRIES, options.symmetry);
  const { comment = '' } = options;
  if (typeof comment !== 'string') throw new TypeError(`${OP}: the comment is ${describe(comment)}, not a string`);
  if (symmetry !== 'general') requireSymmetry(m, symmetry);

  const field = m.dtype === 'i32' ? 'integer' : widthOf(m.dtype) === 2 ? 'complex' : 'real';
  // The format allows the word hermitian only with complex entries.
  const word = symmetry === 'hermitian' && field !== 'complex' ? 'symmetric' : symmetry;
  const entries = entryLines(m, symmetry, format === 'coordinate');
  const header = [
    `%%MatrixMarket matrix ${format} ${field} ${word}`,
    ...(comment ? comment.split(/\r\n?|\n/).map((line) => `% ${line}`.trimEnd()) : []),
    format === 'array' ? `${m.nrows} ${m.ncols}` : `${m.nrows} ${m.ncols} ${entries.length}`,
  ];
  return header.concat(entries, '').join('\n');
}
