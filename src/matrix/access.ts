import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixAccess } from '../../types/matrix/access.js';
import { checkIndex, requireMutable } from './checks.js';
import { type Dense, positionOf } from './dense.js';
import { checkEntry, type Entry, readEntry, writeEntry } from './entry.js';
import type { Implementation, Wild } from './erasure.js';

function locate(op: string, m: Dense, i: number, j: number): number {
  return positionOf(m, checkIndex(op, i, m.nrows), checkIndex(op, j, m.ncols));
}

export const access: Implementation<MatrixAccess<Wild, Wild, Wild>> = {
  get(i: number, j: number): Scalar<DType> {
    return readEntry(this, locate('get', this, i, j));
  },

  set(i: number, j: number, value: Entry): void {
    requireMutable('set', this);
    writeEntry(this, locate('set', this, i, j), checkEntry('set', this.dtype, value));
  },
};
