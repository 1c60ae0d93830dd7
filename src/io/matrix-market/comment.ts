// Comments, in lines that other readers take: the format allows 1,024 bytes, and their buffers hold no more.
import { utf8Of } from '../text.js';

/** The bytes that remain of a line after `% ` and a line end, which may become CRLF on its way. */
const ROOM = 1020;

/** The length of the longest start of a text that fits in a line. It never ends within a character. */
function fittingLength(text: string): number {
  let length = 0;
  let bytes = 0;
  for (const character of text) {
    bytes += utf8Of(character).length;
    if (bytes > ROOM) break;
    length += character.length;
  }
  return length;
}

/** Breaks a line at spaces, and within a word only if that word fills a line. */
function* wrapped(line: string): Generator<string, void> {
  let rest = line;
  for (let length = fittingLength(rest); length < rest.length; length = fittingLength(rest)) {
    const space = rest.lastIndexOf(' ', length);
    yield rest.slice(0, space > 0 ? space : length);
    rest = rest.slice(space > 0 ? space + 1 : length);
  }
  yield rest;
}

export function commentLines(comment: string): string[] {
  if (!comment) return [];
  return comment
    .split(/\r\n?|\n/)
    .flatMap((line) => Array.from(wrapped(line.trimEnd()), (part) => `% ${part}`.trimEnd()));
}
