// Unchecked copies between matrices, and the test for shared memory.
import type { DType } from '../../types/dtype.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import { type Formula, isOneRun } from '../kernel/machine/loops/strided.js';
import { allocateLike, plainData } from './allocation.js';
import { attached, type Dense, needsRounding, positionOf } from './dense.js';
import { isSingle, widthOf } from './dtype.js';
import { fromPacked, fromPackedLike, gathered, packedOf } from './packed.js';
import { componentOf, partOf, scalar, transposed } from './windows.js';

/** Below this many elements a loop beats a call to `set`. */
const BULK_LENGTH = 48;
/** Bands of this many rows keep both sides of a copy in the cache when one of them is transposed. */
const BAND = 32;

/** Runs a formula over real matrices of one shape, on the loops that suit their arrays. It does not round. */
export function sweep(formula: Formula, out: Dense, a: Dense, b: Dense = a, alpha: number = 0, beta: number = 0): void {
  loopsFor(out.data, a.data, b.data).entrywise.combine(formula, out, a, b, alpha, beta);
}

/** Rounds what was just written to `m` to the precision of its type, unless its array has done so. */
export function rounded(m: Dense): Dense {
  if (!needsRounding(m)) return m;
  if (widthOf(m.dtype) === 2) rounded(componentOf(m, 1));
  sweep('fround', m, m);
  return m;
}

/** Copies whole columns between typed arrays, if both have long ones that are contiguous. */
function copyInBulk(from: Dense, to: Dense, width: number): boolean {
  const { nrows, ncols, data: target } = to;
  const { data: source } = from;
  if (Array.isArray(source) || Array.isArray(target) || from.rowStep !== width || to.rowStep !== width) return false;
  const columnsAtOnce = isOneRun(from, nrows) && isOneRun(to, nrows) ? ncols : 1;
  const length = nrows * width * columnsAtOnce;
  if (length < BULK_LENGTH) return false;
  for (let j = 0; j < ncols; j += columnsAtOnce) {
    const start = positionOf(from, 0, j);
    target.set(length === source.length ? source : source.subarray(start, start + length), positionOf(to, 0, j));
  }
  return true;
}

function copyReals(from: Dense, to: Dense): void {
  const { nrows, ncols } = to;
  const isTransposed = from.rowStep > from.colStep || to.rowStep > to.colStep;
  if (!isTransposed || nrows <= BAND || ncols <= BAND) return sweep('copy', to, from);
  for (let top = 0; top < nrows; top += BAND) {
    const count = Math.min(BAND, nrows - top);
    sweep('copy', partOf(to, top, 0, count, ncols), partOf(from, top, 0, count, ncols));
  }
}

/** Copies between matrices of one shape that do not overlap, converting entries. A real source may fill a complex target. */
export function copyInto(from: Dense, to: Dense): Dense {
  const width = widthOf(to.dtype);
  const sameWidth = widthOf(attached(from).dtype) === width;
  if (sameWidth && copyInBulk(from, to, width)) return to;
  // A complex matrix reads as its real parts.
  copyReals(from, to);
  if (width === 2) copyReals(sameWidth ? componentOf(from, 1) : scalar(0), componentOf(to, 1));
  // A scalar is in double precision whatever its type.
  return isSingle(from.dtype) && from.storage === 'owned' ? to : rounded(to);
}

/** An owned copy. */
export function copyOf(m: Dense, dtype: DType = m.dtype): Dense {
  if (m.tag > 0 && dtype === m.dtype) return fromPackedLike(m, gathered(m));
  return copyInto(m, allocateLike(m, dtype));
}

/** Negates the imaginary parts in place, if there are any. */
export function conjugateInPlace(m: Dense): Dense {
  for (let j = 0; j < m.ncols && widthOf(m.dtype) === 2; j++) {
    for (let i = 0, p = positionOf(m, 0, j) + 1; i < m.nrows; i++, p += m.rowStep) m.data[p] = -m.data[p];
  }
  return m;
}

/** Copies the entries with i − j ≥ shift. Pass transposes for the upper triangle. */
export function copyLowerTriangle(from: Dense, to: Dense, shift: number): Dense {
  for (let j = 0, i = shift; j < to.ncols && i < to.nrows; j++, i++) {
    copyInto(partOf(from, i, j, to.nrows - i, 1), partOf(to, i, j, to.nrows - i, 1));
  }
  return to;
}

/** The adjoint, to be read within one operation. It is a window unless there is something to conjugate. */
export function adjointOf(a: Dense): Dense {
  return transposed(widthOf(a.dtype) === 2 ? conjugateInPlace(copyOf(a)) : a);
}

/** An owned transpose. */
export function transposeOf(m: Dense): Dense {
  if (!(m.tag > 0)) return copyOf(transposed(m));
  const { nrows, ncols } = m;
  const x = packedOf(m);
  const z = plainData(x.length);
  for (let i = 0, k = 0; i < nrows; i++) {
    for (let p = i; p < x.length; p += nrows) z[k++] = x[p];
  }
  return fromPacked(m.dtype, ncols, nrows, z);
}
