// The unchecked sum of the products of matching entries. The shape alone fixes the order, so storage never changes the bits.
import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import { loopsFor } from '../kernel/loops/index.js';
import { reductions } from '../kernel/loops/reductions.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { packedOf } from '../storage/packed.js';
import { evenlySpaced, runStep } from './summation.js';

/** Σ aᵢⱼ·bᵢⱼ for small real matrices. */
export function dotSmall(a: Dense, b: Dense): number {
  const x = packedOf(a);
  return reductions.dot(x, 0, 1, x.length, packedOf(b), 0, 1);
}

/** Σ aᵢⱼ·bᵢⱼ as a scalar of the given type. A sign of −1 conjugates A. */
export function dot(first: Dense, second: Dense, dtype: DType, sign: number): Scalar<DType> {
  if (dtype === 'i32') return dotIntegers(first, second);
  const a = evenlySpaced(first);
  const b = evenlySpaced(second);
  const re = dotParts(a, 0, b, 0);
  if (widthOf(dtype) === 1) return re;
  return new Complex(re - sign * dotParts(a, 1, b, 1), dotParts(a, 0, b, 1) + sign * dotParts(a, 1, b, 0));
}

/** The dot product of one part of A and one of B, where 0 is the real part and 1 the imaginary. */
function dotParts(a: Dense, aPart: number, b: Dense, bPart: number): number {
  if (aPart === widthOf(a.dtype) || bPart === widthOf(b.dtype)) return 0;
  const { dot } = loopsFor(a.data, b.data).reductions;
  return dot(a.data, a.offset + aPart, runStep(a), a.nrows * a.ncols, b.data, b.offset + bPart, runStep(b));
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
