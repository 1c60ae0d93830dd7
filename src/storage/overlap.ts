// Keeps an input apart from an output that may share its memory.
import { copyInto, copyOf } from './copying.js';
import type { Dense } from './dense.js';

/** Whether the two may share memory. A false alarm costs only a copy. */
export function mayOverlap(a: Dense, b: Dense): boolean {
  if (a.data === b.data) return true;
  // Reading `buffer` is slow, and only a caller's array can alias another.
  if (!(a.foreign || b.foreign) || Array.isArray(a.data) || Array.isArray(b.data)) return false;
  // Two shared buffers may be different objects over the same bytes.
  return a.data.buffer === b.data.buffer || (isShared(a.data.buffer) && isShared(b.data.buffer));
}

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] !== 'ArrayBuffer';
}

/** The input, or a copy of it if writing to the output could change it. */
export function apartFrom(input: Dense, output: Dense): Dense {
  return mayOverlap(input, output) ? copyOf(input) : input;
}

/** `copyInto` for a source that may overlap the target. */
export function overwrite(from: Dense, to: Dense): Dense {
  return copyInto(apartFrom(from, to), to);
}
