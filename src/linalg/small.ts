import { type Dense, tagOf } from '../matrix/index.js';

/** Whether a matrix is real, not empty, and at most `size` each way. Its own tag is missing if an older copy made it. */
export function isRealUpTo({ dtype, nrows, ncols }: Dense, size: number): boolean {
  return nrows <= size && ncols <= size && tagOf(dtype, nrows, ncols) > 0;
}
