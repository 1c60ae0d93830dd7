// Residuals as accurate as if they were computed in twice the precision and then rounded (Ogita, Rump and Oishi).
import { heap } from '../arena.js';
import { type Block, reserveBlock } from '../block.js';

/** 2²⁷ + 1, which splits a double into halves whose products are exact (Veltkamp). It overflows above 2⁹⁹⁶. */
const SPLITTER = 134217729;

/** A sum, and beside it the rounding errors of the additions and products that made it. */
class CompensatedSum {
  sum = 0;
  error = 0;

  add(term: number): void {
    const sum = this.sum + term;
    const taken = sum - this.sum;
    this.error += this.sum - (sum - taken) + (term - taken);
    this.sum = sum;
  }

  /** Adds ±Σ pₖ·qₖ over two runs of the arena. */
  addDot(sign: number, count: number, p: number, pStep: number, q: number, qStep: number): void {
    const data = heap;
    for (; count > 0; count--, p += pStep, q += qStep) {
      const x = sign * data[p];
      const y = data[q];
      const xHigh = SPLITTER * x - (SPLITTER * x - x);
      const yHigh = SPLITTER * y - (SPLITTER * y - y);
      const xLow = x - xHigh;
      const yLow = y - yHigh;
      this.error += xHigh * yHigh - x * y + xHigh * yLow + xLow * yHigh + xLow * yLow;
      this.add(x * y);
    }
  }
}

/** b − r − A·x in a new block, for any view A and columns that are not conjugated. With no b or r, they are zero. */
export function compensatedResidual(a: Block, x: Block, b?: Block, r?: Block): Block {
  const { rows, cols, colStep, width, sign } = a;
  const result = reserveBlock(rows, 1, width);
  const total = new CompensatedSum();
  for (let i = 0; i < rows; i++) {
    const row = a.index(i, 0);
    for (let part = 0; part < width; part++) {
      total.sum = b ? heap[b.index(i, 0) + part] : 0;
      total.error = 0;
      if (r) total.add(-heap[r.index(i, 0) + part]);
      total.addDot(-1, cols, row, colStep, x.at + part, x.rowStep);
      if (width === 2) total.addDot(part ? -sign : sign, cols, row + 1, colStep, x.at + 1 - part, x.rowStep);
      heap[result.index(i, 0) + part] = total.sum + total.error;
    }
  }
  return result;
}
