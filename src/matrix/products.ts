import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixProducts } from '../../types/matrix/products.js';
import { ShapeError } from '../errors.js';
import {
  checkAlike,
  describe,
  operand,
  promote,
  requireFloating,
  requireOutput,
  requireSquare,
  shapeText,
} from '../checks/index.js';
import { adjointOf, copyInto, copyOf, mayOverlap } from '../storage/copying.js';
import { allocate, attached, type Dense, partOf, positionOf, transposed, windowOn } from '../storage/dense.js';
import { dot } from '../operations/dot.js';
import { identityLike } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { inverseOf } from '../operations/inverses.js';
import { multiply, multiplyInto } from '../operations/products.js';
import { blank, canUnroll, isPacked, multiplySmall } from '../operations/small.js';

/** Checks the right factor of A·B, and gives the type of the product. */
function checkFactor(op: string, a: Dense, b: Dense): DType {
  const dtype = promote(op, attached(a).dtype, operand(op, b).dtype);
  if (a.ncols !== b.nrows) throw cannotMultiply(op, a, b);
  return dtype;
}

function cannotMultiply(op: string, a: Dense, b: Dense): ShapeError {
  return new ShapeError(`${op}: cannot multiply ${shapeText(a)} by ${shapeText(b)}`);
}

function productTo(op: string, a: Dense, b: Dense, out: Dense): Dense {
  const dtype = checkFactor(op, a, b);
  requireOutput(op, out, dtype, a.nrows, b.ncols);
  if (out.dtype === dtype && !mayOverlap(a, out) && !mayOverlap(b, out)) return multiplyInto(a, b, out);
  return copyInto(multiply(a, b, dtype), out);
}

export const products: Implementation<MatrixProducts<Wild, Wild, Wild>> = {
  mul(rhs: Dense): Dense {
    if (canUnroll(this, rhs)) return multiplySmall(this, rhs, blank(this.dtype, this.nrows, rhs.ncols));
    return multiply(this, rhs, checkFactor('mul', this, rhs));
  },

  trMul(rhs: Dense): Dense {
    return multiply(transposed(this), rhs, checkFactor('trMul', transposed(this), rhs));
  },

  adMul(rhs: Dense): Dense {
    return multiply(adjointOf(this), rhs, checkFactor('adMul', transposed(this), rhs));
  },

  mulTo(rhs: Dense, out: Dense): Dense {
    if (canUnroll(this, rhs) && isPacked(out, this.dtype, this.nrows, rhs.ncols)) {
      // A is read before anything is written, but B a column at a time, so only B must not lie askew of the output.
      if (rhs === out || !mayOverlap(rhs, out)) return multiplySmall(this, rhs, out);
    }
    return productTo('mulTo', this, rhs, out);
  },

  trMulTo(rhs: Dense, out: Dense): Dense {
    return productTo('trMulTo', transposed(this), rhs, out);
  },

  adMulTo(rhs: Dense, out: Dense): Dense {
    return productTo('adMulTo', adjointOf(this), rhs, out);
  },

  kronecker(rhs: Dense): Dense {
    const dtype = promote('kronecker', this.dtype, operand('kronecker', rhs).dtype);
    const out = allocate(dtype, this.nrows * rhs.nrows, this.ncols * rhs.ncols);
    const [a, b] = [copyOf(this, dtype), copyOf(rhs, dtype)];
    // Each column of the result, folded, is the outer product of a column of B and a column of A.
    for (let j = 0; j < out.ncols && out.nrows > 0; j++) {
      const row = transposed(partOf(a, 0, Math.floor(j / b.ncols), a.nrows, 1));
      const folded = windowOn(out, positionOf(out, 0, j), b.nrows, a.nrows, out.rowStep, b.colStep);
      multiplyInto(partOf(b, 0, j % b.ncols, b.nrows, 1), row, folded);
    }
    return out;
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
    return dot(this, rhs, checkAlike('dot', this, rhs), 1);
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
