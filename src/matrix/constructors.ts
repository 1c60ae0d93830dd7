import type { DType } from '../../types/dtype.js';
import type { MatrixFactories } from '../../types/matrix/constructors.js';
import { allocateChecked } from './checks.js';
import { type Dense, isDense, positionOf } from './dense.js';
import { checkEntry, type Entry, writeEntry } from './entry.js';
import type { ErasedEach } from './erasure.js';

/** Fills a new matrix from a function, down each column in turn. */
export function tabulate(op: string, out: Dense, f: (i: number, j: number) => unknown): Dense {
  for (let j = 0; j < out.ncols; j++) {
    for (let i = 0; i < out.nrows; i++) writeEntry(out, positionOf(out, i, j), checkEntry(op, out.dtype, f(i, j)));
  }
  return out;
}

export const factories: ErasedEach<MatrixFactories> = {
  zeros(nrows: number, ncols: number, dtype?: DType): Dense {
    return allocateChecked('zeros', nrows, ncols, dtype);
  },

  identity(nrows: number, second?: number | DType, dtype?: DType): Dense {
    const out =
      typeof second === 'number'
        ? allocateChecked('identity', nrows, second, dtype)
        : allocateChecked('identity', nrows, nrows, second);
    for (let k = Math.min(out.nrows, out.ncols) - 1; k >= 0; k--) out.data[positionOf(out, k, k)] = 1;
    return out;
  },

  fromFn(nrows: number, ncols: number, f: (i: number, j: number) => Entry, dtype?: DType): Dense {
    return tabulate('fromFn', allocateChecked('fromFn', nrows, ncols, dtype), f);
  },

  isMatrix: isDense,
};
