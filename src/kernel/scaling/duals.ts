// Many scalings of the rows make each matched entry the largest of its column. This picks the most even of them.
import { largestOf, listOf } from '../machine/list.js';
import { type Sizes, sizesOf } from './matching.js';

/** Entry (i, k) is the least that row k must be raised above row i, directly or through others (Floyd and Warshall). */
function leastRises(sizes: Sizes, columnOf: readonly number[]): Sizes {
  const n = sizes.length;
  const rises = sizesOf(n, (i, k) =>
    i === k ? 0 : columnOf[k] < 0 ? -Infinity : sizes[i][columnOf[k]] - sizes[k][columnOf[k]],
  );
  rises.forEach((onward, via) => {
    for (const row of rises) {
      const first = row[via];
      if (first > -Infinity) for (let k = 0; k < n; k++) if (first + onward[k] > row[k]) row[k] = first + onward[k];
    }
  });
  return rises;
}

/**
 * What to add to the sizes of each row, given the heaviest matching. Rows that bound one another both ways form an
 * irreducible block, and take the mean of the extreme solutions: it keeps a symmetric matrix symmetric, and tiny entries
 * have no say in it. A block that is bounded one way only sits on its bound, so its coupling neither leads nor vanishes.
 */
export function rowLevels(sizes: Sizes, columnOf: readonly number[]): number[] {
  const n = sizes.length;
  const rises = leastRises(sizes, columnOf);
  const levels = listOf(n, () => 0);
  const floors = listOf(n, () => -Infinity);
  const ceilings = listOf(n, () => Infinity);
  // In this order, a row comes before those that it bounds from below.
  const bounded = rises.map((row) => row.reduce((count, rise) => count + +(rise > -Infinity), 0));
  let waiting = listOf(n, (k) => k).sort((i, k) => bounded[k] - bounded[i]);

  function placeBlockOf(row: number): void {
    const isInBlock = (k: number): boolean => rises[row][k] + rises[k][row] > -Infinity;
    const block = waiting.filter(isInBlock);
    waiting = waiting.filter((k) => !isInBlock(k));
    const means = block.map((k) => block.reduce((sum, i) => sum + rises[i][k] - rises[k][i], 0) / (2 * block.length));
    const lowest = largestOf(block.length, (b) => floors[block[b]] - means[b]);
    const highest = -largestOf(block.length, (b) => means[b] - ceilings[block[b]]);
    const offset = [lowest, highest].find(Number.isFinite) ?? 0;
    block.forEach((i, b) => {
      levels[i] = means[b] + offset;
      for (const k of waiting) {
        floors[k] = Math.max(floors[k], levels[i] + rises[i][k]);
        ceilings[k] = Math.min(ceilings[k], levels[i] - rises[k][i]);
      }
    });
  }

  // Going one way for as long as possible means that no block ever has both a floor and a ceiling.
  const hasBound = (k: number): boolean => floors[k] > -Infinity || ceilings[k] < Infinity;
  while (waiting.length > 0) {
    if (!waiting.some(hasBound)) placeBlockOf(waiting[0]);
    for (const k of waiting) if (floors[k] > -Infinity && waiting.includes(k)) placeBlockOf(k);
    for (const k of [...waiting].reverse()) if (ceilings[k] < Infinity && waiting.includes(k)) placeBlockOf(k);
  }
  return levels;
}
