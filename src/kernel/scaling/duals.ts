// Many scalings of the rows make each matched entry the largest of its column. They are the solutions of the dual of the
// matching problem: xₖ − xᵢ ≥ (size of entry (i, j)) − (size of entry (k, j)), where j is matched to row k.
// This picks the most even of them.
import { largestOf, listOf } from '../machine/list.js';
import { roughPower } from '../scalar/rough-log.js';
import { irreducibleBlocks } from './irreducible.js';
import type { Matching, Sizes } from './matching.js';
import { centreOf, raised } from './scaling.js';
import { STEPS, type Term } from './terms.js';

/** More sources give a more even solution, and each takes two searches of O(n²) operations. */
const SOURCES = 4;
/** A scaling that leaves more than this share of the squared norm is not worth the risk that it brings. */
const USEFUL_SHARE = 0.95;

/** The lengths of the shortest paths from a row of a block to the others, or from the others to it (Dijkstra). */
function shortestPaths(
  sizes: Sizes,
  matching: Matching,
  block: readonly number[],
  source: number,
  isOutward: boolean,
): number[] {
  const { columnOf, rowPrices, columnPrices } = matching;
  const distances = sizes.map((_, k) => (k === source ? 0 : Infinity));
  const open = [...block];
  for (let nearest = block.indexOf(source); open.length > 0;) {
    const [near] = open.splice(nearest, 1);
    nearest = 0;
    for (let k = 0; k < open.length; k++) {
      // The length of the edge from row i to the row matched to column j is the slack of entry (i, j) under the prices.
      const far = open[k];
      const i = isOutward ? near : far;
      const j = columnOf[isOutward ? far : near];
      distances[far] = Math.min(distances[far], distances[near] + rowPrices[i] + columnPrices[j] - sizes[i][j]);
      if (distances[far] < distances[open[nearest]]) nearest = k;
    }
  }
  return distances;
}

/**
 * A solution for the rows of one irreducible block. The prices give one, and the paths to and from a source give the two
 * extreme ones. Their mean keeps a symmetric matrix symmetric, and tiny entries have no say in it.
 */
export function blockDuals(sizes: Sizes, matching: Matching, block: readonly number[], sources: number): number[] {
  const count = Math.min(sources, block.length);
  const duals = block.map((i) => -matching.rowPrices[i]);
  for (let k = 0; k < count; k++) {
    const source = block[Math.floor(((k + 0.5) * block.length) / count)];
    const [outward, inward] = [true, false].map((way) => shortestPaths(sizes, matching, block, source, way));
    block.forEach((i, place) => (duals[place] += (inward[i] - outward[i]) / (2 * count)));
  }
  return raised(duals, -centreOf(duals));
}

/**
 * An offset for each block, where `rises[b][c]` is the least by which block c must be raised above block b. A block sits on
 * its bound, so its coupling to the others neither leads nor vanishes. The blocks come in triangular order.
 */
function offsetsOf(rises: readonly number[][]): number[] {
  const count = rises.length;
  // A bound may also come through other blocks.
  for (let via = 0; via < count; via++) {
    for (let b = 0; b < via; b++) {
      for (let c = via + 1; c < count; c++) rises[b][c] = Math.max(rises[b][c], rises[b][via] + rises[via][c]);
    }
  }
  const offsets = listOf(count, () => 0);
  const [floors, ceilings] = [listOf(count, () => -Infinity), listOf(count, () => Infinity)];
  const waiting = new Set(offsets.keys());
  function place(b: number, offset: number): void {
    offsets[b] = offset;
    waiting.delete(b);
    for (const c of waiting) {
      floors[c] = Math.max(floors[c], offset + rises[b][c]);
      ceilings[c] = Math.min(ceilings[c], offset - rises[c][b]);
    }
  }
  // Going one way for as long as possible means that no block ever has both a floor and a ceiling.
  while (waiting.size > 0) {
    const left = [...waiting];
    if (left.every((b) => floors[b] === -Infinity && ceilings[b] === Infinity)) place(left[0], 0);
    for (const b of waiting) if (floors[b] > -Infinity) place(b, floors[b]);
    for (const b of [...waiting].reverse()) if (ceilings[b] < Infinity) place(b, ceilings[b]);
  }
  return offsets;
}

/** What to add to the sizes of each row. */
export function evenDuals({ sizes, matching }: Term): number[] {
  const { columnOf } = matching;
  const rise = (i: number, k: number): number =>
    columnOf[k] < 0 ? -Infinity : sizes[i][columnOf[k]] - sizes[k][columnOf[k]];
  const blocks = irreducibleBlocks(sizes.length, (i, k) => rise(i, k) > -Infinity);
  const duals = sizes.map(() => 0);
  for (const block of blocks)
    blockDuals(sizes, matching, block, SOURCES).forEach((dual, k) => (duals[block[k]] = dual));
  const riseBetween = (upper: number[], lower: number[]): number =>
    largestOf(upper.length, (i) =>
      largestOf(lower.length, (k) => rise(upper[i], lower[k]) + duals[upper[i]] - duals[lower[k]]),
    );
  const offsets = offsetsOf(
    blocks.map((upper, b) => blocks.map((lower, c) => (b < c ? riseBetween(upper, lower) : -Infinity))),
  );
  blocks.forEach((block, b) => block.forEach((i) => (duals[i] += offsets[b])));
  return duals;
}

/** Whether the duals lower the sum of the squares of the entries that are not matched, each beside the matched ones. */
export function lowersNorm({ sizes, matching: { columnOf } }: Term, duals: readonly number[]): boolean {
  const matched = columnOf.map((j, i) => sizes[i][j]);
  const square = (size: number): number => roughPower((2 * size) / STEPS);
  let [before, after] = [0, 0];
  sizes.forEach((row, i) => {
    for (let k = 0; k < row.length; k++) {
      if (k === i || row[columnOf[k]] === -Infinity) continue;
      before += square(row[columnOf[k]] - (matched[i] + matched[k]) / 2);
      after += square(row[columnOf[k]] + duals[i] - duals[k] - matched[k]);
    }
  });
  return !(after >= USEFUL_SHARE * before);
}
