import type { DType, TypedArrayOf } from '../../types/dtype.js';
import type { MatrixWrapping } from '../../types/matrix/wrapping.js';
import { checkSize } from '../checks/bounds.js';
import { checkDtype } from '../checks/mixing.js';
import { describe } from '../checks/values.js';
import { owned, requireWithinLimit } from '../storage/allocation.js';
import { type Dense, denseOver } from '../storage/dense.js';
import { realOf, widthOf } from '../storage/dtype.js';
import type { ErasedEach } from '../storage/erasure.js';
import { layoutOf } from '../storage/layout.js';
import { memoryOver } from '../storage/memory.js';

/** Arrays are told apart by their tag, which unlike their class is the same in every realm. */
const ELEMENT_TYPES: Partial<Record<string, DType>> = { Float64Array: 'f64', Float32Array: 'f32', Int32Array: 'i32' };

/** Checks what both kinds of wrapping share, and gives the entry type. */
function checkBacking(op: string, nrows: number, ncols: number, data: TypedArrayOf<DType>, wanted?: DType): DType {
  requireWithinLimit(op, checkSize(op, nrows), checkSize(op, ncols));
  const kind = ArrayBuffer.isView(data) ? data[Symbol.toStringTag] : describe(data);
  const elementType = ELEMENT_TYPES[kind];
  const dtype = checkDtype(op, wanted ?? elementType);
  if (realOf(dtype) === elementType) return dtype;
  throw new TypeError(`${op}: ${kind} cannot hold ${dtype}`);
}

function lengthError(op: string, needed: number, data: TypedArrayOf<DType>): RangeError {
  return new RangeError(`${op}: needs ${needed} elements, and the array has ${data.length}`);
}

function gcd(a: number, b: number): number {
  return b ? gcd(b, a % b) : a;
}

export const wrapping: ErasedEach<MatrixWrapping> = {
  wrap(nrows: number, ncols: number, data: TypedArrayOf<DType>, wanted?: DType): Dense {
    const dtype = checkBacking('wrap', nrows, ncols, data, wanted);
    const needed = nrows * ncols * widthOf(dtype);
    if (data.length !== needed) throw lengthError('wrap', needed, data);
    return owned(dtype, nrows + 0, ncols + 0, data, true);
  },

  wrapStrided(
    nrows: number,
    ncols: number,
    data: TypedArrayOf<DType>,
    rowStride: number,
    colStride: number,
    wanted?: DType,
  ): Dense {
    const op = 'wrapStrided';
    const dtype = checkBacking(op, nrows, ncols, data, wanted);
    const width = widthOf(dtype);
    const [rowStep, colStep] = [rowStride, colStride].map((stride) => width * checkSize(op, stride, 'stride'));
    const needed = nrows * ncols && (nrows - 1) * rowStep + (ncols - 1) * colStep + width;
    if (data.length < needed) throw lengthError(op, needed, data);
    // The nearest entries to share a place are colStep / unit rows and rowStep / unit columns apart.
    const unit = gcd(rowStep, colStep) || 1;
    if (nrows * ncols > 1 && colStep / unit < nrows && rowStep / unit < ncols) {
      throw new RangeError(`${op}: strides ${rowStride} and ${colStride} put two entries in one place`);
    }
    return denseOver(layoutOf(dtype, nrows + 0, ncols + 0, 'view-mut', 0, rowStep, colStep), memoryOver(data, true));
  },
};
