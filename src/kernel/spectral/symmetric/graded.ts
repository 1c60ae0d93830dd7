// A = V·Σ²·Vᴴ for a positive semidefinite A whose variables are in very different units, as those of a covariance are.
// A Schur form errs by eps·‖A‖, which swamps the small eigenvalues. Here each has a small relative error (Demmel and
// Veselić): A = G·Gᴴ by Cholesky's method, and Jacobi's rotations make the columns of G orthogonal, so that G becomes V·Σ.
// Both act on each row in its own unit. LAPACK's dpstrf and dgejsv do the same jobs.
import { clearBelow, clone, copy, largestPart, norm, scale } from '../../blas/entries.js';
import { isNearlyHermitian } from '../../blas/hermitian.js';
import { addProduct, product } from '../../blas/product/product.js';
import { selectRows } from '../../blas/rearrange.js';
import { makeRotation, rotateColumns } from '../../blas/rotation/givens.js';
import { makeHermitian } from '../../blas/sums.js';
import { divideEntries } from '../../blas/triangular/solve.js';
import { factorLdl } from '../../direct/ldl/factor.js';
import { pivotSize } from '../../direct/ldl/solve.js';
import { unswapRows } from '../../direct/lu/pivoted.js';
import { factorPivotedQr } from '../../direct/qr/pivoted.js';
import { type Block, reserveBlock, zeros } from '../../machine/block.js';
import { EPSILON, hypot, MIN_NORMAL } from '../../machine/float.js';
import { listOf } from '../../machine/list.js';
import { patternOf } from '../../scaling/blocks.js';
import { irreducibleBlocks } from '../../scaling/irreducible.js';
import { diagonalExponents, negated, rescale, scaledCopy } from '../../scaling/scaling.js';

/** Jacobi's method converges quadratically, and takes about ten sweeps. */
const MAX_SWEEPS = 60;
/** The eps of a pivot that counts as zero, beside the terms that were subtracted from it. */
const PIVOT_NOISE = 4;
/** The eps, for each row, by which A may fall short of being Hermitian and semidefinite. */
const TOLERATED_MISFIT = 8;

export interface GradedEigen {
  /** V. It has no column for an eigenvalue that is zero. */
  readonly vectors: Block;
  /** The square roots of the eigenvalues. */
  readonly roots: readonly number[];
}

/** A G of full column rank, or undefined if there is none. Rank and fit are judged with a diagonal of about 1. */
function rootFactor(a: Block, epsilon: number): Block | undefined {
  const n = a.rows;
  // A variable with no variance has no unit to be judged in, and can be coupled to no other.
  for (let k = 0; k < n; k++) if (n > 1 && !(a.re(k, k) > 0)) return undefined;
  if (n === 1 && a.im(0, 0) !== 0) return undefined;
  const exponents = diagonalExponents(a);
  const scaled = scaledCopy(a, { rows: exponents, columns: exponents });
  if (!isNearlyHermitian(scaled, epsilon)) return undefined;
  const { ldl, subdiagonal, swaps } = factorLdl(clone(scaled), PIVOT_NOISE * Math.max(n * EPSILON, epsilon));
  clearBelow(ldl.transpose());
  let rank = 0;
  for (; rank < n && ldl.re(rank, rank) > 0 && pivotSize(subdiagonal, rank) === 1; rank++) {
    const root = Math.sqrt(ldl.re(rank, rank));
    ldl.set(rank, rank, 1);
    scale(ldl.column(rank), root);
  }
  const g = ldl.part(0, 0, n, rank);
  unswapRows(g, swaps);
  addProduct(scaled, -1, g, g.adjoint());
  if (!(largestPart(scaled) <= TOLERATED_MISFIT * n * epsilon)) return undefined;
  rescale(g, negated(exponents), []);
  return g;
}

/** Rotates pairs of columns until all are orthogonal, and gives their lengths, or undefined if the sweeps run out. */
function orthogonalizeColumns(g: Block): number[] | undefined {
  const columns = listOf(g.cols, (j) => g.column(j));
  const lengths = columns.map(norm);
  const overlap = reserveBlock(1, 1, g.width);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    let isOrthogonal = true;
    for (let p = 0; p < g.cols; p++) {
      const row = columns[p].adjoint();
      for (let q = p + 1; q < g.cols; q++) {
        overlap.set(0, 0, 0);
        addProduct(overlap, 1, row, columns[q]);
        const size = overlap.abs(0, 0);
        if (size <= Math.sqrt(g.rows) * EPSILON * lengths[p] * lengths[q] + MIN_NORMAL) continue;
        isOrthogonal = false;
        // The rotation turns the first axis into an eigenvector of the 2×2 Gram matrix of the two columns.
        const half = ((lengths[p] - lengths[q]) * (lengths[p] + lengths[q])) / 2;
        const lead = half + (half < 0 ? -1 : 1) * hypot(half, size);
        rotateColumns(g, p, q, makeRotation(lead, overlap.re(0, 0), 0, -overlap.im(0, 0)));
        lengths[p] = norm(columns[p]);
        lengths[q] = norm(columns[q]);
      }
    }
    if (isOrthogonal) return lengths;
  }
  return undefined;
}

/** Gives undefined unless A is Hermitian and semidefinite, but for rounding in the precision of `epsilon`. */
export function gradedEigen(a: Block, epsilon: number): GradedEigen | undefined {
  const vectors = zeros(a.rows, a.rows, a.width);
  const roots: number[] = [];
  // Variables that are not coupled stay exactly so. A coupling that runs one way only is no rounding error, however small.
  const blocks = irreducibleBlocks(a.rows, patternOf(a, a.transpose()));
  if (irreducibleBlocks(a.rows, patternOf(a)).length > blocks.length) return undefined;
  for (const block of blocks) {
    const g = rootFactor(selectRows(a, block, block), epsilon);
    if (!g) return undefined;
    // With Gᴴ·P = Q·R, the factor P·Rᴴ has columns that are nearly orthogonal already (Drmač and Veselić).
    const r = clone(g.adjoint());
    const { order } = factorPivotedQr(r, () => 1);
    clearBelow(r);
    const factor = clone(r.adjoint());
    const lengths = orthogonalizeColumns(factor);
    if (!lengths) return undefined;
    lengths.forEach((length, j) => divideEntries(factor.column(j), length, 0));
    order.forEach((i, row) => copy(factor.row(row), vectors.part(block[i], roots.length, 1, factor.cols)));
    roots.push(...lengths);
  }
  return { vectors: vectors.part(0, 0, a.rows, roots.length), roots };
}

/** V·f(Σ)·Vᴴ in a new block, which is exactly Hermitian. */
export function functionOfRoots({ vectors, roots }: GradedEigen, f: (root: number) => number): Block {
  const weighted = clone(vectors);
  roots.forEach((root, j) => scale(weighted.column(j), f(root)));
  return makeHermitian(product(weighted, vectors.adjoint()));
}
