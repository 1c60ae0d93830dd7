// The way to the unrolled kernels for real matrices up to 4×4. One flat test here stands for all the usual checks, which
// would cost more than the arithmetic; whatever fails it takes the general route and meets them there.
import type { DType } from '../../types/dtype.js';
import { multiplyUnrolled } from '../kernel/unrolled/product.js';
import { allocate, Dense, isDense, plainData } from '../storage/dense.js';

/** Whether a value is a matrix of this real type and shape whose entries fill its array, which a view's or a transferred one's do not. */
export function isPacked(m: unknown, dtype: DType, nrows: number, ncols: number): boolean {
  return (
    isDense(m) &&
    m.dtype === dtype &&
    m.nrows === nrows &&
    m.ncols === ncols &&
    m.storage === 'owned' &&
    m.data.length === nrows * ncols
  );
}

export function isSmallSquare({ dtype, nrows, ncols }: Dense): boolean {
  return nrows === ncols && nrows >= 2 && nrows <= 4 && (dtype === 'f64' || dtype === 'f32');
}

export function canUnroll(a: Dense, b: Dense): boolean {
  const { dtype, nrows } = a;
  return (
    isSmallSquare(a) && a.storage === 'owned' && a.data.length === nrows * nrows && isPacked(b, dtype, nrows, b?.ncols)
  );
}

/** A real matrix whose every entry is about to be written. */
export function blank(dtype: DType, nrows: number, ncols: number): Dense {
  if (dtype !== 'f64' || ncols > 4) return allocate(dtype, nrows, ncols);
  return new Dense(dtype, nrows, ncols, 'owned', plainData(nrows * ncols), 0, 1, nrows, false);
}

/** Writes A·B to a packed output, which may be either factor itself. */
export function multiplySmall(a: Dense, b: Dense, out: Dense): Dense {
  multiplyUnrolled(a.nrows, a.data, b.data, out.data, b.ncols);
  return out;
}
