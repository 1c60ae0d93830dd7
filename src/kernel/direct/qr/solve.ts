// Least squares by QR. Scaling the columns of A scales those of R and leaves Q alone, so each is normalized first.
import { clearBelow, clone, scaleByPowerOfTwo } from '../../blas/entries.js';
import { applyReflectors } from '../../blas/householder/sequence.js';
import { scatterRows } from '../../blas/rearrange.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import type { Block } from '../../machine/block.js';
import { scaleRightSides } from '../../scaling/range.js';
import { type Exponents, negated, rescale } from '../../scaling/scaling.js';
import type { PivotedQr } from './pivoted.js';

/** Multiplies each column by 2 to the power given for it. */
export function restoreColumns(a: Block, exponents: Exponents): Block {
  exponents.forEach((exponent, j) => scaleByPowerOfTwo(a.column(j), exponent));
  return a;
}

/** A copy of the first rows of the upper triangle. */
export function upperTriangle(a: Block, rows: number = Math.min(a.rows, a.cols)): Block {
  const upper = clone(a.part(0, 0, rows));
  clearBelow(upper);
  return upper;
}

/**
 * The X that minimizes ‖A·X − B‖ for an A of full column rank, X = P·R⁻¹·(Qᴴ·B)₁, as in LAPACK's dgels. B is
 * overwritten. Column j of A was divided by 2^exponents[j] before it was factorized.
 */
export function solveQr(qr: Block, { taus, order }: PivotedQr, exponents: Exponents, b: Block): Block {
  const restoring = scaleRightSides(b, []);
  applyReflectors(qr, taus, 'adjoint', b);
  const y = b.part(0, 0, qr.cols);
  solveTriangular(qr.part(0, 0, qr.cols), 'upper', 'stored', y);
  const x = scatterRows(y, order);
  rescale(x, negated(exponents), restoring);
  return x;
}
