// From the text of a file to the entries of a matrix, for the dense reader and the sparse one alike.
import type { Width } from '../../kernel/machine/block.js';
import type { Data } from '../../matrix/index.js';
import { archiveCause, type Bytes, checkBytes, quote } from '../input.js';
import { unitsOf } from '../text.js';
import { EntryReader } from './entries.js';
import { firstListedRow, type Header, mirrored, readHeader } from './header.js';
import { LineReader } from './lines.js';

/** Where the entries of a matrix go. They start as zeros. */
export interface Target {
  readonly data: Data;
  readonly width: Width;
  /** The number of entries that come before (i, j) in `data`, or −1 for a zero that is not stored. */
  slotOf(i: number, j: number): number;
}

/** A file whose header has been read, and has passed the caller's check of what it claims. */
export function openFile(op: string, source: string | Bytes, checkClaim: (header: Header) => void): EntryReader {
  const contents = typeof source === 'string' ? source : checkBytes(op, source, 'text or bytes');
  const input: LineReader = new LineReader(op, unitsOf(contents));
  const archive = typeof contents !== 'string' && archiveCause(contents);
  if (archive) input.fail(archive);
  const header = readHeader(input);
  checkClaim(header);
  // An entry takes at least a digit and a line end.
  if (header.count > contents.length / 2) input.fail(`the input is too short for its ${header.count} entries`);
  return new EntryReader(input, header);
}

/** MATLAB's writer lists the zero diagonal of a skew-symmetric array. Only the number of entries tells. */
function listsZeroDiagonal(input: LineReader, { symmetry, nrows, count }: Header): boolean {
  return symmetry === 'skew-symmetric' && input.countRemaining() === count + nrows;
}

/** Reads the entries to the end of the file, and gives `visit` the place of each. */
export function visitEntries(entries: EntryReader, visit: (i: number, j: number) => void): void {
  const { input, header, values } = entries;
  const { format, nrows, ncols, count } = header;
  if (format === 'coordinate') {
    for (let k = 0; k < count; k++) {
      entries.next();
      visit(values[0] - 1, values[1] - 1);
    }
  } else {
    const listedAs = listsZeroDiagonal(input, header) ? 'symmetric' : header.symmetry;
    for (let j = 0; j < ncols && nrows > 0; j++) {
      for (let i = firstListedRow(listedAs, j); i < nrows; i++) {
        entries.next();
        visit(i, j);
      }
    }
  }
  if (input.nextFields()) input.fail(`there are more entries than the ${count} that the size line gives`);
}

/** The sum of an entry and its repeat. In a file of integers it must be exact, as each entry must. */
function sumOf({ header, input }: EntryReader, earlier: number, value: number): number {
  const sum = earlier + value;
  if (header.field !== 'integer' || Number.isSafeInteger(sum)) return sum;
  const exact = BigInt(earlier) + BigInt(value);
  if (Number.isFinite(sum) && BigInt(sum) === exact) return sum;
  return input.fail(`f64 cannot hold the sum ${quote(String(exact))}; change the banner to real to round it`);
}

/** Reads all the entries into the target. Repeats add up, and a symmetry fills in the mirror image. */
export function fillTarget(entries: EntryReader, target: Target): void {
  const { data, width } = target;
  const { format, symmetry } = entries.header;
  const isListed = format === 'coordinate' ? new Uint8Array(data.length / width) : undefined;
  visitEntries(entries, (i, j) => {
    const slot = target.slotOf(i, j);
    if (slot < 0) return;
    const mirror = symmetry === 'general' || i === j ? -1 : target.slotOf(j, i);
    // Summing these would double a matrix that was written in full under the wrong banner.
    if (mirror >= 0 && isListed?.[mirror]) {
      entries.input.fail(`a ${symmetry} file lists both (${i + 1}, ${j + 1}) and (${j + 1}, ${i + 1}); is it general?`);
    }
    for (let part = 0, at = slot * width; part < width; part++, at++) {
      const value = entries.part(part);
      data[at] = isListed?.[slot] ? sumOf(entries, data[at], value) : value;
      if (mirror >= 0) data[mirror * width + part] = mirrored(symmetry, data[at], part);
      else if (symmetry === 'skew-symmetric' && value !== 0)
        entries.input.fail('a skew-symmetric diagonal must be zero');
    }
    if (isListed) isListed[slot] = 1;
  });
}
