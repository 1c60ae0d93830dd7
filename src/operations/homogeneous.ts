// Applying a real homogeneous transform to a point or a direction, unchecked.
import { listOf } from '../kernel/list.js';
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

/** Entry i of M times v, where v gains a last coordinate of 1 if it is a point and 0 if it is not. */
function coordinate(x: number[], y: number[], i: number, isPoint: boolean): number {
  const n = y.length;
  let sum = 0;
  if (n === 3) sum = 0 + x[i] * y[0] + x[i + 4] * y[1] + x[i + 8] * y[2];
  else for (let k = 0; k < n; k++) sum += x[i + k * (n + 1)] * y[k];
  return isPoint ? sum + x[i + n * (n + 1)] : sum;
}

export function applyTransform(m: Dense, v: Dense, isPoint: boolean): Dense {
  const x = packedOf(m);
  const y = packedOf(v);
  const n = y.length;
  const w = coordinate(x, y, n, isPoint);
  const divisor = w === 0 || (!isPoint && Number.isFinite(w) && isNoise(w, m, v)) ? 1 : w;
  const z = plainData(n);
  for (let i = 0; i < n; i++) z[i] = coordinate(x, y, i, isPoint) / divisor;
  return v.tag > 0 ? fromPackedLike(v, z) : copyOf(owned('f64', n, 1, z), m.dtype);
}
