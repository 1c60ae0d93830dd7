import { largestPart, swapColumns } from '../../blas/entries.js';
import type { Block } from '../../machine/block.js';
import { takePivot, type Units } from '../../scaling/pivots.js';
import { eliminate, largestRow } from './factor.js';
import type { Exchanges } from './pivoted.js';

/** The place of the largest part in the rows and columns from k on. */
function largestPlace(a: Block, k: number): [number, number] {
  let column = k;
  for (let j = k, largest = 0; j < a.cols; j++) {
    const size = largestPart(a.column(j, k));
    if (size > largest) {
      largest = size;
      column = j;
    }
  }
  return [largestRow(a, column, k), column];
}

/** P·A·Q = L·U in place, stored as by `factorLu`. Each pivot is the largest of all that is left of A, in `units` if given. */
export function factorFullPivLu(a: Block, units?: Units): Exchanges {
  const swaps: number[] = [];
  const colSwaps: number[] = [];
  for (let k = 0; k < Math.min(a.rows, a.cols); k++) {
    [swaps[k], colSwaps[k]] = units ? takePivot(a, k, a.cols, units) : largestPlace(a, k);
    swapColumns(a, k, colSwaps[k]);
    eliminate(a, 0, k, swaps);
  }
  return { swaps, colSwaps };
}
