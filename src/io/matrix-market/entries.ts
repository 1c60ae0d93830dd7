// The lines after the header, as checked numbers. One entry a line rules out a silent transposition.
import { isIndex } from '../../matrix/index.js';
import { quote } from '../input.js';
import type { Header } from './header.js';
import type { LineReader } from './lines.js';
import { parseIndex, parseInteger, parseReal } from './numbers.js';
import { DECLINED, scanEntry } from './scan.js';

const VALUE_FIELDS = { pattern: [], real: ['value'], integer: ['value'], complex: ['re', 'im'] };

export class EntryReader {
  /** The fields of the entry last read: its row and column from 1 if the file has them, and then its parts. */
  readonly values: Float64Array;
  private readonly names: readonly string[];
  private readonly firstPart: number;
  private done = 0;

  constructor(
    readonly input: LineReader,
    readonly header: Header,
  ) {
    const indices = header.format === 'coordinate' ? ['row', 'column'] : [];
    this.names = [...indices, ...VALUE_FIELDS[header.field]];
    this.firstPart = indices.length;
    this.values = new Float64Array(this.names.length);
  }

  /** Another reader of the same entries, before any has been read. */
  fork(): EntryReader {
    return new EntryReader(this.input.fork(), this.header);
  }

  next(): void {
    const { input } = this;
    const end = scanEntry(input.units, input.skipComments(), this.values, this.firstPart);
    if (end !== DECLINED && this.fitsHeader()) input.passLine(end);
    else this.parseFields();
    this.done++;
  }

  /** The real (0) or imaginary (1) part of the entry last read. That of a pattern is 1. */
  part(part: number): number {
    return this.firstPart < this.values.length ? this.values[this.firstPart + part] : 1;
  }

  private fitsHeader(): boolean {
    const { values, firstPart, header } = this;
    if (header.field === 'integer' && !Number.isSafeInteger(values[firstPart])) return false;
    return firstPart === 0 || (isIndex(values[0] - 1, header.nrows) && isIndex(values[1] - 1, header.ncols));
  }

  private parseFields(): void {
    const { input, names, firstPart } = this;
    const { field, nrows, ncols, count } = this.header;
    const fields = input.nextFields() ?? input.fail(`the input ends after ${this.done} of ${count} entries`);
    if (fields.length !== names.length) input.fail(`expected '${names.join(' ')}', got ${quote(fields.join(' '))}`);
    const parse = field === 'integer' ? parseInteger : parseReal;
    fields.forEach((text, k) => {
      this.values[k] = k < firstPart ? parseIndex(input, text, names[k], k === 0 ? nrows : ncols) : parse(input, text);
    });
  }
}
