// Least squares on independent columns, with iterative refinement of the solution and its residual together (Björck).
// QR alone errs by eps·κ·(‖x‖ + κ·‖r‖/‖A‖) in every unknown, however small. Each step multiplies that by about eps·κ.
import { release } from '../arena.js';
import { compensatedResidual } from '../blas/compensated.js';
import { clear, clone, copy, largestPart, norm } from '../blas/entries.js';
import { addMultiple } from '../blas/sums.js';
import { solveTriangular } from '../blas/triangular.js';
import type { Block } from '../block.js';
import { EPSILON } from '../scalar.js';
import { applyQ, type Basis, scaleRows, selectColumns } from './basis.js';

const MAX_STEPS = 10;
/**
 * An unknown may err by this many eps, times the square of their number in X. The smallest of so many random ones is
 * no farther below the rest, so a well-conditioned problem is not refined, and costs no more than its QR.
 */
const TOLERATED = 64;

/** Among n unknowns, one that is no more than this fraction of the largest cannot be told from zero. */
export function roundingLevel(n: number): number {
  return 4 * n * EPSILON;
}

/** The size of the smallest unknown that is not mere rounding. */
function smallestUnknown(x: Block): number {
  let smallest = largestPart(x);
  const floor = roundingLevel(x.rows) * smallest;
  for (let i = 0; i < x.rows; i++) if (x.abs(i, 0) > floor) smallest = Math.min(smallest, x.abs(i, 0));
  return smallest;
}

/**
 * The X that minimizes ‖D·(A₁·X − B)‖ for the independent columns A₁, in their order in the basis.
 * `epsilon` is that of the precision in which X is wanted.
 */
export function solveRefined(basis: Basis, b: Block, epsilon: number): Block {
  const { a, order, r, rank } = basis;
  const rotated = scaleRows(clone(b), basis.rowScales);
  applyQ(basis, 'adjoint', rotated);
  const x = clone(rotated.part(0, 0, rank));
  solveTriangular(r.part(0, 0, rank, rank), 'upper', 'stored', x);

  let largest = 0;
  let least = Infinity;
  for (let k = 0; k < rank; k++) {
    largest = Math.max(largest, r.abs(k, k));
    least = Math.min(least, r.abs(k, k));
  }
  const condition = largest / least;
  const goal = TOLERATED * (rank * b.cols) * (rank * b.cols) * epsilon;
  // The pivots understate the condition, so the rate has a margin.
  const rate = Math.min(1, TOLERATED * rank * condition * EPSILON);

  let columns: Block | undefined;
  for (let j = 0; j < b.cols && rank > 0; j++) {
    const unknowns = x.column(j);
    let error = EPSILON * condition * (largestPart(unknowns) + norm(rotated.column(j, rank)) / least);
    if (error <= goal * smallestUnknown(unknowns)) continue;
    columns ??= selectColumns(a, order.slice(0, rank));
    refine(
      basis,
      columns,
      b.column(j),
      unknowns,
      rotated.column(j),
      () => (error *= rate) <= goal * smallestUnknown(unknowns),
    );
  }
  return x;
}

/**
 * Corrects x and the residual r until r + A·x = b and Aᴴ·D²·r = 0, or the corrections stop shrinking.
 * `rotated` starts as Qᴴ·D·b, and is overwritten. `isAccurate` is asked after each step.
 */
function refine(basis: Basis, a: Block, b: Block, x: Block, rotated: Block, isAccurate: () => boolean): void {
  const { rowScales, rank } = basis;
  const triangle = basis.r.part(0, 0, rank, rank);
  const reciprocals = rowScales?.map((scale) => 1 / scale);
  const unrotate = (c: Block): Block => {
    applyQ(basis, 'plain', c);
    return scaleRows(c, reciprocals);
  };
  clear(rotated.part(0, 0, rank));
  const residual = unrotate(rotated);

  for (let step = 0, previous = Infinity, done = false; step < MAX_STEPS && !done; step++) {
    const f = scaleRows(compensatedResidual(a, x, b, residual), rowScales);
    const g = compensatedResidual(a.adjoint(), scaleRows(scaleRows(clone(residual), rowScales), rowScales));
    applyQ(basis, 'adjoint', f);
    solveTriangular(triangle.adjoint(), 'lower', 'stored', g);
    const correction = clone(f.part(0, 0, rank));
    addMultiple(correction, -1, g);
    solveTriangular(triangle, 'upper', 'stored', correction);
    const size = largestPart(correction);
    if (size < previous) addMultiple(x, 1, correction);
    done = !(size < previous) || size === 0 || isAccurate();
    previous = size;
    if (!done) {
      copy(g, f.part(0, 0, rank));
      addMultiple(residual, 1, unrotate(f));
    }
    release(f.at);
  }
}
