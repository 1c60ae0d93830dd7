import type { MatrixParts } from '../../types/matrix/parts.js';
import { requireMutable } from '../checks/constraints.js';
import { requireFloating } from '../checks/mixing.js';
import { measured } from '../operations/measures.js';
import { allocateLike } from '../storage/allocation.js';
import { conjugateInPlace, copyOf } from '../storage/copying.js';
import { attached, type Dense } from '../storage/dense.js';
import { complexOf, widthOf } from '../storage/dtype.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { componentOf } from '../storage/windows.js';

export const parts: Implementation<MatrixParts<Wild, Wild, Wild>> = {
  real(): Dense {
    return copyOf(componentOf(this, 0));
  },

  imag(): Dense {
    return widthOf(this.dtype) === 2 ? copyOf(componentOf(this, 1)) : allocateLike(attached(this));
  },

  abs(): Dense {
    return measured(this, 'modulus');
  },

  arg(): Dense {
    requireFloating('arg', this);
    return measured(this, 'angle');
  },

  conjugate(): Dense {
    return conjugateInPlace(copyOf(this));
  },

  conjugateMut(): void {
    requireMutable('conjugateMut', this);
    conjugateInPlace(this);
  },

  toComplex(): Dense {
    requireFloating('toComplex', this);
    return copyOf(this, complexOf(this.dtype));
  },
};
