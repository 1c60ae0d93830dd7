import type { DType } from '../../types/dtype.js';
import type { MatrixParts } from '../../types/matrix/parts.js';
import { modulus } from '../complex/parts.js';
import { requireFloating, requireMutable } from '../checks/index.js';
import { conjugateInPlace, copyOf } from '../storage/copying.js';
import {
  allocateLike,
  attached,
  complexOf,
  componentOf,
  type Dense,
  positionOf,
  realOf,
  widthOf,
} from '../storage/dense.js';
import { imagAt } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';

/** A real number read off an entry. The taxicab size is |re| + |im|. */
export type Measure = 'real' | 'modulus' | 'taxicab' | 'angle';

export function measureAt(m: Dense, position: number, measure: Measure): number {
  const re = m.data[position];
  if (measure === 'real') return re;
  const im = imagAt(m, position);
  if (measure === 'angle') return Math.atan2(im, re);
  return measure === 'taxicab' || im === 0 ? Math.abs(re) + Math.abs(im) : modulus(re, im);
}

/** The measure of each entry, as a new real matrix. */
export function measured(m: Dense, measure: Measure, dtype: DType = realOf(m.dtype)): Dense {
  const out = allocateLike(attached(m), dtype);
  const { data } = out;
  for (let j = 0, k = 0; j < m.ncols; j++) {
    for (let i = 0, p = positionOf(m, 0, j); i < m.nrows; i++, p += m.rowStep) data[k++] = measureAt(m, p, measure);
  }
  return out;
}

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
