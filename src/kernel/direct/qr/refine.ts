// Least squares on independent columns, with Björck's iterative refinement of x and the residual r together:
//   r + A·x = b,  Aᴴ·D²·r = 0.
// QR alone leaves an error of about eps·κ·(‖x‖ + κ·‖r‖/‖A‖) in every unknown, however small that unknown is. Each step
// forms the residuals of both equations in twice the precision, and multiplies the error by about eps·κ.
import { compensatedResidual } from '../../blas/compensated.js';
import { clear, clone, copy, largestPart, norm } from '../../blas/entries.js';
import { selectColumns } from '../../blas/rearrange.js';
import { addMultiple } from '../../blas/sums.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { release } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { applyQ, type Basis, multiplyRows } from './basis.js';

const MAX_STEPS = 10;
/** The error that is accepted without refinement is this many eps, times the number of entries in X. */
const MAX_ERROR_IN_EPS = 16;
/** The ratio of the largest pivot to the least is taken to understate κ by at most this factor times the rank. */
const MAX_CONDITION_UNDERESTIMATE = 64;

/** Among n unknowns, one that is no more than this fraction of the largest cannot be told from zero. */
export function roundingLevel(n: number): number {
  return 4 * n * EPSILON;
}

/**
 * The error, in eps, that is accepted in one column x of an X with `count` entries. It is relative to the largest |xᵢ|,
 * or to `count` times the smallest if that is less. Entries within rounding error of zero are left out.
 */
function toleratedError(x: Block, count: number): number {
  let size = largestPart(x);
  const floor = roundingLevel(x.rows) * size;
  for (let i = 0; i < x.rows; i++) if (x.abs(i, 0) > floor) size = Math.min(size, count * x.abs(i, 0));
  return MAX_ERROR_IN_EPS * count * size;
}

/**
 * The X that minimizes ‖D·(A₁·X − B)‖ for the independent columns A₁, in their order in the basis.
 * `epsilon` is that of the precision in which X is wanted.
 */
export function solveRefined(basis: Basis, b: Block, epsilon: number): Block {
  const { a, order, r, rank } = basis;
  const rotated = multiplyRows(clone(b), basis.rowScales);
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
  const rate = Math.min(1, MAX_CONDITION_UNDERESTIMATE * rank * condition * EPSILON);

  let columns: Block | undefined;
  for (let j = 0; j < b.cols && rank > 0; j++) {
    const unknowns = x.column(j);
    let error = EPSILON * condition * (largestPart(unknowns) + norm(rotated.column(j, rank)) / least);
    const goal = (): number => epsilon * toleratedError(unknowns, rank * b.cols);
    if (error <= goal()) continue;
    columns ??= selectColumns(a, order.slice(0, rank));
    refine(basis, columns, b.column(j), unknowns, rotated.column(j), () => (error *= rate) <= goal());
  }
  return x;
}

/**
 * Corrects x and r in place, until `isAccurate` says so after a step or the corrections stop shrinking. `rotated` holds
 * Qᴴ·D·b on entry, and is overwritten.
 */
function refine(basis: Basis, a: Block, b: Block, x: Block, rotated: Block, isAccurate: () => boolean): void {
  const { rowScales, rank } = basis;
  const triangle = basis.r.part(0, 0, rank, rank);
  const reciprocals = rowScales?.map((scale) => 1 / scale);
  const unrotate = (c: Block): Block => {
    applyQ(basis, 'plain', c);
    return multiplyRows(c, reciprocals);
  };
  clear(rotated.part(0, 0, rank));
  const residual = unrotate(rotated);

  for (let step = 0, previous = Infinity, done = false; step < MAX_STEPS && !done; step++) {
    // With f = D·(b − r − A·x) and g = −Aᴴ·D²·r, the correction to x is R⁻¹·((Qᴴ·f)₁ − R⁻ᴴ·g).
    const f = multiplyRows(compensatedResidual(a, x, b, residual), rowScales);
    const g = compensatedResidual(a.adjoint(), multiplyRows(multiplyRows(clone(residual), rowScales), rowScales));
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
