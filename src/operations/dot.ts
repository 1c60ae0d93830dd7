// The unchecked sum of the products of matching entries. The shape alone fixes the order, so storage never changes the bits.
import type { DType, Scalar } from '../../types/dtype.js';
import { Complex } from '../complex/index.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import { plain as reductions } from '../kernel/generated/reductions.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { packedOf } from '../storage/packed.js';
import { componentOf } from '../storage/windows.js';
import { contiguousOf } from './summation.js';

/** Σ aᵢⱼ·bᵢⱼ for small real matrices. */
export function dotSmall(a: Dense, b: Dense): number {
  const x = packedOf(a);
  return reductions.dot(x, packedOf(b), x.length);
}

function dotReals(a: Dense, b: Dense): number {
  const x = contiguousOf(a);
  const y = contiguousOf(b);
  return loopsFor(x, y).reductions.dot(x, y, a.nrows * a.ncols);
}

/** Σ aᵢⱼ·bᵢⱼ as a scalar of the given type. A sign of −1 conjugates A. */
export function dot(a: Dense, b: Dense, dtype: DType, sign: number): Scalar<DType> {
  if (dtype === 'i32') return dotIntegers(a, b);
  if (widthOf(dtype) === 1) return dotReals(a, b);
  // A real operand meets each part in turn, which keeps ∞·0 out of the sum.
  if (widthOf(a.dtype) === 1) return new Complex(dotReals(a, componentOf(b, 0)), dotReals(a, componentOf(b, 1)));
  if (widthOf(b.dtype) === 1)
    return new Complex(dotReals(componentOf(a, 0), b), 0 + sign * dotReals(componentOf(a, 1), b));
  const x = contiguousOf(a);
  const y = contiguousOf(b);
  const { re, im } = loopsFor(x, y).reductions.complexDot(x, y, a.nrows * a.ncols, sign);
  return new Complex(re, im);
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
