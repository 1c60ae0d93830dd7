import { rescale, type Shifts, solveScaled } from '../blas/scaling.js';
import { solveTriangular } from '../blas/triangular.js';
import type { Block } from '../block.js';
import { exponentOf } from '../scalar.js';

/** A diagonal entry below 2 to this power is lifted. */
const DIAGONAL_FLOOR = -64;

/**
 * A ← D·A·D, for the powers of two D that bring a tiny diagonal near 1, so that no product underflows while it matters.
 * The factor becomes D·L. Nothing need be scaled down, since the diagonal bounds every sum.
 */
export function liftDiagonal(a: Block): Shifts {
  const shifts: number[] = [];
  for (let k = 0; k < a.rows; k++) {
    const exponent = exponentOf(a.re(k, k));
    shifts[k] = exponent < DIAGONAL_FLOOR ? -exponent >> 1 : 0;
  }
  rescale(a, shifts, shifts);
  return shifts;
}

/** B ← A⁻¹·B, from the factor of the lifted A. */
export function solveCholesky(l: Block, shifts: Shifts, b: Block): void {
  solveScaled({ rowShifts: shifts, colShifts: shifts }, b, () => {
    solveTriangular(l, 'lower', 'stored', b);
    solveTriangular(l.adjoint(), 'upper', 'stored', b);
  });
}
