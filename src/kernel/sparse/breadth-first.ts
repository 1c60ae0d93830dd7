import type { Pattern } from './compressed.js';

/**
 * Renumbers a symmetric pattern in the order of a breadth-first search, and gives the old number of each unknown. Neighbours
 * are then near each other in memory, whatever order the caller had. The rows of a column are left unsorted.
 */
export function renumberByBreadth({ ncols: n, starts, rows }: Pattern): { pattern: Pattern; origins: Int32Array } {
  const pattern = { nrows: n, ncols: n, starts: new Int32Array(n + 1), rows: new Int32Array(rows.length) };
  const origins = new Int32Array(n);
  const numbers = new Int32Array(n).fill(-1);
  for (let k = 0, found = 0, count = 0, seed = 0; k < n; pattern.starts[++k] = count) {
    if (k === found) {
      while (numbers[seed] >= 0) seed++;
      origins[(numbers[seed] = found++)] = seed;
    }
    for (let p = starts[origins[k]], end = starts[origins[k] + 1]; p < end; p++) {
      if (numbers[rows[p]] < 0) origins[(numbers[rows[p]] = found++)] = rows[p];
      pattern.rows[count++] = numbers[rows[p]];
    }
  }
  return { pattern, origins };
}
