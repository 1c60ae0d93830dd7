// A large real matrix times a vector. Each entry is used once, so copying A to the arena would cost more than SIMD saves.
import { heap, withScratch } from '../kernel/machine/arena.js';
import { zeros } from '../kernel/machine/block.js';
import { copyInto, copyOf } from '../storage/copying.js';
import { attached, type Dense } from '../storage/dense.js';
import { load, windowOnBlock } from '../storage/transfer.js';

/** Up to this many entries A stays in the cache, and the copy is cheap. */
const CACHED_ENTRIES = 131072;

export function isLargeMatrixVector({ nrows, ncols }: Dense, x: Dense): boolean {
  return x.ncols === 1 && Math.min(nrows, ncols) >= 16 && nrows * ncols > CACHED_ENTRIES;
}

/** y += A·x, column by column, for the vectors at these offsets in `v`. */
function accumulate(m: Dense, v: Float64Array, x: number, y: number): void {
  const { nrows, ncols, offset, rowStep, colStep } = m;
  const a = m.data as Float64Array;
  const end = y + nrows;
  let j = 0;
  // Eight columns at a time load and store y an eighth as often. `| 0` spares each step a test for overflow.
  for (; j + 8 <= ncols; j += 8, x += 8) {
    // prettier-ignore
    const x0 = v[x], x1 = v[x + 1], x2 = v[x + 2], x3 = v[x + 3], x4 = v[x + 4], x5 = v[x + 5], x6 = v[x + 6], x7 = v[x + 7];
    for (let i = y, start = offset + j * colStep; i < end; i++, start += rowStep) {
      let p = start;
      let sum = v[i] + a[p] * x0;
      sum += a[(p = (p + colStep) | 0)] * x1;
      sum += a[(p = (p + colStep) | 0)] * x2;
      sum += a[(p = (p + colStep) | 0)] * x3;
      sum += a[(p = (p + colStep) | 0)] * x4;
      sum += a[(p = (p + colStep) | 0)] * x5;
      sum += a[(p = (p + colStep) | 0)] * x6;
      v[i] = sum + a[(p + colStep) | 0] * x7;
    }
  }
  for (; j < ncols; j++) {
    const factor = v[x++];
    for (let i = y, p = offset + j * colStep; i < end; i++, p += rowStep) v[i] += a[p] * factor;
  }
}

/** Writes A·x to the output, for a large 'f64' A. */
export function multiplyVector(a: Dense, x: Dense, out: Dense): Dense {
  // The loop takes one kind of array, and offsets of 31 bits. So large a view of a plain array is a broadcast.
  const typed = Array.isArray(attached(a).data) || a.data.length >= 2 ** 31 ? copyOf(a) : a;
  return withScratch(() => {
    const y = zeros(a.nrows, 1, 1);
    const { at } = load(x);
    accumulate(typed, heap, at, y.at);
    return copyInto(windowOnBlock(y), out);
  });
}
