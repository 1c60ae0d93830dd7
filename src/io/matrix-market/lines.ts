// Text or bytes as numbered lines. Only a line that is asked for is decoded, so a file may be longer than any string.
import { ParseError } from '../../errors.js';
import { decode, type Units } from '../text.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const PERCENT = 37;
const DELETE = 127;

export function skipSpaces(units: Units, at: number): number {
  while (at < units.length && (units[at] === SPACE || units[at] === TAB)) at++;
  return at;
}

/** Whether the line has no more fields from here: it ends, or a comment starts. */
export function endsFields(units: Units, at: number): boolean {
  return at >= units.length || units[at] === LF || units[at] === CR || units[at] === PERCENT;
}

export class LineReader {
  /** The number of the line last read, from 1. */
  line = 0;

  /** `at` is the position of the next line. */
  constructor(
    readonly op: string,
    readonly units: Units,
    public at: number = 0,
  ) {}

  /**
   * Moves past the line that holds a position, and gives the place where its text ends. Lines end in LF, CRLF or CR, or
   * in the CRCRLF that converting twice leaves.
   */
  passLine(from: number): number {
    const { units } = this;
    let end = from;
    while (end < units.length && units[end] !== LF && units[end] !== CR) end++;
    let last = end;
    while (last < end + 2 && units[last] === CR) last++;
    this.at = (units[last] === LF ? last : end) + 1;
    this.line++;
    return end;
  }

  /** Moves past comments and lines of plain spaces, and gives the position of what the next line holds. */
  skipComments(): number {
    const { units } = this;
    while (this.at < units.length) {
      const start = skipSpaces(units, this.at);
      if (!endsFields(units, start)) return start;
      this.passLine(start);
    }
    return units.length;
  }

  /** The next line that is not blank. Trimming also drops a byte-order mark. */
  nextLine(): string | undefined {
    while (this.at < this.units.length) {
      const text = decode(this.units.subarray(this.at, this.passLine(this.at))).trim();
      if (text) return text;
    }
    return undefined;
  }

  /** The fields of the next line that is more than a comment. */
  nextFields(): string[] | undefined {
    this.skipComments();
    for (let text = this.nextLine(); text; text = this.nextLine()) {
      const comment = text.indexOf('%');
      if (comment !== 0) return (comment < 0 ? text : text.slice(0, comment).trimEnd()).split(/\s+/);
    }
    return undefined;
  }

  /** Another reader at the same place, which moves by itself. */
  fork(): LineReader {
    const other = new LineReader(this.op, this.units, this.at);
    other.line = this.line;
    return other;
  }

  /** How many more times `nextFields` would give fields. */
  countRemaining(): number {
    const ahead = this.fork();
    for (let count = 0; ; count++) {
      const start = ahead.skipComments();
      if (this.units[start] > SPACE && this.units[start] < DELETE) ahead.passLine(start);
      else if (!ahead.nextFields()) return count;
    }
  }

  fail(cause: string): never {
    const line = Math.max(this.line, 1);
    throw new ParseError(`${this.op}: line ${line}: ${cause}`, { line });
  }
}
