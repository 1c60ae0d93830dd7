// Solutions and the inverse from A = L·Lᴴ. LAPACK's dpotrs and dpotri do the same jobs.
import { mirrorLowerTriangle, norm } from '../../blas/entries.js';
import { product } from '../../blas/product/product.js';
import { timesSizes } from '../../blas/sizes.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { type Block, identity } from '../../machine/block.js';
import { EPSILON, exponentOf } from '../../machine/float.js';
import { largestOf, listOf } from '../../machine/list.js';
import { solveScaled } from '../../scaling/range.js';
import { type Exponents, rescale } from '../../scaling/scaling.js';
import { hasCorrectDigit } from '../invertible.js';

/** A diagonal entry below 2 to this power is lifted. */
const DIAGONAL_FLOOR = -64;

/** The exponent for the row and the column of a diagonal entry of this magnitude. */
export function liftFor(magnitude: number): number {
  return magnitude < DIAGONAL_FLOOR ? -magnitude >> 1 : 0;
}

/**
 * A ← D·A·D, for the powers of two D that bring a tiny diagonal near 1, so that no product underflows while it matters.
 * The factor becomes D·L. Nothing need be scaled down, since the diagonal bounds every sum.
 */
export function liftDiagonal(a: Block): Exponents {
  const exponents = listOf(a.rows, (k) => liftFor(exponentOf(a.re(k, k))));
  rescale(a, exponents, exponents);
  return exponents;
}

/** B ← A⁻¹·B, from the factor of the lifted A. */
export function solveCholesky(l: Block, exponents: Exponents, b: Block): void {
  solveScaled({ rows: exponents, columns: exponents }, b, () => {
    solveTriangular(l, 'lower', 'stored', b);
    solveTriangular(l.adjoint(), 'upper', 'stored', b);
  });
}

/** The square roots of the diagonal of L·Lᴴ. */
export function rowNorms(l: Block): number[] {
  return listOf(l.rows, (i) => norm(l.part(i, 0, 1, i + 1)));
}

/**
 * A⁻¹ from the factor of the lifted A, or undefined if it would have no correct digit. Its relative error is at most about
 * eps·‖ |A⁻¹|·|L|·|Lᴴ| ‖∞ in the units that give A a diagonal of ones, which are nearly the best (van der Sluis).
 */
export function invertCholesky(l: Block, exponents: Exponents, epsilon: number): Block | undefined {
  const x = identity(l.rows, l.rows, l.width);
  solveCholesky(l, [], x);
  mirrorLowerTriangle(x);
  const roots = rowNorms(l);
  const reciprocals = roots.map((root) => 1 / root);
  const sums = timesSizes(x, timesSizes(l, timesSizes(l.transpose(), reciprocals)));
  const condition = largestOf(l.rows, (k) => sums[k] * roots[k]);
  if (!(EPSILON * condition < 1)) return undefined;
  // In single precision only the entries of A were rounded so coarsely, and the bound overstates their effect.
  if (epsilon * condition >= 1 && !hasCorrectDigit(product(l, l.adjoint()), x, epsilon)) return undefined;
  rescale(x, exponents, exponents);
  return x;
}
