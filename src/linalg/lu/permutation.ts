import type { DType } from '../../../types/dtype.js';
import { swapRows } from '../../kernel/direct/lu/factor.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { identity } from '../../kernel/machine/block.js';
import { type Dense, store } from '../../matrix/index.js';

/** The n×n matrix that makes these exchanges of rows. */
export function permutation(dtype: DType, n: number, swaps: readonly number[]): Dense {
  return withScratch(() => {
    const p = identity(n, n, 1);
    swapRows(p, swaps);
    return store(p, dtype);
  });
}
