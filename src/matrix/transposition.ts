import type { MatrixTransposition } from '../../types/matrix/transposition.js';
import { conjugateInPlace, copyOf } from './copying.js';
import { type Dense, transposed } from './dense.js';
import type { Implementation, Wild } from './erasure.js';

export const transposition: Implementation<MatrixTransposition<Wild, Wild, Wild>> = {
  transpose(): Dense {
    return copyOf(transposed(this));
  },

  adjoint(): Dense {
    return conjugateInPlace(copyOf(transposed(this)));
  },
};
