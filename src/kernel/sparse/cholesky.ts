// A = L·Lᴴ by supernodes. Each front takes one step of block Cholesky:
//   F₁₁ = L₁₁·L₁₁ᴴ,   L₂₁ = F₂₁·L₁₁⁻ᴴ,   F₂₂ ← F₂₂ − L₂₁·L₂₁ᴴ.
import { addProduct } from '../blas/product/product.js';
import { solveTriangular, splitPoint } from '../blas/triangular/solve.js';
import { factorCholesky } from '../direct/cholesky/factor.js';
import { liftFor } from '../direct/cholesky/solve.js';
import type { Block } from '../machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../machine/float.js';
import { solveScaled } from '../scaling/range.js';
import type { Analysis } from './analysis.js';
import { type Compressed, inUnits } from './compressed.js';
import { factorByFronts, type Front } from './fronts.js';
import { diagonalModuli } from './hermitian.js';
import { singularColumn, type SparseSystem } from './verdict.js';

/** A triangle up to this size is updated as a square, since smaller products would be slower than the waste. */
const WHOLE_UPDATE = 32;

/** C ← C − L·Lᴴ in the lower triangle of C. Halving leaves nearly all the work to large products. */
function subtractGram(c: Block, l: Block): void {
  if (c.rows <= WHOLE_UPDATE) return addProduct(c, -1, l, l.adjoint());
  const half = splitPoint(c.rows);
  const [top, bottom] = [l.part(0, 0, half), l.part(half, 0)];
  subtractGram(c.part(0, 0, half, half), top);
  addProduct(c.part(half, 0, bottom.rows, half), -1, bottom, top.adjoint());
  subtractGram(c.part(half, half), bottom);
}

function eliminate({ block }: Front, summed: number): { pivots: number; brokeDown: boolean } {
  const l11 = block.part(0, 0, summed, summed);
  const l21 = block.part(summed, 0, block.rows - summed, summed);
  const failed = factorCholesky(l11);
  if (failed >= 0) return { pivots: failed, brokeDown: true };
  solveTriangular(l11.conjugate(), 'lower', 'stored', l21.transpose());
  subtractGram(block.part(summed, summed), l21);
  return { pivots: summed, brokeDown: false };
}

/** The system of a finite Hermitian matrix, or the column of the first pivot that is not positive. */
export function choleskySystem(op: string, matrix: Compressed, analysis: Analysis): SparseSystem | number {
  const diagonal = diagonalModuli(matrix);
  // A huge diagonal is lowered as a tiny one is lifted, so that the inverse stays in range too.
  const lifts = diagonal.map((size) => liftFor(exponentOf(size)) - liftFor(-exponentOf(size)));
  const scaling = lifts.some(Boolean) ? { rows: lifts, columns: lifts } : { rows: [], columns: [] };
  const a = inUnits(matrix, scaling);
  const factors = factorByFronts(op, a, analysis, { isHermitian: true, rowOrder: analysis.order, eliminate });
  if (typeof factors === 'number') return factors;
  return {
    solve: (b) => solveScaled(scaling, b, () => factors.solve(b)),
    singularColumn: (epsilon) =>
      singularColumn(a, factors, epsilon, (root, k) => (root * root) / timesPowerOfTwo(diagonal[k], 2 * lifts[k])),
    determinant() {
      const { re, exponent } = factors.pivotProduct();
      return { re: re * re, im: 0, exponent: 2 * lifts.reduce((total, lift) => total - lift, exponent) };
    },
  };
}
