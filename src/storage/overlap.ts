// Keeps an input apart from an output that may share its memory.
import { copyInto, copyOf } from './copying.js';
import type { Dense } from './dense.js';
import type { Data } from './memory.js';

/** Whether the two may share memory. A false alarm costs only a copy. */
export function mayOverlap(a: Dense, b: Dense): boolean {
  const x = a.data;
  const y = b.data;
  if (x === y) return true;
  if (Array.isArray(x) || Array.isArray(y)) return haveEqualElements(x, y);
  // Reading `buffer` is slow, and only a caller's array can alias another.
  if (!(a.foreign || b.foreign)) return false;
  // Two shared buffers may be different objects over the same bytes.
  return x.buffer === y.buffer || (isShared(x.buffer) && isShared(y.buffer));
}

/** A store may give a plain array behind a proxy, which nothing but its elements ties to the array itself. */
function haveEqualElements(x: Data, y: Data): boolean {
  return x.length === y.length && x.every((element, k) => Object.is(element, y[k]));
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
