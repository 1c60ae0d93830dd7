import type { MatrixTriangular } from '../../types/matrix/triangular.js';
import { checkRightSide, requireMutable, requireSquare } from '../checks/constraints.js';
import { checkEntry } from '../checks/entries.js';
import { requireFloating, requireStorable } from '../checks/mixing.js';
import { singularAt } from '../checks/singular.js';
import { operand } from '../checks/values.js';
import { isSmallSystem, substitute } from '../kernel/blas/triangular/small.js';
import { solveTriangular } from '../kernel/blas/triangular/solve.js';
import { withScratch } from '../kernel/machine/arena.js';
import { copyInto } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { type Entry, writeEntry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { fromPacked, gathered, packedOf } from '../storage/packed.js';
import { load, store, windowOnBlock } from '../storage/transfer.js';

type Triangle = 'lower' | 'upper';
type Form = 'plain' | 'transpose' | 'adjoint';

/** Solves with one triangle of A, in the given form. A `diagonal` stands in for every diagonal entry. */
function solve(op: string, a: Dense, triangle: Triangle, form: Form, b: Dense, diagonal?: Entry): Dense {
  requireFloating(op, a);
  requireSquare(op, a);
  const dtype = checkRightSide(op, a, b);
  const isLower = (triangle === 'lower') === (form === 'plain');
  const { nrows: n, ncols } = b;
  if (isSmallSystem(widthOf(dtype), n, ncols)) {
    const t = diagonal === undefined ? packedOf(a) : gathered(a);
    for (let k = 0; k < n; k++) {
      if (diagonal !== undefined) t[k + k * n] = diagonal as number;
      if (t[k + k * n] === 0) throw singularAt(op, k);
    }
    const x = gathered(b);
    substitute(t, n, form === 'plain' ? 1 : n, form === 'plain' ? n : 1, isLower, false, x, ncols);
    return fromPacked(dtype, n, ncols, x);
  }
  return withScratch(() => {
    const t = load(a, widthOf(dtype));
    for (let k = 0; k < t.rows; k++) {
      if (diagonal !== undefined) writeEntry(windowOnBlock(t), t.index(k, k), diagonal);
      if (t.re(k, k) === 0 && t.im(k, k) === 0) throw singularAt(op, k);
    }
    const x = load(b, t.width);
    const formed = form === 'plain' ? t : form === 'adjoint' ? t.adjoint() : t.transpose();
    solveTriangular(formed, isLower ? 'lower' : 'upper', 'stored', x);
    return store(x, dtype);
  });
}

function solveInPlace(op: string, a: Dense, triangle: Triangle, form: Form, b: Dense, diagonal?: Entry): void {
  requireStorable(op, operand(op, b).dtype, a.dtype);
  requireMutable(op, b);
  copyInto(solve(op, a, triangle, form, b, diagonal), b);
}

export const triangular: Implementation<MatrixTriangular<Wild, Wild, Wild>> = {
  solveLowerTriangular(b: Dense): Dense {
    return solve('solveLowerTriangular', this, 'lower', 'plain', b);
  },

  solveLowerTriangularMut(b: Dense): void {
    solveInPlace('solveLowerTriangularMut', this, 'lower', 'plain', b);
  },

  solveLowerTriangularWithDiagMut(b: Dense, diag: Entry): void {
    const op = 'solveLowerTriangularWithDiagMut';
    solveInPlace(op, this, 'lower', 'plain', b, checkEntry(op, this.dtype, diag));
  },

  solveUpperTriangular(b: Dense): Dense {
    return solve('solveUpperTriangular', this, 'upper', 'plain', b);
  },

  solveUpperTriangularMut(b: Dense): void {
    solveInPlace('solveUpperTriangularMut', this, 'upper', 'plain', b);
  },

  trSolveLowerTriangular(b: Dense): Dense {
    return solve('trSolveLowerTriangular', this, 'lower', 'transpose', b);
  },

  trSolveLowerTriangularMut(b: Dense): void {
    solveInPlace('trSolveLowerTriangularMut', this, 'lower', 'transpose', b);
  },

  trSolveUpperTriangular(b: Dense): Dense {
    return solve('trSolveUpperTriangular', this, 'upper', 'transpose', b);
  },

  trSolveUpperTriangularMut(b: Dense): void {
    solveInPlace('trSolveUpperTriangularMut', this, 'upper', 'transpose', b);
  },

  adSolveLowerTriangular(b: Dense): Dense {
    return solve('adSolveLowerTriangular', this, 'lower', 'adjoint', b);
  },

  adSolveLowerTriangularMut(b: Dense): void {
    solveInPlace('adSolveLowerTriangularMut', this, 'lower', 'adjoint', b);
  },

  adSolveUpperTriangular(b: Dense): Dense {
    return solve('adSolveUpperTriangular', this, 'upper', 'adjoint', b);
  },

  adSolveUpperTriangularMut(b: Dense): void {
    solveInPlace('adSolveUpperTriangularMut', this, 'upper', 'adjoint', b);
  },
};
