import { type Band, blockStart, type CountStep, LEAF_SIZE, sortSpectrum, type Spectrum } from '../band/band.js';
import { merge } from '../band/merge.js';
import { eliminate, rotateBasis } from '../band/rotation.js';
import { type Block, identity } from '../block.js';
import { iterateBidiagonal } from './iterate.js';

/** Rotates column `to`, whose one entry is in the last row, into the block from `from` up to `to`, and leaves it zero. */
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
 * Gu and Eisenstat's divide and conquer on the rows from `from` up to `to`. Taking out the middle row leaves two halves,
 * of which the first has one column more than it has rows. So has the block itself if `extra` is 1, and that column of V
 * then ends as its null vector.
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

/** The singular values of an upper bidiagonal matrix, descending, and if asked V and then U. The band is overwritten. */
export function bidiagonalSvd(band: Band, withVectors: boolean, countStep: CountStep): Spectrum {
  const n = band.d.length;
  const bases = withVectors ? [identity(n, n, 1), identity(n, n, 1)] : [];
  for (let to = n, from; to > 0; to = from) {
    from = blockStart(band.e, 0, to - 1);
    if (withVectors) conquer(band, from, to, 0, countStep, bases[0], bases[1]);
    else iterateBidiagonal(band, from, to, countStep);
  }
  return sortSpectrum(band.d, bases, -1);
}
