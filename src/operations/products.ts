// The unchecked matrix product. The shapes and the type alone choose the method, so storage never changes the bits.
import type { DType } from '../../types/dtype.js';
import { reserve, singles, withScratch } from '../kernel/arena.js';
import { gemm } from '../kernel/blas/gemm.js';
import { product } from '../kernel/blas/product.js';
import { Block, paddedStep, type Width } from '../kernel/block.js';
import { allocate } from '../storage/allocation.js';
import { copyInto, copyOf, rounded } from '../storage/copying.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { isSingle, widthOf } from '../storage/dtype.js';
import { load, windowOnBlock } from '../storage/transfer.js';
import { isSmallProduct, multiplySmall, multiplySmallInto } from './small-products.js';

/** Up to this many complex multiplications, copying to the arena costs more than SIMD saves. */
const COMPLEX_LOOP_VOLUME = 108;

/** A·B as a new matrix of the given type. */
export function multiply(a: Dense, b: Dense, dtype: DType): Dense {
  if (widthOf(dtype) === 1 && dtype !== 'i32' && isSmallProduct(a.nrows, a.ncols, b.ncols)) return multiplySmall(a, b);
  return multiplyInto(a, b, allocate(dtype, a.nrows, b.ncols));
}

/** Writes A·B to an output of the product's own type that overlaps neither factor. */
export function multiplyInto(a: Dense, b: Dense, out: Dense): Dense {
  const width = widthOf(out.dtype);
  if (out.dtype === 'i32') return multiplyIntegers(a, b, out);
  if (width === 1 && isSmallProduct(a.nrows, a.ncols, b.ncols)) return multiplySmallInto(a, b, out);
  if (width === 2 && a.nrows * a.ncols * b.ncols <= COMPLEX_LOOP_VOLUME) {
    return rounded(multiplyComplexes(widened(a, out.dtype), widened(b, out.dtype), out));
  }
  return withScratch(() => {
    const isThin = Math.min(a.nrows, a.ncols, b.ncols) === 1;
    if (!isSingle(out.dtype) || isThin) return copyInto(windowOnBlock(product(load(a, width), load(b, width))), out);
    const c = reserveSingles(out, width);
    singles.fill(0, c.at, c.index(0, c.cols));
    gemm(c, 1, loadSingles(a, width), loadSingles(b, width), 1);
    return copyInto(windowOnBlock(c, singles), out);
  });
}

function widened(m: Dense, dtype: DType): Dense {
  return m.dtype === dtype ? m : copyOf(m, dtype);
}

function reserveSingles({ nrows, ncols }: Dense, width: Width): Block {
  const colStep = 2 * paddedStep(Math.ceil((nrows * width) / 2));
  return new Block(2 * reserve((colStep * ncols) / 2), nrows, ncols, width, colStep, width, 1);
}

function loadSingles(m: Dense, width: Width): Block {
  const block = reserveSingles(m, width);
  copyInto(m, windowOnBlock(block, singles));
  return block;
}

function multiplyComplexes(a: Dense, b: Dense, out: Dense): Dense {
  const { data: x, colStep, ncols: depth } = a;
  const { data: y, rowStep } = b;
  for (let j = 0; j < out.ncols; j++) {
    for (let i = 0; i < out.nrows; i++) {
      let re = 0;
      let im = 0;
      for (let k = 0, p = positionOf(a, i, 0), q = positionOf(b, 0, j); k < depth; k++, p += colStep, q += rowStep) {
        re += x[p] * y[q] - x[p + 1] * y[q + 1];
        im += x[p] * y[q + 1] + x[p + 1] * y[q];
      }
      out.data[positionOf(out, i, j)] = re;
      out.data[positionOf(out, i, j) + 1] = im;
    }
  }
  return out;
}

/** Wrapping sums do not depend on their order, so this one runs down columns. */
function multiplyIntegers(a: Dense, b: Dense, out: Dense): Dense {
  const { data: x, rowStep: aStep, nrows } = a;
  const { data: z, rowStep: outStep } = out;
  for (let j = 0; j < out.ncols; j++) {
    for (let i = 0; i < nrows; i++) z[positionOf(out, i, j)] = 0;
    for (let k = 0; k < a.ncols; k++) {
      const factor = b.data[positionOf(b, k, j)];
      for (let i = 0, p = positionOf(a, 0, k), q = positionOf(out, 0, j); i < nrows; i++, p += aStep, q += outStep) {
        z[q] += Math.imul(x[p], factor);
      }
    }
  }
  return out;
}
