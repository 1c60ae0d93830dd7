// The header of a .npy file: a magic string, a version, a length, and a Python dictionary as text.
import { ParseError } from '../../errors.js';
import { archiveCause, quote } from '../input.js';
import { charactersOf, copyCharacters } from '../text.js';

const MAGIC = '\x93NUMPY';
const ALIGNMENT = 64;
/** The header of a numeric array takes about a hundred bytes. This bounds the text that is made of a false one. */
const LONGEST_HEADER = 1 << 20;
/** Python 2 wrote a u before a string of Unicode. */
const TOKEN = /\s*([uU]?'[^']*'|[uU]?"[^"]*"|\w+|\S|$)/y;

export interface Header {
  /** NumPy's name for the entry type, such as `<f8`. */
  readonly descr: string;
  readonly fortranOrder: boolean;
  readonly shape: readonly number[];
}

/** A header that was read, with the offsets of its `descr` and of the data that follow it. */
export interface PlacedHeader extends Header {
  readonly descrAt: number;
  readonly dataAt: number;
}

export function fail(offset: number, cause: string): never {
  throw new ParseError(`readNpy: offset ${offset}: ${cause}`, { offset });
}

/** Reads the few Python literals that a header may hold. Nothing is evaluated. */
class Tokens {
  /** The next token, which is empty at the end, and its offset in the file. */
  next = '';
  offset = 0;
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly base: number,
  ) {
    this.advance();
  }

  advance(): void {
    TOKEN.lastIndex = this.end;
    this.next = TOKEN.exec(this.text)![1];
    this.end = TOKEN.lastIndex;
    this.offset = this.base + this.end - this.next.length;
  }

  skip(token: string): boolean {
    if (this.next !== token) return false;
    this.advance();
    return true;
  }

  /** Takes a token that matches, and gives the pattern's first group. */
  take(pattern: RegExp, expected: string): string {
    const match = pattern.exec(this.next);
    if (!match)
      fail(this.offset, `expected ${expected} in the header, got ${this.next ? quote(this.next) : 'its end'}`);
    this.advance();
    return match[1];
  }

  /** Reads the items of a dictionary or a tuple, up to its closing bracket. A last comma is optional. */
  items(close: string, readItem: () => void): void {
    while (!this.skip(close)) {
      readItem();
      if (this.next !== close) this.take(/^,$/, `',' or '${close}'`);
    }
  }
}

function readShape(tokens: Tokens): number[] {
  const { offset } = tokens;
  const shape: number[] = [];
  tokens.take(/^\($/, 'a tuple of sizes');
  // Python 2 wrote an L after a long integer.
  tokens.items(')', () => shape.push(Number(tokens.take(/^(\d+)L?$/, 'a size'))));
  if (shape.length > 2) fail(offset, `the array has ${shape.length} dimensions, and a matrix has at most 2`);
  return shape;
}

function readDictionary(tokens: Tokens, dataAt: number): PlacedHeader {
  const { offset } = tokens;
  let descr: string | undefined;
  let fortranOrder: boolean | undefined;
  let shape: number[] | undefined;
  let descrAt = offset;
  tokens.take(/^\{$/, 'a dictionary');
  tokens.items('}', () => {
    const key = tokens.take(/^[uU]?['"](descr|fortran_order|shape)['"]$/, 'descr, fortran_order or shape');
    tokens.take(/^:$/, "':'");
    if (key === 'shape') shape = readShape(tokens);
    else if (key === 'fortran_order') fortranOrder = tokens.take(/^(True|False)$/, 'True or False') === 'True';
    else {
      descrAt = tokens.offset;
      if (/^[[({]$/.test(tokens.next)) fail(descrAt, 'a structured array is not a matrix');
      descr = tokens.take(/^[uU]?['"](.*)['"]$/, 'the name of a type');
    }
  });
  tokens.take(/^$/, 'nothing after the dictionary');
  if (descr === undefined) fail(offset, 'the header has no descr');
  if (fortranOrder === undefined) fail(offset, 'the header has no fortran_order');
  if (shape === undefined) fail(offset, 'the header has no shape');
  return { descr, fortranOrder, shape, descrAt, dataAt };
}

export function readHeader(bytes: Uint8Array): PlacedHeader {
  const need = (length: number): void => {
    if (bytes.length < length) fail(bytes.length, bytes.length ? 'the input ends in the header' : 'the input is empty');
  };
  if (!MAGIC.startsWith(charactersOf(bytes.subarray(0, MAGIC.length)))) {
    fail(0, archiveCause(bytes) ?? 'this is not a .npy file, which starts with \\x93NUMPY');
  }
  need(8);
  const [major, minor] = bytes.subarray(6, 8);
  if (major < 1 || major > 3 || minor !== 0) fail(6, `version ${major}.${minor} is not 1.0, 2.0 or 3.0`);
  const textAt = major === 1 ? 10 : 12;
  need(textAt);
  const length = bytes.subarray(8, textAt).reduceRight((high, byte) => high * 256 + byte, 0);
  if (length > LONGEST_HEADER) fail(8, `a header of ${length} bytes is too long for a numeric array`);
  const dataAt = textAt + length;
  need(dataAt);
  return readDictionary(new Tokens(charactersOf(bytes.subarray(textAt, dataAt)), textAt), dataAt);
}

/** A version 1.0 header, padded so that the data are aligned. */
export function writeHeader({ descr, fortranOrder, shape }: Header): Uint8Array {
  const dictionary = `{'descr': '${descr}', 'fortran_order': ${fortranOrder ? 'True' : 'False'}, 'shape': (${shape.join(', ')}), }`;
  const length = Math.ceil((10 + dictionary.length + 1) / ALIGNMENT) * ALIGNMENT - 10;
  const text = `${MAGIC}${String.fromCharCode(1, 0, length & 255, length >> 8)}${dictionary.padEnd(length - 1)}\n`;
  return copyCharacters(text, new Uint8Array(text.length));
}
