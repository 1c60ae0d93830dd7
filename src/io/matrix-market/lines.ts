// Text or bytes as numbered lines. Bytes are decoded a piece at a time, so a file may be longer than any string.
import { ParseError } from '../../errors.js';

const PIECE = 1 << 16;

/** A file starts with a byte-order mark or with ASCII, so its first two bytes tell the encoding. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Bytes that are not UTF-8 become U+FFFD, which is harmless in a comment and an error in a number. */
function* piecesOf(source: string | Uint8Array): Generator<string, void> {
  if (typeof source === 'string') {
    for (let at = 0; at < source.length; at += PIECE) yield source.slice(at, at + PIECE);
    return;
  }
  const decoder = new TextDecoder(encodingOf(source));
  // `slice` copies, and browsers refuse to decode shared memory in place.
  for (let at = 0; at < source.length; at += PIECE)
    yield decoder.decode(source.slice(at, at + PIECE), { stream: true });
  yield decoder.decode();
}

/** Lines end in LF, CRLF or CR, or in the CRCRLF that converting twice leaves. */
function* linesOf(source: string | Uint8Array): Generator<string, void> {
  let unfinished = '';
  let heldBack = '';
  for (const piece of piecesOf(source)) {
    const text = heldBack + piece;
    heldBack = /\r{0,2}$/.exec(text.slice(-2))![0];
    const lines = text.slice(0, text.length - heldBack.length).split(/\r{0,2}\n|\r/);
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    yield* lines;
  }
  if (unfinished) yield unfinished;
}

export class LineReader {
  /** The number of the line last read, from 1. */
  line = 0;
  private readonly lines: Iterator<string, void>;

  constructor(source: string | Uint8Array) {
    this.lines = linesOf(source);
  }

  /** The next line that is not blank. Trimming also drops a byte-order mark. */
  nextLine(): string | undefined {
    for (let next = this.lines.next(); !next.done; next = this.lines.next()) {
      this.line++;
      const text = next.value.trim();
      if (text) return text;
    }
    return undefined;
  }

  /** The fields of the next line that is more than a comment. */
  nextFields(): string[] | undefined {
    for (let text = this.nextLine(); text; text = this.nextLine()) {
      const comment = text.indexOf('%');
      if (comment !== 0) return (comment < 0 ? text : text.slice(0, comment).trimEnd()).split(/\s+/);
    }
    return undefined;
  }

  fail(cause: string): never {
    const line = Math.max(this.line, 1);
    throw new ParseError(`readMatrixMarket: line ${line}: ${cause}`, { line });
  }
}
