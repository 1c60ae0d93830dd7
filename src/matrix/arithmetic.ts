import type { MatrixArithmetic } from '../../types/matrix/arithmetic.js';
import { checkAlike } from './checks.js';
import { copyOf } from './copying.js';
import { type Dense, positionOf, widthOf } from './dense.js';
import type { Implementation, Wild } from './erasure.js';

function addSigned(op: string, a: Dense, b: Dense, sign: number): Dense {
  const out = copyOf(a, checkAlike(op, a, b));
  const width = widthOf(b.dtype);
  for (let j = 0; j < a.ncols; j++) {
    for (let i = 0; i < a.nrows; i++) {
      for (let part = 0; part < width; part++) {
        out.data[positionOf(out, i, j) + part] += sign * b.data[positionOf(b, i, j) + part];
      }
    }
  }
  return out;
}

export const arithmetic: Implementation<MatrixArithmetic<Wild, Wild, Wild>> = {
  add(rhs: Dense): Dense {
    return addSigned('add', this, rhs, 1);
  },

  sub(rhs: Dense): Dense {
    return addSigned('sub', this, rhs, -1);
  },
};
