import type { MatrixNorms } from '../../types/matrix/norms.js';
import { withScratch } from '../kernel/arena.js';
import { norm } from '../kernel/blas/entries.js';
import { divideEntries } from '../kernel/blas/triangular.js';
import { requireFloating } from './checks.js';
import type { Dense } from './dense.js';
import type { Implementation, Wild } from './erasure.js';
import { load, store } from './transfer.js';

export const norms: Implementation<MatrixNorms<Wild, Wild, Wild>> = {
  norm(): number {
    requireFloating('norm', this);
    return withScratch(() => norm(load(this)));
  },

  normalize(): Dense {
    requireFloating('normalize', this);
    return withScratch(() => {
      const block = load(this);
      divideEntries(block, norm(block), 0);
      return store(block, this.dtype);
    });
  },
};
