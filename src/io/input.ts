// What the readers and writers share: bytes, and checks of their arguments.
import { describe } from '../matrix/index.js';

/** The contents of a file: a `Uint8Array`, a Node `Buffer`, any other view of a buffer, or a whole buffer. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/**
 * A `Uint8Array` over an `ArrayBuffer` of its own, as `Blob`, `Response` and WebGPU demand. This is
 * `Uint8Array<ArrayBuffer>`, spelled so that compilers before TypeScript 5.7 read it too.
 */
export type WrittenBytes = ReturnType<Uint8Array['slice']>;

/** Recognizes buffers by their tag, since one from another realm fails `instanceof`. */
function isBuffer(value: unknown): value is ArrayBufferLike {
  return /^\[object (Shared)?ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
}

export function checkBytes(op: string, source: unknown, expected: string): Uint8Array {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (isBuffer(source)) return new Uint8Array(source);
  const actual = typeof source === 'string' ? 'a string' : describe(source);
  throw new TypeError(`${op}: expected the ${expected} of a file, got ${actual}`);
}

/** An option that is one of a few words, the first by default. */
export function checkChoice<Word extends string>(op: string, words: readonly Word[], word: Word = words[0]): Word {
  if (words.includes(word)) return word;
  throw new RangeError(`${op}: ${describe(word)} is not one of ${words.join(', ')}`);
}

/** Text from the input, short and printable enough for a message. */
export function quote(text: string): string {
  return `'${text.slice(0, 40).replace(/\p{C}/gu, '\ufffd')}${text.length > 40 ? '…' : ''}'`;
}

/** The cause to give when the input is an archive that holds the file, as downloads often are. */
export function archiveCause(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'this is gzip data; decompress it first';
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)
    return 'this is a zip or .npz archive; extract it first';
  return undefined;
}
