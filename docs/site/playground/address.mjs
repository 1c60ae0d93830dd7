// A program is kept after the # of the address, which no server sees. Its checksum shows if it was cut or changed.
const PREFIX = '#code=';

/** A short address can unpack to a text that is too long for the page. */
const MAX_BYTES = 1_000_000;

export async function hashOf(code) {
  const packed = new Blob([code]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The program in a hash, or undefined if it has none. It throws if the program is damaged. */
export async function codeIn(hash) {
  if (!hash.startsWith(PREFIX)) return undefined;
  const base64 = hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  let length = 0;
  const limit = new TransformStream({
    transform(chunk, output) {
      length += chunk.length;
      if (length > MAX_BYTES) throw new RangeError('The program is too long');
      output.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
  ).text();
}
