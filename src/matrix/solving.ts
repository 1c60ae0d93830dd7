import type { DType } from '../../types/dtype.js';
import type { MatrixSolving } from '../../types/matrix/solving.js';
import { SingularMatrixError } from '../errors.js';
import { withScratch } from '../kernel/arena.js';
import { type Block, identity } from '../kernel/block.js';
import { factorLu } from '../kernel/lu/factor.js';
import { negligiblePivot, solveLu } from '../kernel/lu/solve.js';
import { checkRightSide, requireFloating, requireSquare } from './checks.js';
import { type Dense, epsilonOf, widthOf } from './dense.js';
import type { Implementation, Wild } from './erasure.js';
import { load, loadFinite, store } from './transfer.js';

function solveSystem(op: string, a: Dense, dtype: DType, rightSide: () => Block): Dense {
  return withScratch(() => {
    const lu = loadFinite(op, a, widthOf(dtype));
    const swaps = factorLu(lu);
    const pivot = negligiblePivot(lu, epsilonOf(dtype));
    if (pivot >= 0) throw new SingularMatrixError(`${op}: the matrix is singular at pivot ${pivot}`, pivot);
    const x = rightSide();
    solveLu(lu, swaps, x);
    return store(x, dtype);
  });
}

export const solving: Implementation<MatrixSolving<Wild, Wild, Wild>> = {
  solve(b: Dense): Dense {
    requireFloating('solve', this);
    requireSquare('solve', this);
    const dtype = checkRightSide('solve', this, b);
    return solveSystem('solve', this, dtype, () => load(b, widthOf(dtype)));
  },

  inverse(): Dense {
    requireFloating('inverse', this);
    requireSquare('inverse', this);
    return solveSystem('inverse', this, this.dtype, () => identity(this.nrows, this.nrows, widthOf(this.dtype)));
  },
};
