// Applying a real homogeneous transform to a point or a direction, unchecked.
import { multiplyPlain } from '../kernel/blas/product/small.js';
import { listOf } from '../kernel/machine/list.js';
import { owned, plainData } from '../storage/allocation.js';
import { copyOf } from '../storage/copying.js';
import { type Dense, positionOf } from '../storage/dense.js';
import { epsilonOf, isSingle } from '../storage/dtype.js';
import { fromPackedLike, packedOf } from '../storage/packed.js';
import { partOf, slabOf } from '../storage/windows.js';
import { largest } from './measures.js';

/**
 * About eps^(2/3). Undoing a projection leaves errors in the last row that grow with 1/znear, so they may be thousands of
 * eps; a real perspective is much stronger still.
 */
const LEAST_PERSPECTIVE = { single: 3e-5, double: 3e-11 };

/**
 * Whether w, the last coordinate of a transformed direction, is rounding alone. Either the transform is affine but for
 * noise in its last row, judged beside each column so that the units of the direction have no say, or the direction is
 * at right angles to that row.
 */
function isNoise(w: number, m: Dense, v: Dense): boolean {
  const n = v.nrows;
  const least = isSingle(m.dtype) ? LEAST_PERSPECTIVE.single : LEAST_PERSPECTIVE.double;
  const row = partOf(m, n, 0, 1, n);
  const isNegligible = (j: number): boolean =>
    Math.abs(m.data[positionOf(m, n, j)]) <= least * largest(slabOf(m, 'ncols', j, 1), 'modulus');
  const isAffine = m.data[positionOf(m, n, n)] !== 0 && listOf(n, isNegligible).every(Boolean);
  return isAffine || Math.abs(w) <= n * epsilonOf(m.dtype) * largest(row, 'modulus') * largest(v, 'modulus');
}

/** M times v, over its last coordinate, where v gains a last coordinate of 1 if it is a point and 0 if it is not. */
export function applyTransform(m: Dense, v: Dense, isPoint: boolean): Dense {
  const x = packedOf(m);
  const y = packedOf(v);
  const n = y.length;
  const z = plainData(n);
  let w: number;
  // Space is unrolled, with the sums in the same order.
  if (n === 3) {
    z[0] = 0 + x[0] * y[0] + x[4] * y[1] + x[8] * y[2];
    z[1] = 0 + x[1] * y[0] + x[5] * y[1] + x[9] * y[2];
    z[2] = 0 + x[2] * y[0] + x[6] * y[1] + x[10] * y[2];
    w = 0 + x[3] * y[0] + x[7] * y[1] + x[11] * y[2];
  } else {
    const all = plainData(n + 1);
    multiplyPlain(n + 1, n, 1, x, y, 0, 1, n, all);
    for (let i = 0; i < n; i++) z[i] = all[i];
    w = all[n];
  }
  const shift = n * (n + 1);
  if (isPoint) w += x[shift + n];
  if (w === 0 || (!isPoint && Number.isFinite(w) && isNoise(w, m, v))) w = 1;
  for (let i = 0; i < n; i++) z[i] = (isPoint ? z[i] + x[shift + i] : z[i]) / w;
  return v.tag > 0 ? fromPackedLike(v, z) : copyOf(owned('f64', n, 1, z), m.dtype);
}
