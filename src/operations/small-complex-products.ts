// Complex products too small for the arena, on plain arrays. Single precision is summed in double and rounded once.
import type { DType } from '../../types/dtype.js';
import { owned, plainData } from '../storage/allocation.js';
import { copyOf } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { realOf } from '../storage/dtype.js';
import { isPacked, roundPacked } from '../storage/packed.js';

/** Up to this many multiplications, copying to the arena costs more than SIMD saves. */
const LOOP_VOLUME = 216;

export function isSmallComplexProduct(a: Dense, b: Dense): boolean {
  const volume = a.nrows * a.ncols * b.ncols;
  return volume > 0 && volume <= LOOP_VOLUME;
}

/** The real and imaginary parts of the entries in turn, column by column. */
function partsOf(m: Dense, dtype: DType): number[] {
  return (m.dtype === dtype && isPacked(m) ? m : copyOf(m, dtype)).data as number[];
}

export function multiplySmallComplex(a: Dense, b: Dense, dtype: DType): Dense {
  const x = partsOf(a, dtype);
  const y = partsOf(b, dtype);
  const colStep = 2 * a.nrows;
  const z = plainData(colStep * b.ncols);
  for (let top = 0, at = 0; top < y.length; top += 2 * b.nrows) {
    for (let i = 0; i < colStep; i += 2) {
      let re = 0;
      let im = 0;
      for (let p = i, q = top; p < x.length; p += colStep, q += 2) {
        re += x[p] * y[q] - x[p + 1] * y[q + 1];
        im += x[p] * y[q + 1] + x[p + 1] * y[q];
      }
      z[at++] = re;
      z[at++] = im;
    }
  }
  return owned(dtype, a.nrows, b.ncols, roundPacked(realOf(dtype), z));
}
