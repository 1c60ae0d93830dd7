import type { MatrixProducts } from '../../types/matrix/products.js';
import { ShapeError } from '../errors.js';
import { operand, promote, shapeText } from './checks.js';
import { copyOf } from './copying.js';
import { allocate, type Dense, partOf, windowOn } from './dense.js';
import type { Implementation, Wild } from './erasure.js';
import { multiply, multiplyInto } from './multiply.js';

export const products: Implementation<MatrixProducts<Wild, Wild, Wild>> = {
  mul(rhs: Dense): Dense {
    const dtype = promote('mul', this.dtype, operand('mul', rhs).dtype);
    if (this.ncols !== rhs.nrows) throw new ShapeError(`mul: cannot multiply ${shapeText(this)} by ${shapeText(rhs)}`);
    return multiply(this, rhs, dtype);
  },

  kronecker(rhs: Dense): Dense {
    const dtype = promote('kronecker', this.dtype, operand('kronecker', rhs).dtype);
    const out = allocate(dtype, this.nrows * rhs.nrows, this.ncols * rhs.ncols);
    const [a, b] = [copyOf(this, dtype), copyOf(rhs, dtype)];
    // Each column of the result, folded, is the outer product of a column of B and a column of A.
    for (let j = 0; j < out.ncols; j++) {
      const row = windowOn(a, Math.floor(j / b.ncols) * a.colStep, 1, a.nrows, a.colStep, a.rowStep);
      const folded = windowOn(out, j * out.colStep, b.nrows, a.nrows, out.rowStep, b.colStep);
      multiplyInto(partOf(b, 0, j % b.ncols, b.nrows, 1), row, folded);
    }
    return out;
  },
};
