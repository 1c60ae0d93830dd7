import type { MatrixTransposition } from '../../types/matrix/transposition.js';
import { checkTransposedSource, requireSquare } from '../checks/constraints.js';
import { requireFloating } from '../checks/mixing.js';
import { conjugateInPlace, copyOf, rounded, transposeOf } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { overwrite } from '../storage/overlap.js';

function transposeInto(op: string, m: Dense, out: Dense): Dense {
  return overwrite(checkTransposedSource(op, m, out), out);
}

function transposeInPlace(op: string, m: Dense): Dense {
  requireSquare(op, m);
  return transposeInto(op, m, m);
}

/** Replaces a new transpose or adjoint of `m` with the mean of the two. */
function averageWith(op: string, m: Dense, mirror: Dense): Dense {
  requireFloating(op, m);
  requireSquare(op, m);
  const { data: x } = copyOf(m);
  const { data: y } = mirror;
  for (let k = 0; k < y.length; k++) {
    // Halving first would round subnormal entries, so it is kept for sums that overflow.
    const sum = x[k] + y[k];
    y[k] = Number.isFinite(sum) ? sum / 2 : x[k] / 2 + y[k] / 2;
  }
  return rounded(mirror);
}

export const transposition: Implementation<MatrixTransposition<Wild, Wild, Wild>> = {
  transpose(): Dense {
    return transposeOf(this);
  },

  transposeMut(): void {
    transposeInPlace('transposeMut', this);
  },

  transposeTo(out: Dense): Dense {
    return transposeInto('transposeTo', this, out);
  },

  adjoint(): Dense {
    return conjugateInPlace(transposeOf(this));
  },

  adjointMut(): void {
    conjugateInPlace(transposeInPlace('adjointMut', this));
  },

  adjointTo(out: Dense): Dense {
    transposeInto('adjointTo', this, out);
    return out.dtype === this.dtype ? conjugateInPlace(out) : out;
  },

  symmetricPart(): Dense {
    return averageWith('symmetricPart', this, transposeOf(this));
  },

  hermitianPart(): Dense {
    return averageWith('hermitianPart', this, conjugateInPlace(transposeOf(this)));
  },
};
