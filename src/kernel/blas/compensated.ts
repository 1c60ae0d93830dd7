// Residuals as accurate as if they were computed in twice the precision and then rounded (Ogita, Rump and Oishi).
// A factor above 2⁹⁹⁶ gives NaN.
import { productError, sumError } from '../../complex/wide.js';
import { heap } from '../machine/arena.js';
import { type Block, reserveBlock } from '../machine/block.js';

/** b − r − A·x in a new block, for any view A and columns that are not conjugated. With no b or r, they are zero. */
export function compensatedResidual(a: Block, x: Block, b?: Block, r?: Block): Block {
  const { rows, cols, colStep, width } = a;
  const { rowStep } = x;
  const result = reserveBlock(rows, 1, width);
  for (let i = 0; i < rows; i++) {
    for (let part = 0; part < width; part++) {
      const first = b ? heap[b.index(i, 0) + part] : 0;
      const second = r ? -heap[r.index(i, 0) + part] : 0;
      let sum = first + second;
      let error = sumError(first, second);
      // Each part of a complex entry of A meets one part of x.
      for (let side = 0; side < width; side++) {
        const sign = side === 0 ? -1 : part === 0 ? a.sign : -a.sign;
        for (let k = 0, p = a.index(i, 0) + side, q = x.at + (part ^ side); k < cols; k++, p += colStep, q += rowStep) {
          const factor = sign * heap[p];
          const term = factor * heap[q];
          error += productError(factor, heap[q]) + sumError(sum, term);
          sum += term;
        }
      }
      heap[result.index(i, 0) + part] = sum + error;
    }
  }
  return result;
}
