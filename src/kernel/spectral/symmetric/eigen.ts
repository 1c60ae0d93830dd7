import type { Block } from '../../machine/block.js';
import { type Band, blockStart, type CountStep, LEAF_SIZE } from '../band/band.js';
import { merge } from '../band/merge.js';
import { iterateTridiagonal } from './iterate.js';

/**
 * Cuppen's divide and conquer on the block from `from` up to `to`: T = diag(T₁, T₂) + ρ·u·uᵀ, where ρ is the magnitude
 * of the off-diagonal entry at the split, and u is ±1 in the two rows beside it and 0 elsewhere.
 */
function conquer(band: Band, from: number, to: number, countStep: CountStep, vectors: Block): void {
  const { d, e } = band;
  const size = to - from;
  if (size <= LEAF_SIZE) return iterateTridiagonal(band, from, to, countStep, vectors.part(from, 0, size));
  const split = size >> 1;
  const middle = from + split;
  const link = e[middle - 1];
  const rho = Math.abs(link);
  d[middle - 1] -= rho;
  d[middle] -= rho;
  conquer(band, from, middle, countStep, vectors);
  conquer(band, middle, to, countStep, vectors);

  const basis = vectors.part(from, from, size, size);
  const values = d.slice(from, to);
  const z = values.map((_, j) => (j < split ? rho * basis.re(split - 1, j) : link * basis.re(split, j)));
  merge({ values, z, bases: [basis], split, rho }, countStep).forEach((value, j) => (d[from + j] = value));
}

/**
 * T = Q·Λ·Qᵀ for a symmetric tridiagonal T (LAPACK's dstedc). The eigenvalues overwrite `d`, in no order. `vectors` is
 * the identity on entry and Q on return. Without it, QR iteration alone is used.
 */
export function tridiagonalEigen(band: Band, countStep: CountStep, vectors?: Block): void {
  const n = band.d.length;
  if (!vectors) return iterateTridiagonal(band, 0, n, countStep);
  for (let to = n, from; to > 0; to = from) {
    from = blockStart(band.e, 0, to - 1);
    conquer(band, from, to, countStep, vectors);
  }
}
