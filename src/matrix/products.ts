import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixProducts } from '../../types/matrix/products.js';
import { checkAlike, checkFactor, requireOutput, requireSquare } from '../checks/constraints.js';
import { promote, requireFloating } from '../checks/mixing.js';
import { describe, operand, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { dot, dotSmall } from '../operations/dot.js';
import { inverseOf } from '../operations/inverses.js';
import { kronecker } from '../operations/kronecker.js';
import { shared } from '../kernel/machine/arena.js';
import { multiply, multiplyInto } from '../operations/products.js';
import {
  areSmallFactors,
  isMatrix4,
  multiplyMatrix4,
  multiplySmall,
  multiplySmallInto,
} from '../operations/small-products.js';
import { dot3, isVector3 } from '../operations/vector3.js';
import { plainData } from '../storage/allocation.js';
import { adjointOf, copyInto, copyOf } from '../storage/copying.js';
import { attached, Dense, isDense } from '../storage/dense.js';
import { identityLike } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { tagOf } from '../storage/layout.js';
import { Memory } from '../storage/memory.js';
import { mayOverlap } from '../storage/overlap.js';
import { areSmallAlike, type Packed } from '../storage/packed.js';
import { transposed } from '../storage/windows.js';
import { refuseForeignCall } from '../surplus.js';

function productTo(op: string, a: Dense, b: Dense, out: Dense): Dense {
  if (areSmallFactors(a, b) && out?.tag === tagOf(a.dtype, a.nrows, b.ncols) && out.storage !== 'view') {
    return multiplySmallInto(a, b, out);
  }
  const dtype = checkFactor(op, a, b);
  requireOutput(op, out, dtype, a.nrows, b.ncols);
  // A call on threads throws if a worker dies, so it does not write to the caller's matrix until it is done.
  if (out.dtype === dtype && !shared && !mayOverlap(a, out) && !mayOverlap(b, out)) return multiplyInto(a, b, out);
  return copyInto(multiply(a, b, dtype), out);
}

export const products: Implementation<MatrixProducts<Wild, Wild, Wild>> = {
  mul(rhs: Dense): Dense {
    if (arguments.length > 1) refuseForeignCall('mul', arguments, 1, isDense, 'mulTo(rhs, out)');
    if (isMatrix4(this) && isMatrix4(rhs))
      return multiplyMatrix4(this, rhs, new Dense(this.layout, new Memory(plainData(16), 'plain')) as Packed);
    return areSmallFactors(this, rhs) ? multiplySmall(this, rhs) : multiply(this, rhs, checkFactor('mul', this, rhs));
  },

  trMul(rhs: Dense): Dense {
    return multiply(transposed(this), rhs, checkFactor('trMul', transposed(this), rhs));
  },

  adMul(rhs: Dense): Dense {
    return multiply(adjointOf(this), rhs, checkFactor('adMul', transposed(this), rhs));
  },

  mulTr(rhs: Dense): Dense {
    const b = transposed(operand('mulTr', rhs));
    return multiply(this, b, checkFactor('mulTr', this, b));
  },

  mulTo(rhs: Dense, out: Dense): Dense {
    if (isMatrix4(this) && isMatrix4(rhs) && isMatrix4(out)) return multiplyMatrix4(this, rhs, out);
    return productTo('mulTo', this, rhs, out);
  },

  trMulTo(rhs: Dense, out: Dense): Dense {
    return productTo('trMulTo', transposed(this), rhs, out);
  },

  adMulTo(rhs: Dense, out: Dense): Dense {
    return productTo('adMulTo', adjointOf(this), rhs, out);
  },

  kronecker(rhs: Dense): Dense {
    return kronecker(this, rhs, promote('kronecker', attached(this).dtype, operand('kronecker', rhs).dtype));
  },

  pow(exponent: number): Dense {
    const { dtype } = this;
    requireSquare('pow', this);
    if (!Number.isSafeInteger(exponent))
      throw new RangeError(`pow: exponent ${describe(exponent)} is not a whole number`);
    if (exponent < 0) requireFloating('pow', this);
    let square = exponent < 0 ? inverseOf('pow', this) : copyOf(this);
    let power: Dense | undefined;
    for (let bits = Math.abs(exponent); bits > 0; bits = Math.floor(bits / 2)) {
      if (bits % 2 === 1) power = power ? multiply(power, square, dtype) : square;
      if (bits > 1) square = multiply(square, square, dtype);
    }
    return power ?? identityLike(this);
  },

  dot(rhs: Dense): Scalar<DType> {
    if (isVector3(this) && isVector3(rhs)) return dot3(this, rhs);
    return areSmallAlike(this, rhs) ? dotSmall(this, rhs) : dot(this, rhs, checkAlike('dot', this, rhs), 1);
  },

  dotc(rhs: Dense): Scalar<DType> {
    return dot(this, rhs, checkAlike('dotc', this, rhs), -1);
  },

  trDot(rhs: Dense): Scalar<DType> {
    const dtype = promote('trDot', attached(this).dtype, operand('trDot', rhs).dtype);
    if (this.ncols !== rhs.nrows || this.nrows !== rhs.ncols) {
      throw new ShapeError(`trDot: the transpose of ${shapeText(this)} and ${shapeText(rhs)} differ`);
    }
    return dot(transposed(this), rhs, dtype, 1);
  },
};
