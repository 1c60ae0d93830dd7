import { clear, clearBelow, copy, norm } from '../../blas/entries.js';
import { formQ } from '../../blas/householder/sequence.js';
import { estimateOneNorm } from '../../blas/one-norm.js';
import { product } from '../../blas/product/product.js';
import { flipped, permuteColumns } from '../../blas/rearrange.js';
import { solveTriangular } from '../../blas/triangular/solve.js';
import { factorQr } from '../../direct/qr/factor.js';
import { factorPivotedQr, type PivotedQr } from '../../direct/qr/pivoted.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import type { Span } from '../../scaling/irreducible.js';
import { magnitude } from '../../scaling/range.js';
import { spreadOf } from '../../scaling/scaling.js';
import { blocking } from '../schur/blocking.js';
import { noiseLevel } from '../schur/form.js';

/** 1/√eps. Below this condition number B is far from having a null space, even if the estimate is too low. */
const MAX_UNPIVOTED_CONDITION = 2 ** 26;

/** Rows that differ by more than this many doublings make a matrix graded. */
const EVEN_SPREAD = 10;

function hasEvenRows(a: Block): boolean {
  return spreadOf(listOf(a.rows, (i) => magnitude(a.row(i)))) <= EVEN_SPREAD;
}

/**
 * The QR factorization of the flipped block, which is the RQ factorization of the block. Pivoting cannot use matrix
 * products, so a large block is pivoted only if it turns out to be nearly singular, or if the pencil is graded: the order of
 * the rows then decides how many digits its small eigenvalues keep.
 */
function factorFlipped(block: Block, a: Block): PivotedQr & { r: Block } {
  const r = flipped(block);
  if (block.rows >= blocking.tapeFrom && hasEvenRows(block) && hasEvenRows(a)) {
    const taus = factorQr(r);
    const inverseNorm = estimateOneNorm(r.rows, r.width, (x, adjoint) =>
      solveTriangular(adjoint ? r.adjoint() : r, adjoint ? 'lower' : 'upper', 'stored', x),
    );
    if (inverseNorm * norm(block) < MAX_UNPIVOTED_CONDITION) return { r, taus, order: listOf(r.rows, (k) => k) };
    copy(flipped(block), r);
  }
  return { r, ...factorPivotedQr(r, () => 1) };
}

/**
 * Makes a diagonal block of B upper triangular by an RQ factorization with row pivoting, the first step of the QZ
 * algorithm. A and B are overwritten by P·A·Z and P·B·Z, the permutation P is applied to `rowOrder`, and the block of Z
 * is written to `z`.
 *
 * Pivoting moves the numerical null space of the block to its first columns, which are set to zero. Later rotations
 * keep them exactly zero, so those infinite eigenvalues have β = 0. Returns whether there are any.
 */
export function triangularizePencil(
  a: Block,
  b: Block,
  z: Block | undefined,
  { from, to }: Span,
  rowOrder: number[],
): boolean {
  const size = to - from;
  const blockOf = (m: Block): Block => m.part(from, from, size, size);
  return withScratch(() => {
    const noise = noiseLevel(a.rows) * norm(blockOf(b));
    const { r, taus, order } = factorFlipped(blockOf(b), blockOf(a));
    const basis = flipped(formQ(r, taus, size)).adjoint();
    if (z) copy(basis, blockOf(z));
    clearBelow(r);
    let rank = size;
    while (rank > 0 && norm(r.part(rank - 1, rank - 1)) <= noise) rank--;
    clear(r.part(rank, rank));

    const sources = order.map((k) => size - 1 - k).reverse();
    const before = rowOrder.slice(from, to);
    sources.forEach((source, i) => (rowOrder[from + i] = before[source]));
    for (const m of [a, b]) {
      // The block of B itself comes from R.
      const rows = m.part(from, m === a ? from : to, size).transpose();
      const columns = m.part(0, from, m === a ? to : from, size);
      if (rows.rows > 0) permuteColumns(rows, sources);
      if (columns.rows > 0) copy(product(columns, basis), columns);
    }
    copy(flipped(r), blockOf(b));
    return rank < size;
  });
}
