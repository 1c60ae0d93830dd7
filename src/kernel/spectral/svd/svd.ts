import { eliminate, rotateBasis } from '../../blas/rotation/real.js';
import type { Block } from '../../machine/block.js';
import { type Band, blockStart, type CountStep, LEAF_SIZE } from '../band/band.js';
import { merge } from '../band/merge.js';
import { iterateBidiagonal } from './iterate.js';

/**
 * The rows from `from` up to `to` have an extra column, `to`, whose one nonzero entry is in the last row. Rotations
 * from the right make that column zero and leave a square bidiagonal block.
 */
function absorbColumn({ d, e }: Band, from: number, to: number, v: Block): void {
  for (let k = to - 1, bulge = e[k]; k >= from; k--) {
    const rotation = eliminate(d[k], bulge);
    d[k] = rotation.r;
    rotateBasis(v, k, to, rotation);
    if (k === from) break;
    bulge = -rotation.s * e[k - 1];
    e[k - 1] *= rotation.c;
  }
}

/**
 * Gu and Eisenstat's divide and conquer on the rows from `from` up to `to`. Taking out the middle row leaves two
 * halves, of which the first has one column more than it has rows. If `extra` is 1 the block itself has such a column,
 * and that column of V ends as its null vector.
 */
function conquer(band: Band, from: number, to: number, extra: number, countStep: CountStep, v: Block, u: Block): void {
  const { d, e } = band;
  const size = to - from;
  if (size <= LEAF_SIZE) {
    const rowsOfV = v.part(from, 0, size + extra);
    if (extra) absorbColumn(band, from, to, rowsOfV);
    return iterateBidiagonal(band, from, to, countStep, rowsOfV, u.part(from, 0, size));
  }
  const row = size >> 1;
  const middle = from + row;
  conquer(band, from, middle, 1, countStep, v, u);
  conquer(band, middle + 1, to, extra, countStep, v, u);

  const right = v.part(from, from, size + extra, size + extra);
  const inBasis = (j: number): number => d[middle] * right.re(row, j) + e[middle] * right.re(row + 1, j);
  const values = d.slice(from, to);
  const z = values.map((_, j) => inBasis(j));
  values[row] = 0;
  if (extra) {
    // Of the null vectors of the two halves, one combination is null for the middle row too.
    const rotation = eliminate(z[row], inBasis(size));
    z[row] = rotation.r;
    rotateBasis(right, row, size, rotation);
  }
  const bases = [right, u.part(from, from, size, size)];
  merge({ values, z, bases, split: row + 1 }, countStep).forEach((value, j) => (d[from + j] = value));
}

/**
 * B = U·Σ·Vᵀ for a bidiagonal B (LAPACK's dbdsdc). The singular values overwrite `d`, in no order. V and U are
 * identities on entry and the singular vectors on return. Without them, QR iteration alone is used.
 */
export function bidiagonalSvd(band: Band, countStep: CountStep, v?: Block, u?: Block): void {
  const n = band.d.length;
  if (!v || !u) return iterateBidiagonal(band, 0, n, countStep);
  for (let to = n, from; to > 0; to = from) {
    from = blockStart(band.e, 0, to - 1);
    conquer(band, from, to, 0, countStep, v, u);
  }
}
