import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixSolving } from '../../types/matrix/solving.js';
import { checkRightSide, requireMutable, requireSquare } from '../checks/constraints.js';
import { requireFloating } from '../checks/mixing.js';
import { Complex } from '../complex/index.js';
import { quickInverse } from '../operations/cofactors.js';
import { determinantOf, inverseOf, inverseOrPivot, solutionOf } from '../operations/inverses.js';
import { copyInto } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import type { Implementation, Wild } from '../storage/erasure.js';

function checked(op: string, a: Dense): Dense {
  requireFloating(op, a);
  requireSquare(op, a);
  return a;
}

function tryInverse(op: string, a: Dense): Dense | undefined {
  const result = quickInverse(a) ?? inverseOrPivot(op, checked(op, a));
  return typeof result === 'number' ? undefined : result;
}

export const solving: Implementation<MatrixSolving<Wild, Wild, Wild>> = {
  solve(b: Dense): Dense {
    const { dtype, nrows, ncols, tag } = this.layout;
    const fits = tag > 0 && nrows === ncols && b?.tag > 0 && b.dtype === dtype && b.nrows === nrows;
    return solutionOf('solve', this, b, fits ? dtype : checkRightSide('solve', checked('solve', this), b));
  },

  inverse(): Dense {
    return quickInverse(this) ?? inverseOf('inverse', checked('inverse', this));
  },

  tryInverse(): Dense | undefined {
    return tryInverse('tryInverse', this);
  },

  tryInverseMut(): boolean {
    requireMutable('tryInverseMut', checked('tryInverseMut', this));
    const inverse = tryInverse('tryInverseMut', this);
    if (inverse) copyInto(inverse, this);
    return inverse !== undefined;
  },

  isInvertible(): boolean {
    return tryInverse('isInvertible', this) !== undefined;
  },

  determinant(): Scalar<DType> {
    const { re, im } = determinantOf(checked('determinant', this));
    return widthOf(this.dtype) === 2 ? new Complex(re, im) : re;
  },
};
