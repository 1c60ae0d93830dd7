// The unchecked matrix product. The shapes and the type alone choose the method, so storage never changes the bits.
import type { DType } from '../../types/dtype.js';
import { product } from '../kernel/blas/product/product.js';
import { withScratch } from '../kernel/machine/arena.js';
import type { Width } from '../kernel/machine/block.js';
import { allocate } from '../storage/allocation.js';
import { copyInto } from '../storage/copying.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { isSingle, widthOf } from '../storage/dtype.js';
import { PLAIN_LIMIT } from '../storage/layout.js';
import { load, store } from '../storage/transfer.js';
import { multiplyLarge } from './large-products.js';
import { isLargeMatrixVector, multiplyVector } from './matrix-vector.js';
import { isSmallComplexProduct, multiplySmallComplex } from './small-complex-products.js';
import { isSmallProduct, multiplySmall, multiplySmallInto } from './small-products.js';

/** Whether both factors and the product are small enough for plain arrays, which hold doubles whatever the type. */
function isPlainProduct({ nrows, ncols: depth }: Dense, { ncols }: Dense, width: Width): boolean {
  return width * Math.max(nrows * depth, depth * ncols, nrows * ncols) <= PLAIN_LIMIT;
}

/** A·B as a new matrix of the given type. */
export function multiply(a: Dense, b: Dense, dtype: DType): Dense {
  const width = widthOf(dtype);
  if (dtype !== 'i32') {
    if (width === 1 && isSmallProduct(a.nrows, a.ncols, b.ncols)) return multiplySmall(a, b);
    if (width === 2 && isSmallComplexProduct(a, b)) return multiplySmallComplex(a, b, dtype);
    if (isPlainProduct(a, b, width)) return withScratch(() => store(product(load(a, width), load(b, width)), dtype));
  }
  return multiplyInto(a, b, allocate(dtype, a.nrows, b.ncols));
}

/** Writes A·B to an output of the product's own type that overlaps neither factor. */
export function multiplyInto(a: Dense, b: Dense, out: Dense): Dense {
  const width = widthOf(out.dtype);
  if (out.dtype === 'i32') return multiplyIntegers(a, b, out);
  if (width === 1 && isSmallProduct(a.nrows, a.ncols, b.ncols)) return multiplySmallInto(a, b, out);
  if (isPlainProduct(a, b, width)) return copyInto(multiply(a, b, out.dtype), out);
  if (out.dtype === 'f64' && isLargeMatrixVector(a, b)) return multiplyVector(a, b, out);
  const isThin = Math.min(a.nrows, a.ncols, b.ncols) <= 1;
  return multiplyLarge(a, b, out, isSingle(out.dtype) && !isThin ? 1 : 0);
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
