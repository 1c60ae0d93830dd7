import type { DType, Scalar, TypedArrayOf } from '../../types/dtype.js';
import type { MatrixConversion } from '../../types/matrix/conversion.js';
import { checkSize } from '../checks/bounds.js';
import { requireShape, requireVector } from '../checks/constraints.js';
import { checkDtype, requireNotComplex } from '../checks/mixing.js';
import { listOf } from '../kernel/machine/list.js';
import { runStep } from '../operations/summation.js';
import { copyOf } from '../storage/copying.js';
import { type Dense, pin } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { entryAt, readEntry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';

export const conversion: Implementation<MatrixConversion<Wild, Wild, Wild, Wild>> = {
  clone(): Dense {
    return copyOf(this);
  },

  cast(dtype: DType): Dense {
    const target = checkDtype('cast', dtype);
    if (widthOf(target) === 1) requireNotComplex('cast', this);
    return copyOf(this, target);
  },

  toArray(): Scalar<DType>[][] {
    return listOf(this.nrows, (i) => listOf(this.ncols, (j) => entryAt(this, i, j)));
  },

  toList(): Scalar<DType>[] {
    requireVector('toList', this);
    const step = runStep(this);
    return listOf(this.nrows * this.ncols, (k) => readEntry(this, this.offset + k * step));
  },

  asSlice(): TypedArrayOf<DType> {
    if (this.storage !== 'owned') throw new TypeError('asSlice: a view is not contiguous; use clone()');
    return pin(this);
  },

  toDynamic(): Dense {
    return this;
  },

  asShape(nrows: number, ncols: number): Dense {
    requireShape('asShape', this, checkSize('asShape', nrows), checkSize('asShape', ncols));
    return this;
  },

  hasShape(nrows: number, ncols: number): boolean {
    return this.nrows === nrows && this.ncols === ncols;
  },
};
