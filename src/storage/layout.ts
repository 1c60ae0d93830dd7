// All that a matrix is, but for its entries. Owned matrices of one small shape share a layout, which halves the bytes
// that a 3-vector takes, and with them the time to make it.
import type { DType } from '../../types/dtype.js';
import type { View } from '../../types/storage.js';
import { widthOf } from './dtype.js';

/** The most doubles kept in a plain array. */
export const PLAIN_LIMIT = 1024;

/** The longest side of the owned matrices that share their layouts. */
const SHARED_SIDE = 32;

export interface Layout {
  readonly dtype: DType;
  readonly nrows: number;
  readonly ncols: number;
  readonly storage: View;
  /** The position in `data` of entry (0, 0). It is 0 for an owned matrix, whose entries fill `data`. */
  readonly offset: number;
  /** Elements of `data` from an entry to the one below it. A complex entry takes two. */
  readonly rowStep: number;
  /** Elements of `data` from an entry to the one on its right. */
  readonly colStep: number;
  /** See `tagOf`. */
  readonly tag: number;
}

/**
 * The type and shape of a small real floating-point matrix as one integer, so that one comparison stands for all the checks
 * of a second operand. It is 0 for every other matrix, and for an empty one.
 */
export function tagOf(dtype: DType, nrows: number, ncols: number): number {
  const size = nrows * ncols;
  if (!(size > 0 && size <= PLAIN_LIMIT)) return 0;
  const shape = (nrows << 12) | (ncols << 1);
  return dtype === 'f64' ? shape : dtype === 'f32' ? shape | 1 : 0;
}

export function layoutOf(
  dtype: DType,
  nrows: number,
  ncols: number,
  storage: View,
  offset: number,
  rowStep: number,
  colStep: number,
): Layout {
  return { dtype, nrows, ncols, storage, offset, rowStep, colStep, tag: tagOf(dtype, nrows, ncols) };
}

function newOwnedLayout(dtype: DType, nrows: number, ncols: number): Layout {
  const width = widthOf(dtype);
  return layoutOf(dtype, nrows, ncols, 'owned', 0, width, width * nrows);
}

const shared = /* @__PURE__ */ new Array<Layout | undefined>(2 * (SHARED_SIDE + 1) ** 2);

/** The layout of an owned matrix. */
export function ownedLayout(dtype: DType, nrows: number, ncols: number): Layout {
  if (nrows > SHARED_SIDE || ncols > SHARED_SIDE || (dtype !== 'f64' && dtype !== 'f32')) {
    return newOwnedLayout(dtype, nrows, ncols);
  }
  const slot = 2 * (nrows * (SHARED_SIDE + 1) + ncols) + (dtype === 'f64' ? 0 : 1);
  return (shared[slot] ??= newOwnedLayout(dtype, nrows, ncols));
}
