import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixAccess } from '../../types/matrix/access.js';
import { checkIndex, isIndex, requireMutable, requireVector } from '../checks/index.js';
import { type Dense, positionOf, widthOf } from '../storage/dense.js';
import { checkEntry, type Entry, entryAt, readEntry, writeEntry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';

export function locate(op: string, m: Dense, i: number, j: number): number {
  return positionOf(m, checkIndex(op, i, m.nrows), checkIndex(op, j, m.ncols));
}

/** The position of entry k, counted down each column in turn. */
export function locateFlat(op: string, m: Dense, k: number): number {
  const { nrows } = m;
  checkIndex(op, k, nrows * m.ncols);
  return k < nrows ? positionOf(m, k, 0) : positionOf(m, k % nrows, Math.floor(k / nrows));
}

/** The row and column of entry k. */
export function unflatten(m: Dense, k: number): [i: number, j: number] {
  return [k % m.nrows, Math.floor(k / m.nrows)];
}

function coordinate(name: string, m: Dense, k: number): Scalar<DType> {
  requireVector(name, m);
  return readEntry(m, locateFlat(name, m, k));
}

// The number of arguments chooses between one index and two, so that an undefined second index is refused.
export const access: Implementation<MatrixAccess<Wild, Wild, Wild>> = {
  get size(): number {
    return this.nrows * this.ncols;
  },

  get shape(): [number, number] {
    return [this.nrows, this.ncols];
  },

  get strides(): [number, number] {
    const width = widthOf(this.dtype);
    return [this.rowStep / width, this.colStep / width];
  },

  get x(): Scalar<DType> {
    return coordinate('x', this, 0);
  },

  get y(): Scalar<DType> {
    return coordinate('y', this, 1);
  },

  get z(): Scalar<DType> {
    return coordinate('z', this, 2);
  },

  get w(): Scalar<DType> {
    return coordinate('w', this, 3);
  },

  get(i: number, j: number): Scalar<DType> {
    return readEntry(this, arguments.length < 2 ? locateFlat('get', this, i) : locate('get', this, i, j));
  },

  tryGet(i: number, j?: number): Scalar<DType> | undefined {
    if (j !== undefined) return isIndex(i, this.nrows) && isIndex(j, this.ncols) ? entryAt(this, i, j) : undefined;
    return isIndex(i, this.nrows * this.ncols) ? entryAt(this, ...unflatten(this, i)) : undefined;
  },

  set(i: number, j: number, value: Entry): void {
    requireMutable('set', this);
    const isFlat = arguments.length < 3;
    const position = isFlat ? locateFlat('set', this, i) : locate('set', this, i, j);
    writeEntry(this, position, checkEntry('set', this.dtype, isFlat ? j : value));
  },

  vectorToMatrixIndex(k: number): [number, number] {
    return unflatten(this, checkIndex('vectorToMatrixIndex', k, this.nrows * this.ncols));
  },
};
