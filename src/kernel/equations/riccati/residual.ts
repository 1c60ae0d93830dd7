// The residual of a Riccati equation, in twice the precision. Near the edge of stability a Newton step magnifies it
// enormously, so the rounding of a plain residual would do X more harm than the step does good.
import { compensatedResidual } from '../../blas/compensated.js';
import { clone, copy } from '../../blas/entries.js';
import { addProduct } from '../../blas/product/product.js';
import { addMultiple } from '../../blas/sums.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import type { Riccati } from './equation.js';

/** A matrix as its rounded value and what the rounding left out. */
export interface Wide {
  readonly high: Block;
  readonly low: Block;
}

function widen(high: Block): Wide {
  return { high, low: zeros(high.rows, high.cols, high.width) };
}

function adjoint({ high, low }: Wide): Wide {
  return { high: high.adjoint(), low: low.adjoint() };
}

/** C − A·B. */
function lessProduct(c: Wide, a: Wide, b: Wide): Wide {
  const [high, low] = [clone(c.high), clone(c.low)];
  for (let j = 0; j < high.cols; j++) {
    // Leaving out the zeros at the ends of a column makes a product with the identity as cheap as a sum.
    let [from, to] = [0, b.high.rows];
    while (from < to && b.high.abs(from, j) === 0) from++;
    while (from < to && b.high.abs(to - 1, j) === 0) to--;
    const [left, x] = [a.high.part(0, from, high.rows, to - from), b.high.part(from, j, to - from, 1)];
    copy(compensatedResidual(left, x, c.high.column(j)), high.column(j));
    addMultiple(low.column(j), 1, compensatedResidual(left, x, c.high.column(j), high.column(j)));
  }
  addProduct(low, -1, a.high, b.low);
  addProduct(low, -1, a.low, b.high);
  return { high, low };
}

/** −A·B. */
function negatedProduct(a: Wide, b: Wide): Wide {
  return lessProduct(widen(zeros(a.high.rows, b.high.cols, b.high.width)), a, b);
}

/** The closed loop, F = A − B·K. */
export function closedLoop({ a, b }: Riccati, gain: Block): Wide {
  return lessProduct(widen(a), widen(b), widen(gain));
}

/**
 * W + Fᴴ·X + X·F, or in the discrete form W + Fᴴ·X·F − X, in a new block, where W = Q + Kᴴ·R·K − N·K − Kᴴ·Nᴴ.
 * Written so, it feels an error in K only to second order.
 */
export function residualOf({ q, r, cross, discrete }: Riccati, solution: Block, gain: Block, loop: Wide): Block {
  const [x, k, one] = [solution, gain, identity(q.rows, q.rows, q.width)].map(widen);
  const minusXF = negatedProduct(x, loop);
  let sum = lessProduct(widen(q), adjoint(k), negatedProduct(widen(r), k));
  if (cross) sum = lessProduct(lessProduct(sum, widen(cross), k), adjoint(k), widen(clone(cross.adjoint())));
  sum = lessProduct(sum, discrete ? x : minusXF, one);
  sum = discrete ? lessProduct(sum, adjoint(loop), minusXF) : lessProduct(sum, adjoint(minusXF), one);
  addMultiple(sum.high, 1, sum.low);
  return sum.high;
}
