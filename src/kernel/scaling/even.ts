// Quick tests, each of O(n²) operations, which show that a costlier scaling has nothing to offer.
import { largestPart } from '../blas/entries.js';
import type { Block } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';

/** An entry within this factor of the largest is of ordinary size. */
export const ORDINARY = 32;
/** Rows whose sizes are within this factor count as being in one unit. */
export const EVEN_ROW_RATIO = 8;

/** Whether each column is of ordinary size in most rows of A or B, and in each of the two is so somewhere, or is zero. */
function hasEvenColumns(a: Block, aLeast: number, b: Block | undefined, bLeast: number): boolean {
  for (let j = 0; j < a.cols; j++) {
    let ordinary = 0;
    let aTop = 0;
    let bTop = 0;
    for (let i = 0; i < a.rows; i++) {
      const inA = sizeAt(a.index(i, j), a.width);
      const inB = b ? sizeAt(b.index(i, j), b.width) : 0;
      if (inA > aLeast || inB > bLeast) ordinary++;
      if (inA > aTop) aTop = inA;
      if (inB > bTop) bTop = inB;
    }
    if (2 * ordinary <= a.rows || (aTop > 0 && aTop <= aLeast) || (bTop > 0 && bTop <= bLeast)) return false;
  }
  return true;
}

/** Whether any two rows, and any two columns, meet in entries of ordinary size. No scaling can then gain much. */
export function isEven(a: Block, b?: Block): boolean {
  const aLeast = largestPart(a) / ORDINARY;
  const bLeast = b ? largestPart(b) / ORDINARY : 0;
  return hasEvenColumns(a, aLeast, b, bLeast) && hasEvenColumns(a.transpose(), aLeast, b?.transpose(), bLeast);
}

/** Whether every entry that is not zero is within a factor of the largest. */
export function isWithin(factor: number, a: Block): boolean {
  const least = largestPart(a) / factor;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) {
      const size = sizeAt(a.index(i, j), a.width);
      if (size > 0 && size < least) return false;
    }
  }
  return true;
}

/** A row and its column that differ by more than this factor may be in units of their own. */
const LOPSIDED_RATIO = 4;

/**
 * Whether some row is much larger or smaller than its column, leaving out the diagonal, which a similarity does not change.
 * The sums of their entries show that for the large ones, and the sums of the exponents of aᵢⱼ/aⱼᵢ for the small ones too.
 */
export function isLopsided(a: Block): boolean {
  const n = a.rows;
  const [rows, columns, tilts] = [0, 1, 2].map(() => listOf(n, () => 0));
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      const below = a.abs(i, j);
      const above = a.abs(j, i);
      rows[i] += below;
      columns[j] += below;
      rows[j] += above;
      columns[i] += above;
      const tilt = below > 0 && above > 0 ? exponentOf(below / above) + 0.5 : 0;
      tilts[i] += tilt;
      tilts[j] -= tilt;
    }
  }
  return rows.some(
    (row, k) => row > LOPSIDED_RATIO * columns[k] || columns[k] > LOPSIDED_RATIO * row || Math.abs(tilts[k]) > n,
  );
}

/** An error of eps·‖A‖ costs a diagonal entry this far below the largest three digits. */
const GRADED_RATIO = 1024;

/** Whether the diagonal entries that are not zero are far apart in size, which no similarity can change. */
export function isGraded(a: Block, ratio: number = GRADED_RATIO): boolean {
  const sizes = listOf(a.rows, (k) => a.abs(k, k));
  const least = largestOf(a.rows, (k) => sizes[k]) / ratio;
  return sizes.some((size) => size > 0 && size < least);
}
