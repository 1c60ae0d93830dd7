// The unchecked sum of the products of matching entries. The shape alone fixes the order, so storage never changes the bits.
import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import { type Dense, positionOf, transposed, widthOf } from '../storage/dense.js';

/** Σ aᵢⱼ·bᵢⱼ as a scalar of the given type. A sign of −1 conjugates A. */
export function dot(a: Dense, b: Dense, dtype: DType, sign: number): Scalar<DType> {
  if (a.nrows === 1 && a.ncols > 1) return dot(transposed(a), transposed(b), dtype, sign);
  if (dtype === 'i32') return dotIntegers(a, b);
  const re = dotParts(a, 0, b, 0);
  if (widthOf(dtype) === 1) return re;
  return new Complex(re - sign * dotParts(a, 1, b, 1), dotParts(a, 0, b, 1) + sign * dotParts(a, 1, b, 0));
}

/** The dot product of one part of A and one of B, where 0 is the real part and 1 the imaginary. */
function dotParts(a: Dense, aPart: number, b: Dense, bPart: number): number {
  if (aPart === widthOf(a.dtype) || bPart === widthOf(b.dtype)) return 0;
  const { data: x, rowStep: xStep, nrows } = a;
  const { data: y, rowStep: yStep } = b;
  // With two sums, an addition need not wait for the one before it.
  let even = 0;
  let odd = 0;
  for (let j = 0; j < a.ncols; j++) {
    let p = positionOf(a, 0, j) + aPart;
    let q = positionOf(b, 0, j) + bPart;
    for (let i = 1; i < nrows; i += 2, p += 2 * xStep, q += 2 * yStep) {
      even += x[p] * y[q];
      odd += x[p + xStep] * y[q + yStep];
    }
    if (nrows & 1) even += x[p] * y[q];
  }
  return even + odd;
}

function dotIntegers(a: Dense, b: Dense): number {
  let sum = 0;
  for (let j = 0; j < a.ncols; j++) {
    for (let i = 0; i < a.nrows; i++) {
      sum = (sum + Math.imul(a.data[positionOf(a, i, j)], b.data[positionOf(b, i, j)])) | 0;
    }
  }
  return sum;
}
