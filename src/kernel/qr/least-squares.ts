import { clearBelow, clone, copy } from '../blas/entries.js';
import { negated, rescale, scaleRightSides, type Shifts } from '../blas/scaling.js';
import { solveTriangular } from '../blas/triangular.js';
import { type Block, identity, zeros } from '../block.js';
import { applyReflectors, GROUP_SIZE } from '../householder/sequence.js';
import { listOf } from '../list.js';
import { scatterRows } from '../rearrange.js';
import { EPSILON, exponentOf } from '../scalar.js';
import { factorQr } from './factor.js';
import { factorPivotedQr } from './pivoted.js';
import { equalizeColumns, independentColumns } from './rank.js';
import { normalizeColumns, solveQr, upperTriangle } from './solve.js';

/**
 * The shortest X among those that minimize ‖A·X − B‖, by a complete orthogonal decomposition. A and B are overwritten.
 * Pivots and rank are those of A with columns of equal length, so they do not depend on the units of the unknowns.
 */
export function solveLeastSquares(a: Block, b: Block, tolerance: number): { x: Block; rank: number } {
  const n = a.cols;
  const exponents = normalizeColumns(a);
  const restoring = scaleRightSides(b, []);
  if (a.rows >= 2 * n && n > GROUP_SIZE) {
    // Pivoting cannot be blocked, so it is left the triangle alone.
    applyReflectors(a, factorQr(a), 'adjoint', b);
    a = a.part(0, 0, n);
    b = b.part(0, 0, n);
    clearBelow(a);
  }
  let pivoted = factorPivotedQr(a, (_, length) => 1 / length);
  const independent = independentColumns(equalizeColumns(upperTriangle(a)), tolerance);
  const rank = independent.length;
  if (independent.some((j, k) => j !== k)) {
    // Pivoting hid a dependence, so R is factorized again with the independent columns first.
    const { taus, order } = pivoted;
    applyReflectors(a, taus, 'adjoint', b);
    clearBelow(a);
    const again = factorPivotedQr(a, (j, length) => (independent.includes(j) ? 1 / length : 0));
    pivoted = { taus: again.taus, order: again.order.map((j) => order[j]) };
  }
  let x: Block;
  if (rank === n) {
    x = solveQr(a, pivoted, [], b);
    rescale(x, negated(exponents), restoring);
  } else {
    // With R cut to its first rows, [R₁ R₂], the minimizers are the solutions of [I R₁⁻¹·R₂]·x = R₁⁻¹·Qᴴ·b.
    applyReflectors(a, pivoted.taus, 'adjoint', b);
    const values = b.part(0, 0, rank);
    const equations = identity(rank, n, a.width);
    copy(a.part(0, rank, rank), equations.part(0, rank));
    for (const side of [values, equations.part(0, rank)])
      solveTriangular(a.part(0, 0, rank, rank), 'upper', 'stored', side);
    restoreUnits(
      equations,
      pivoted.order.map((j) => exponents[j]),
      values,
    );
    x = scatterRows(shortestSolution(equations, values), pivoted.order);
    rescale(x, [], restoring);
  }
  return { x, rank };
}

/**
 * Puts the exponents back into the columns, since it is the caller's x that must be shortest, and scales each equation
 * to stay in range. A coefficient that is mere rounding is dropped first, or a large column would pass it off as data.
 */
function restoreUnits(equations: Block, exponents: Shifts, values: Block): void {
  const noise = 4 * equations.cols * EPSILON;
  const rowShifts = listOf(equations.rows, (i) => {
    let top = -Infinity;
    exponents.forEach((exponent, j) => {
      const size = equations.abs(i, j);
      if (size <= noise) equations.set(i, j, 0);
      else top = Math.max(top, exponentOf(size) + exponent);
    });
    return -top;
  });
  rescale(equations, rowShifts, exponents);
  rescale(values, rowShifts, []);
}

/**
 * The shortest solution of independent equations, by QR of their adjoint. Pivoting on both rows and columns keeps the
 * error of a large unknown out of the small ones, however they are graded (Cox and Higham).
 */
function shortestSolution(equations: Block, values: Block): Block {
  const { rows: rank, cols: n, width } = equations;
  const unknowns = listOf(n, (j) => j);
  const qr = clone(equations.adjoint());
  const { taus, order } = factorPivotedQr(qr, () => 1, unknowns);
  const x = zeros(n, values.cols, width);
  order.forEach((i, k) => copy(values.row(i), x.row(k)));
  solveTriangular(qr.part(0, 0, rank).adjoint(), 'lower', 'stored', x.part(0, 0, rank));
  applyReflectors(qr, taus, 'plain', x);
  return scatterRows(x, unknowns);
}
