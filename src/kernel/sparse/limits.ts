// How large a sparse matrix and its factors may be. Each limit is tested before the memory is taken.

const MAX_SIZE = 67_108_864;
const MAX_ENTRIES = 268_435_456;

export function requireSizeWithinLimit(op: string, nrows: number, ncols: number): void {
  if (Math.max(nrows, ncols) > MAX_SIZE)
    throw new RangeError(`${op}: ${nrows}×${ncols} has more than 2^26 rows or columns`);
}

export function requireEntriesWithinLimit(op: string, count: number): void {
  if (count > MAX_ENTRIES) throw new RangeError(`${op}: the matrix would store more than 2^28 entries`);
}

export function requireFillWithinLimit(op: string, count: number): void {
  if (count > MAX_ENTRIES) throw new RangeError(`${op}: the factorization would fill in more than 2^28 entries`);
}
