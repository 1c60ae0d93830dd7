// The lines that list a matrix's entries, a piece at a time, so that no list of them all is ever held.
import { attached, type Dense, positionOf, widthOf } from '../../matrix/index.js';
import { firstListedRow, type Symmetry } from './header.js';
import { formatReal } from './numbers.js';

export const LINES_IN_PIECE = 1 << 12;
const SAMPLES = 1 << 16;
const GOLDEN_FRACTION = 0.6180339887498949;

export interface Listing {
  readonly m: Dense;
  readonly symmetry: Symmetry;
  /** Whether lines start with a row and a column, and entries of +0 have none. */
  readonly withIndices: boolean;
}

function isLeftOut({ m, withIndices }: Listing, i: number, j: number): boolean {
  if (!withIndices) return false;
  const at = positionOf(m, i, j);
  return Object.is(m.data[at], 0) && (widthOf(m.dtype) === 1 || Object.is(m.data[at + 1], 0));
}

function lineOf({ m, withIndices }: Listing, i: number, j: number): string {
  const at = positionOf(m, i, j);
  const value =
    widthOf(m.dtype) === 2 ? `${formatReal(m.data[at])} ${formatReal(m.data[at + 1])}` : formatReal(m.data[at]);
  return withIndices ? `${i + 1} ${j + 1} ${value}` : value;
}

export function countLines(listing: Listing): number {
  const { m, symmetry } = listing;
  let count = 0;
  for (let j = 0; j < m.ncols && m.nrows > 0; j++) {
    for (let i = firstListedRow(symmetry, j); i < m.nrows; i++) if (!isLeftOut(listing, i, j)) count++;
  }
  return count;
}

/** Gives whole lines as pieces of text, and returns the number of lines. The caller's code runs between pieces. */
export function* piecesOf(listing: Listing): Generator<string, number> {
  const { nrows, ncols } = attached(listing.m);
  let lines: string[] = [];
  let count = 0;
  for (let j = 0; j < ncols && nrows > 0; j++) {
    for (let i = firstListedRow(listing.symmetry, j); i < nrows; i++) {
      if (isLeftOut(listing, i, j)) continue;
      count++;
      if (lines.push(lineOf(listing, i, j)) < LINES_IN_PIECE) continue;
      yield `${lines.join('\n')}\n`;
      lines = [];
      attached(listing.m);
    }
  }
  if (lines.length > 0) yield `${lines.join('\n')}\n`;
  return count;
}

/**
 * A length that the lines will reach, found in milliseconds where formatting them all would take many seconds. It is
 * the mean of a sample less eight standard errors, and a thousandth for what the sample cannot see. Steps of the golden
 * ratio spread the sample evenly, and fall in with no pattern of rows or columns.
 */
export function leastLength(listing: Listing): number {
  const { nrows, ncols } = listing.m;
  const size = nrows * ncols;
  if (size < 64 * SAMPLES) return 0;
  let sum = 0;
  let squares = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const k = Math.floor(((sample * GOLDEN_FRACTION) % 1) * size);
    const [i, j] = [k % nrows, Math.floor(k / nrows)];
    if (i < firstListedRow(listing.symmetry, j) || isLeftOut(listing, i, j)) continue;
    const length = lineOf(listing, i, j).length + 1;
    sum += length;
    squares += length * length;
  }
  const standardError = Math.sqrt(squares - (sum * sum) / SAMPLES) / SAMPLES;
  return 0.999 * (sum / SAMPLES - 8 * standardError) * size;
}
