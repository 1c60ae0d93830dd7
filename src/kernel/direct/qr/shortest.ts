// The minimum-norm solution of a rank-deficient least-squares problem, from a basic solution. With the independent
// columns A₁ first and the others written as A₁·Z, the minimizers are the solutions of [I Z]·x = basic. Unknowns are in
// the order of the basis.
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

/** Shortening x may change A·x by this many times the uncertainty that A·basic has already. */
const MAX_ERROR_GROWTH = 8;
/** It may also change A·x by ‖r‖ over this. The change is orthogonal to r, so ‖r‖ grows by only 3 parts in 10⁸. */
const RESIDUAL_DIVISOR = 4096;

/**
 * The shortest minimizers, from the `basic` ones. Column j of A was divided by 2^exponents[j]. The result is for A as
 * it was before that, since it is the caller's x that must be shortest.
 *
 * A small residual takes priority. If the shortest x relies on cancellation between huge columns, whose rounding would
 * spoil the fit, the x that is shortest for the scaled columns is returned instead.
 */
export function shortestMinimizers(basis: Basis, b: Block, basic: Block, exponents: Exponents, epsilon: number): Block {
  const { order, r, rank } = basis;
  const a = selectColumns(basis.a, order);
  // Z is the least-squares solution for the dependent columns.
  const equations = identity(rank, a.cols, a.width);
  copy(solveRefined(basis, a.part(0, rank), epsilon), equations.part(0, rank));
  dropRounding(equations, Math.max(roundingLevel(a.cols), 2 * epsilon));
  const x = shortestUnscaled(equations, basic, exponents);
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
      MAX_ERROR_GROWTH * uncertainty * norm(basic.column(j)) +
      norm(residual.column(j)) / RESIDUAL_DIVISOR +
      Math.sqrt(epsilon) * norm(b.column(j));
    if (harm <= allowed && harm < Infinity) continue;
    safe ??= shortestSolution(equations, basic, false);
    copy(safe.column(j), x.column(j));
    rescale(x.column(j), negated(exponents), []);
  }
  return x;
}

/** Whether the columns differ enough in size that the shortest x may be far from the shortest for scaled columns. */
function isGraded(exponents: Exponents): boolean {
  const least = -largestOf(exponents.length, (j) => -exponents[j]);
  return exponents.some((exponent) => timesPowerOfTwo(1, exponent - least) > MAX_ERROR_GROWTH);
}

/** Zeroes the entries of Z that are within rounding error of zero, which unscaling a large column would magnify. */
function dropRounding(equations: Block, tolerance: number): void {
  for (let j = equations.rows; j < equations.cols; j++) {
    for (let i = 0; i < equations.rows; i++) if (equations.abs(i, j) <= tolerance) equations.set(i, j, 0);
  }
}

/** `shortestSolution` with the exponents put back into the columns, and each equation scaled to stay in range. */
function shortestUnscaled(equations: Block, values: Block, exponents: Exponents): Block {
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
 * The shortest solution of E·x = values for an E of full row rank: with Eᴴ = Q·R, it is Q·R⁻ᴴ·values. Pivoting on both
 * rows and columns keeps the error of a large unknown out of the small ones (Cox and Higham). With `twice`, one step of
 * refinement also makes the residual of each equation small beside the terms of that equation.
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
