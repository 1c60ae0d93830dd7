// Between text and bytes, with no need of TextDecoder or TextEncoder, which jsdom lacks.

/** The most arguments given to one call of `String.fromCharCode`. */
const RUN = 1 << 12;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Text as numbers: bytes are UTF-8, and 16-bit units are UTF-16. */
export type Units = Uint8Array | Uint16Array;

/** One character for each unit, so that positions in the text are offsets. */
export function charactersOf(units: Units): string {
  let text = '';
  for (let at = 0; at < units.length; at += RUN) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + RUN)) as string;
  }
  return text;
}

/** Undoes `charactersOf`, into an array of the text's length. */
export function copyCharacters<Target extends Units>(text: string, target: Target): Target {
  for (let k = 0; k < text.length; k++) target[k] = text.charCodeAt(k);
  return target;
}

/** The UTF-8 of a text, with one character for each byte. Half of a surrogate pair becomes U+FFFD. */
export function utf8Of(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (run) =>
    encodeURIComponent(run.replace(/\p{Cs}/gu, '\ufffd')).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  );
}

function decodeSequence(sequence: string): string {
  let point = sequence.charCodeAt(0) & (0x7f >> sequence.length);
  for (let k = 1; k < sequence.length; k++) point = (point << 6) | (sequence.charCodeAt(k) & 63);
  return point >= 0x80 && point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
}

/** Bytes that are not UTF-8 become U+FFFD, which is harmless in a comment and an error in a number. */
export function decode(units: Units): string {
  const text = charactersOf(units);
  return units.BYTES_PER_ELEMENT === 1 ? text.replace(UTF8_SEQUENCE, decodeSequence) : text;
}

/** A file starts with a byte-order mark or with ASCII, so its first two bytes tell the encoding. */
export function unitsOf(source: string | Uint8Array): Units {
  const { length } = source;
  if (typeof source === 'string') {
    if (typeof TextEncoder === 'function') return new TextEncoder().encode(source);
    return copyCharacters(source, new Uint16Array(length));
  }
  const [first, second] = source;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if (!(littleEndian || (first === 0xfe && second === 0xff) || first === 0)) return source;
  const view = new DataView(source.buffer, source.byteOffset, length);
  // An odd byte at the end is half of a character.
  const units = new Uint16Array(Math.ceil(length / 2)).fill(0xfffd, -1);
  for (let k = 0; 2 * k + 1 < length; k++) units[k] = view.getUint16(2 * k, littleEndian);
  return units;
}
