import { largestPart, swapColumns } from '../blas/entries.js';
import type { Block } from '../block.js';
import { eliminate } from './factor.js';
import type { Exchanges } from './pivoted.js';

/** P·A·Q = L·U in place, stored as by `factorLu`. Each pivot holds the largest part in all that is left of A. */
export function factorFullPivLu(a: Block): Exchanges {
  const swaps: number[] = [];
  const colSwaps: number[] = [];
  for (let k = 0; k < Math.min(a.rows, a.cols); k++) {
    colSwaps[k] = k;
    for (let j = k, largest = 0; j < a.cols; j++) {
      const size = largestPart(a.column(j, k));
      if (size > largest) {
        largest = size;
        colSwaps[k] = j;
      }
    }
    swapColumns(a, k, colSwaps[k]);
    eliminate(a, 0, k, swaps);
  }
  return { swaps, colSwaps };
}
