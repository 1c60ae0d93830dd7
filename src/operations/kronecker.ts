// The unchecked Kronecker product. Each entry is one product, with no sum, so a zero keeps its sign.
import type { DType } from '../../types/dtype.js';
import { allocate, plainData } from '../storage/allocation.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { tagOf } from '../storage/layout.js';
import { fromPacked, packedOf } from '../storage/packed.js';
import { windowOn } from '../storage/windows.js';
import { combine } from './entrywise.js';

export function kronecker(a: Dense, b: Dense, dtype: DType): Dense {
  const nrows = a.nrows * b.nrows;
  const ncols = a.ncols * b.ncols;
  if (tagOf(dtype, nrows, ncols) > 0) return fromPacked(dtype, nrows, ncols, kroneckerPacked(a, b));
  const out = allocate(dtype, nrows, ncols, 'kronecker');
  // Each entry of the smaller factor scales the larger into a block of the result, or into a lattice.
  const isBlocks = a.nrows * a.ncols <= b.nrows * b.ncols;
  const [few, many] = isBlocks ? [a, b] : [b, a];
  const [down, across] = isBlocks ? [1, 1] : [b.nrows, b.ncols];
  for (let j = 0; j < few.ncols; j++) {
    for (let i = 0; i < few.nrows; i++) {
      const corner = isBlocks ? positionOf(out, i * b.nrows, j * b.ncols) : positionOf(out, i, j);
      const target = windowOn(out, corner, many.nrows, many.ncols, down * out.rowStep, across * out.colStep);
      combine('mul', target, many, windowOn(few, positionOf(few, i, j), 1, 1, 0, 0));
    }
  }
  return out;
}

function kroneckerPacked(a: Dense, b: Dense): number[] {
  const x = packedOf(a);
  const y = packedOf(b);
  const z = plainData(x.length * y.length);
  const { nrows: m } = a;
  const { nrows: n } = b;
  for (let left = 0, r = 0; left < x.length; left += m) {
    for (let right = 0; right < y.length; right += n) {
      for (let p = left; p < left + m; p++) {
        const factor = x[p];
        for (let q = right; q < right + n; q++) z[r++] = factor * y[q];
      }
    }
  }
  return z;
}
