// Judges rank from the upper triangle that a factorization leaves.
import { release } from '../arena.js';
import { norm, normalize, scale } from '../blas/entries.js';
import { solveTriangular } from '../blas/triangular.js';
import { type Block, zeros } from '../block.js';

/**
 * Whether a change of size `cutoff` to columns 0 to k can make the last depend on the others. Its pivot alone
 * overstates that distance when the combination cancels; the last column of the inverse measures it.
 */
function isDependent(r: Block, k: number, cutoff: number): boolean {
  const witness = zeros(k + 1, 1, r.width);
  witness.set(k, 0, cutoff);
  solveTriangular(r.part(0, 0, k + 1, k + 1), 'upper', 'stored', witness);
  const length = norm(witness);
  release(witness.at);
  return !(length < 1);
}

/** Scales each column that is not zero to length 1. */
export function equalizeColumns(r: Block): Block {
  for (let j = 0; j < r.cols; j++) scale(r.column(j), 1 / (norm(r.column(j)) || 1));
  return r;
}

/** Estimates how many singular values of a pivoted R are above `tolerance`·σ₁, for which its first row stands in. R is overwritten. */
export function revealedRank(r: Block, tolerance: number): number {
  const steps = Math.min(r.rows, r.cols);
  if (steps === 0) return 0;
  normalize(r);
  const cutoff = tolerance * norm(r.row(0));
  let rank = 0;
  while (rank < steps && r.abs(rank, rank) > cutoff) rank++;
  while (rank > 0 && isDependent(r, rank - 1, cutoff)) rank--;
  return rank;
}

/** The first column of a square R that depends on those before it, to a relative `tolerance`, or −1. R is overwritten. */
export function firstDependentColumn(r: Block, tolerance: number): number {
  equalizeColumns(r);
  // Only a pivot that has lost half its digits is worth a solve.
  const suspect = Math.sqrt(tolerance);
  for (let k = 0; k < r.cols; k++) if (r.abs(k, k) <= suspect && isDependent(r, k, tolerance)) return k;
  return -1;
}
