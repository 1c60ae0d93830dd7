// The banner and the size line of a Matrix Market file.
import { quote } from '../input.js';
import type { LineReader } from './lines.js';

export const FORMATS = ['array', 'coordinate'] as const;
export const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;
const FIELDS = ['real', 'integer', 'complex', 'pattern'] as const;

/** Fields that the format does not define, but that SciPy and others write. */
const SYNONYMS = /* @__PURE__ */ new Map([
  ['double', 'real'],
  ['unsigned-integer', 'integer'],
]);

export type Symmetry = (typeof SYMMETRIES)[number];

export interface Header {
  readonly format: (typeof FORMATS)[number];
  readonly field: (typeof FIELDS)[number];
  readonly symmetry: Symmetry;
  readonly nrows: number;
  readonly ncols: number;
  /** The number of entries that the file lists. */
  readonly count: number;
}

/** The first row that a file lists of column j. A symmetry implies the rows above it. */
export function firstListedRow(symmetry: Symmetry, j: number): number {
  return symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? j + 1 : j;
}

/** The real (0) or imaginary (1) part of entry (j, i), given that of entry (i, j). Subtracting from 0 never gives −0. */
export function mirrored(symmetry: Symmetry, value: number, part: number): number {
  return symmetry === 'skew-symmetric' || (symmetry === 'hermitian' && part === 1) ? 0 - value : value;
}

function keyword<Word extends string>(input: LineReader, role: string, words: readonly Word[], text?: string): Word {
  if (text === undefined) input.fail(`the banner names no ${role}: expected ${words.join(', ')}`);
  const name = text.toLowerCase();
  const word = words.find((known) => known === (SYNONYMS.get(name) ?? name));
  return word ?? input.fail(`unknown ${role} ${quote(text)}: expected ${words.join(', ')}`);
}

function readBanner(input: LineReader): Pick<Header, 'format' | 'field' | 'symmetry'> {
  const banner = input.nextLine() ?? input.fail('the input is empty');
  const words = banner.split(/\s+/, 6);
  if (!/^%%?MatrixMarket$/i.test(words[0])) {
    const hint = /\.mtx(\.gz)?$/i.test(banner) ? '; pass the contents of a file, not its path' : '';
    input.fail(`expected the banner %%MatrixMarket, got ${quote(banner)}${hint}`);
  }
  keyword(input, 'object', ['matrix'], words[1]);
  const format = keyword(input, 'format', FORMATS, words[2]);
  const field = keyword(input, 'field', FIELDS, words[3]);
  const symmetry = keyword(input, 'symmetry', SYMMETRIES, words[4]);
  if (words.length > 5 && !words[5].startsWith('%')) input.fail(`unexpected ${quote(words[5])} after the symmetry`);
  if (format === 'array' && field === 'pattern') input.fail('a pattern needs the coordinate format');
  return { format, field, symmetry };
}

export function readHeader(input: LineReader): Header {
  const banner = readBanner(input);
  const { format, symmetry } = banner;
  const fields = input.nextFields() ?? input.fail('the input ends before the size line');
  if (fields.length !== (format === 'array' ? 2 : 3) || !fields.every((field) => /^\+?\d+$/.test(field))) {
    const expected = format === 'array' ? 'rows and columns' : 'rows, columns and entries';
    input.fail(`expected the numbers of ${expected}, got ${quote(fields.join(' '))}`);
  }
  const [nrows, ncols, listed] = fields.map(Number);
  if (symmetry !== 'general' && nrows !== ncols) input.fail(`a ${symmetry} matrix cannot be ${nrows}×${ncols}`);
  const triangle = (nrows * (symmetry === 'skew-symmetric' ? nrows - 1 : nrows + 1)) / 2;
  return { ...banner, nrows, ncols, count: listed ?? (symmetry === 'general' ? nrows * ncols : triangle) };
}
