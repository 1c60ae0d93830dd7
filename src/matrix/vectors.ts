import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixVectors } from '../../types/matrix/vectors.js';
import { checkAlike, requireColumnOf, requireOneColumn } from '../checks/constraints.js';
import { checkEntry } from '../checks/entries.js';
import { promote, requireFloating } from '../checks/mixing.js';
import { operand, shapeText } from '../checks/values.js';
import { Complex } from '../complex/index.js';
import { ShapeError } from '../errors.js';
import { angleBetween } from '../operations/angle.js';
import { axpby } from '../operations/axpby.js';
import { cross3, crossPacked, isVector3 } from '../operations/vector3.js';
import { allocate, allocateLike } from '../storage/allocation.js';
import { copyOf, rounded, sweep } from '../storage/copying.js';
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { realOf, widthOf } from '../storage/dtype.js';
import { entryAt, writeEntry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { areSmallAlike, fromPackedLike, packedOf } from '../storage/packed.js';
import { componentOf, partOf, scalar } from '../storage/windows.js';

function requireThreeEntries(m: Dense): void {
  if (m.nrows * m.ncols !== 3) throw new ShapeError(`cross: needs 3×1 or 1×3, not ${shapeText(m)}`);
}

/** aᵢ·bⱼ − aⱼ·bᵢ, for two columns or two rows. */
function minor(a: Dense, b: Dense, dtype: DType, i: number, j: number): Scalar<DType> {
  if (a.dtype !== b.dtype) return minor(copyOf(a, dtype), copyOf(b, dtype), dtype, i, j);
  const { data: x, offset: p } = a;
  const { data: y, offset: q } = b;
  const xStep = a.ncols === 1 ? a.rowStep : a.colStep;
  const yStep = a.ncols === 1 ? b.rowStep : b.colStep;
  const ai = p + i * xStep;
  const aj = p + j * xStep;
  const bi = q + i * yStep;
  const bj = q + j * yStep;
  if (dtype === 'i32') return (Math.imul(x[ai], y[bj]) - Math.imul(x[aj], y[bi])) | 0;
  const re = x[ai] * y[bj] - x[aj] * y[bi];
  if (widthOf(dtype) === 1) return re;
  return new Complex(
    re - (x[ai + 1] * y[bj + 1] - x[aj + 1] * y[bi + 1]),
    x[ai] * y[bj + 1] - x[aj] * y[bi + 1] + (x[ai + 1] * y[bj] - x[aj + 1] * y[bi]),
  );
}

function cross(a: Dense, b: Dense): Dense {
  requireThreeEntries(a);
  if (areSmallAlike(a, b)) return fromPackedLike(a, crossPacked(packedOf(a), packedOf(b)));
  const dtype = checkAlike('cross', a, b);
  const out = allocate(dtype, a.nrows, a.ncols);
  for (let k = 0; k < 3; k++) writeEntry(out, k * out.rowStep, minor(a, b, dtype, (k + 1) % 3, (k + 2) % 3));
  return out;
}

/** The full convolution without its first and last few entries, as a sum of shifted copies of the signal. */
function convolve(op: string, signal: Dense, kernel: Dense, mode: 'full' | 'valid' | 'same'): Dense {
  requireOneColumn(op, signal);
  const dtype = promote(op, attached(signal).dtype, operand(op, kernel).dtype);
  requireOneColumn(op, kernel);
  const [n, k] = [signal.nrows, kernel.nrows];
  if (k === 0) throw new ShapeError(`${op}: the kernel is empty`);
  if (k > n && mode === 'valid') throw new ShapeError(`${op}: a kernel of ${k} is longer than a signal of ${n}`);
  const dropped = { full: 0, same: k - 1, valid: 2 * (k - 1) }[mode];
  const out = allocate(dtype, n + k - 1 - dropped, 1);
  for (let tap = 0; tap < k; tap++) {
    const shift = tap - (dropped >> 1);
    const start = Math.max(shift, 0);
    const count = Math.min(shift + n, out.nrows) - start;
    if (count <= 0) continue;
    const weight = entryAt(kernel, tap, 0);
    axpby(partOf(out, start, 0, count, 1), weight, partOf(signal, start - shift, 0, count, 1), 1);
  }
  return out;
}

export const vectors: Implementation<MatrixVectors<Wild, Wild, Wild>> = {
  cross(rhs: Dense): Dense {
    return isVector3(this) && isVector3(rhs) ? cross3(this, rhs) : cross(this, rhs);
  },

  perp(rhs: Dense): Scalar<DType> {
    requireColumnOf('perp', 2, this);
    const dtype = promote('perp', attached(this).dtype, operand('perp', rhs).dtype);
    requireColumnOf('perp', 2, rhs);
    return minor(this, rhs, dtype, 0, 1);
  },

  crossMatrix(): Dense {
    requireColumnOf('crossMatrix', 3, this);
    const out = allocate(attached(this).dtype, 3, 3);
    for (let k = 0; k < 3; k++) {
      for (let part = 0; part < widthOf(out.dtype); part++) {
        const value = this.data[positionOf(this, k, 0) + part];
        out.data[positionOf(out, (k + 2) % 3, (k + 1) % 3) + part] = value;
        out.data[positionOf(out, (k + 1) % 3, (k + 2) % 3) + part] -= value;
      }
    }
    return out;
  },

  angle(rhs: Dense): number {
    requireFloating('angle', this);
    const dtype = checkAlike('angle', this, rhs);
    return angleBetween([...copyOf(this, dtype).data], [...copyOf(rhs, dtype).data]);
  },

  lerp(rhs: Dense, t: number): Dense {
    requireFloating('lerp', this);
    const dtype = checkAlike('lerp', this, rhs);
    checkEntry('lerp', realOf(dtype), t);
    const out = allocateLike(this, dtype);
    sweep('lerp', out, this, rhs, t);
    if (widthOf(dtype) === 2) {
      const [from, to] = [this, rhs].map((m) => (widthOf(m.dtype) === 2 ? componentOf(m, 1) : scalar(0)));
      sweep('lerp', componentOf(out, 1), from, to, t);
    }
    return rounded(out);
  },

  convolveFull(kernel: Dense): Dense {
    return convolve('convolveFull', this, kernel, 'full');
  },

  convolveValid(kernel: Dense): Dense {
    return convolve('convolveValid', this, kernel, 'valid');
  },

  convolveSame(kernel: Dense): Dense {
    return convolve('convolveSame', this, kernel, 'same');
  },
};
