// Unchecked copies between matrices, and the test for shared memory.
import type { DType } from '../../types/dtype.js';
import { allocateLike, attached, type Data, type Dense, partOf, positionOf, transposed, widthOf } from './dense.js';

/** Below this many elements a loop beats a call to `set`. */
const BULK_LENGTH = 48;

function copyRun(source: Data, start: number, target: Data, at: number, length: number): void {
  if (length >= BULK_LENGTH && !Array.isArray(target)) {
    if (length === source.length) return target.set(source, at);
    if (!Array.isArray(source)) return target.set(source.subarray(start, start + length), at);
  }
  for (let k = 0; k < length; k++) target[at + k] = source[start + k];
}

/** Copies between matrices of one shape that do not overlap, converting entries. A real source may fill a complex target. */
export function copyInto(from: Dense, to: Dense): Dense {
  const { nrows, ncols, rowStep, data: target } = to;
  const { rowStep: fromStep, data: source } = attached(from);
  const width = widthOf(to.dtype);
  const sameWidth = widthOf(from.dtype) === width;
  if (sameWidth && rowStep === width && fromStep === width) {
    const column = nrows * width;
    const columnsAtOnce = from.colStep === column && to.colStep === column ? ncols : 1;
    for (let j = 0; j < ncols; j += columnsAtOnce) {
      copyRun(source, positionOf(from, 0, j), target, positionOf(to, 0, j), column * columnsAtOnce);
    }
    return to;
  }
  // Bands of rows keep both sides in the cache when one of them is transposed.
  const band = fromStep > from.colStep || rowStep > to.colStep ? 32 : nrows;
  for (let top = 0; top < nrows && ncols > 0; top += band) {
    const count = Math.min(band, nrows - top);
    for (let j = 0; j < ncols; j++) {
      let p = positionOf(from, top, j);
      let q = positionOf(to, top, j);
      for (let i = 0; i < count; i++, p += fromStep, q += rowStep) {
        target[q] = source[p];
        if (width === 2) target[q + 1] = sameWidth ? source[p + 1] : 0;
      }
    }
  }
  return to;
}

/** An owned copy. */
export function copyOf(m: Dense, dtype: DType = m.dtype): Dense {
  return copyInto(m, allocateLike(m, dtype));
}

/** Negates the imaginary parts in place, if there are any. */
export function conjugateInPlace(m: Dense): Dense {
  for (let j = 0; j < m.ncols && widthOf(m.dtype) === 2; j++) {
    for (let i = 0, p = positionOf(m, 0, j) + 1; i < m.nrows; i++, p += m.rowStep) m.data[p] = -m.data[p];
  }
  return m;
}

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

/** Copies the entries with i − j ≥ shift. Pass transposes for the upper triangle. */
export function copyLowerTriangle(from: Dense, to: Dense, shift: number): Dense {
  for (let j = 0, i = shift; j < to.ncols && i < to.nrows; j++, i++) {
    copyInto(partOf(from, i, j, to.nrows - i, 1), partOf(to, i, j, to.nrows - i, 1));
  }
  return to;
}

/** The adjoint, to be read within one operation. It is a window unless there is something to conjugate. */
export function adjointOf(a: Dense): Dense {
  return transposed(widthOf(a.dtype) === 2 ? conjugateInPlace(copyOf(a)) : a);
}
