// Residuals as accurate as if they were computed in twice the precision and then rounded (Ogita, Rump and Oishi).
import { heap } from '../arena.js';
import { type Block, reserveBlock } from '../block.js';

/** 2²⁷ + 1, which splits a double into halves whose products are exact (Veltkamp). It overflows above 2⁹⁹⁶. */
const SPLITTER = 134217729;

/** What x + y lost when it was rounded to `sum` (Knuth). */
function sumError(x: number, y: number, sum: number): number {
  const taken = sum - x;
  return x - (sum - taken) + (y - taken);
}

/** What x·y lost when it was rounded to `product` (Dekker). */
function productError(x: number, y: number, product: number): number {
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const yHigh = SPLITTER * y - (SPLITTER * y - y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  return xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
}

/** b − r − A·x in a new block, for any view A and columns that are not conjugated. With no b or r, they are zero. */
export function compensatedResidual(a: Block, x: Block, b?: Block, r?: Block): Block {
  const { rows, cols, colStep, width } = a;
  const { rowStep } = x;
  const result = reserveBlock(rows, 1, width);
  const data = heap;
  for (let i = 0; i < rows; i++) {
    for (let part = 0; part < width; part++) {
      const first = b ? data[b.index(i, 0) + part] : 0;
      const second = r ? -data[r.index(i, 0) + part] : 0;
      let sum = first + second;
      let error = sumError(first, second, sum);
      // Each part of a complex entry of A meets one part of x.
      for (let side = 0; side < width; side++) {
        const sign = side === 0 ? -1 : part === 0 ? a.sign : -a.sign;
        for (let k = 0, p = a.index(i, 0) + side, q = x.at + (part ^ side); k < cols; k++, p += colStep, q += rowStep) {
          const factor = sign * data[p];
          const term = factor * data[q];
          const next = sum + term;
          error += productError(factor, data[q], term) + sumError(sum, term, next);
          sum = next;
        }
      }
      data[result.index(i, 0) + part] = sum + error;
    }
  }
  return result;
}
