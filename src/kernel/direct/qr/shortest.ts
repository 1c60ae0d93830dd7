// From one minimizer of a rank-deficient problem to the shortest. Unknowns are in the order of the basis.
import { clone, copy, norm } from '../../blas/entries.js';
import { applyReflectors } from '../../blas/householder/sequence.js';
import { addProduct, product } from '../../blas/product/product.js';
import { scatterRows, selectColumns, selectRows } from '../../blas/rearrange.js';
import { addMultiple } from '../../blas/sums.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import { magnitudeOf, timesPowerOfTwo } from '../../machine/float.js';
import { largestOf, listOf } from '../../machine/list.js';
import { negated, rescale, type Exponents } from '../../scaling/scaling.js';
import type { Basis } from './basis.js';
import { factorPivotedQr } from './pivoted.js';
import { roundingLevel, solveRefined } from './refine.js';
import { upperTriangle } from './solve.js';

/** Shortening may move the fitted values by this many times what is uncertain in them anyway. */
const GROWTH = 8;
/** It may also move them by the residual over this, which lengthens that by about the square of the fraction. */
const RESIDUAL_DIVISOR = 4096;

/**
 * The shortest minimizers, from the `basic` ones that use only the independent columns. `exponents` are those that
 * were taken out of the columns, and are put back, since it is the caller's x that must be shortest.
 *
 * The least residual comes first. Where the shortest x has huge columns cancel, their rounding would spoil the fit,
 * and x is then the shortest for the columns as they are scaled.
 */
export function shortestMinimizers(basis: Basis, b: Block, basic: Block, exponents: Exponents, epsilon: number): Block {
  const { order, r, rank } = basis;
  const a = selectColumns(basis.a, order);
  // With the other columns written as A₁·Z, the minimizers are the solutions of [I Z]·x = basic.
  const equations = identity(rank, a.cols, a.width);
  copy(solveRefined(basis, a.part(0, rank), epsilon), equations.part(0, rank));
  dropRounding(equations, Math.max(roundingLevel(a.cols), 2 * epsilon));
  const x = shortestInUnits(equations, basic, exponents);
  if (!isGraded(exponents)) return x;

  const scaled = clone(x);
  rescale(scaled, exponents, []);
  const fitted = product(a.part(0, 0, a.rows, rank), basic);
  const residual = clone(b);
  addProduct(residual, -1, a, scaled);
  addProduct(fitted, -1, a, scaled);
  const rounding = epsilon * norm(a);
  const uncertainty = rounding + norm(upperTriangle(r.part(rank, rank)));
  let safe: Block | undefined;
  for (let j = 0; j < b.cols; j++) {
    const harm = norm(fitted.column(j)) + rounding * norm(scaled.column(j));
    const allowed =
      GROWTH * uncertainty * norm(basic.column(j)) +
      norm(residual.column(j)) / RESIDUAL_DIVISOR +
      Math.sqrt(epsilon) * norm(b.column(j));
    if (harm <= allowed && harm < Infinity) continue;
    safe ??= shortestSolution(equations, basic, false);
    copy(safe.column(j), x.column(j));
    rescale(x.column(j), negated(exponents), []);
  }
  return x;
}

/** Whether the units differ enough for the shortest x to be much longer than need be, once it is scaled. */
function isGraded(exponents: Exponents): boolean {
  const least = -largestOf(exponents.length, (j) => -exponents[j]);
  return exponents.some((exponent) => timesPowerOfTwo(1, exponent - least) > GROWTH);
}

/** Clears the coefficients that are mere rounding, which a large column would pass off as data. */
function dropRounding(equations: Block, level: number): void {
  for (let j = equations.rows; j < equations.cols; j++) {
    for (let i = 0; i < equations.rows; i++) if (equations.abs(i, j) <= level) equations.set(i, j, 0);
  }
}

/** `shortestSolution` with the exponents put back into the columns, and each equation scaled to stay in range. */
function shortestInUnits(equations: Block, values: Block, exponents: Exponents): Block {
  const rows = listOf(
    equations.rows,
    (i) => -largestOf(exponents.length, (j) => magnitudeOf(equations.abs(i, j)) + exponents[j]),
  );
  const [left, right] = [clone(equations), clone(values)];
  rescale(left, rows, exponents);
  rescale(right, rows, []);
  return shortestSolution(left, right, isGraded(exponents));
}

/**
 * The shortest solution of independent equations, by QR of their adjoint. Pivoting on both rows and columns keeps the
 * error of a large unknown out of the small ones (Cox and Higham), and a second pass keeps it out of their equations.
 */
function shortestSolution(equations: Block, values: Block, twice: boolean): Block {
  const { rows: rank, cols: n, width } = equations;
  const unknowns = listOf(n, (j) => j);
  const qr = clone(equations.adjoint());
  const { taus, order } = factorPivotedQr(qr, () => 1, unknowns);
  const solve = (side: Block): Block => {
    const y = zeros(n, side.cols, width);
    copy(selectRows(side, order), y.part(0, 0, rank));
    solveTriangular(qr.part(0, 0, rank).adjoint(), 'lower', 'stored', y.part(0, 0, rank));
    applyReflectors(qr, taus, 'plain', y);
    return scatterRows(y, unknowns);
  };
  const x = solve(values);
  if (!twice) return x;
  const left = clone(values);
  addProduct(left, -1, equations, x);
  return addMultiple(x, 1, solve(left));
}
