// P·A·Q = L·U by Gaussian elimination with complete pivoting. LAPACK's dgetc2 does the same job.
import { largestPart, swapColumns } from '../../blas/entries.js';
import type { Block } from '../../machine/block.js';
import { pivotSearch } from '../../scaling/pivots.js';
import type { Scaling } from '../../scaling/scaling.js';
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

/** Stores the factors as `factorLu` does. Each pivot is the largest of all that is left of A, after any `scaling`. */
export function factorFullPivLu(a: Block, scaling?: Scaling): Exchanges {
  const search = scaling && pivotSearch(a, scaling);
  const swaps: number[] = [];
  const colSwaps: number[] = [];
  for (let k = 0; k < Math.min(a.rows, a.cols); k++) {
    [swaps[k], colSwaps[k]] = search ? search(k, a.cols) : largestPlace(a, k);
    swapColumns(a, k, colSwaps[k]);
    eliminate(a, 0, k, swaps);
  }
  return { swaps, colSwaps };
}
