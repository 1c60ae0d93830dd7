import type { DType, Scalar } from '../../types/dtype.js';
import type { MatrixAccess } from '../../types/matrix/access.js';
import { checkIndex, isIndex, locate, locateFlat } from '../checks/bounds.js';
import { requireMutable, requireVector } from '../checks/constraints.js';
import { checkEntry } from '../checks/entries.js';
import { attached, type Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import { type Entry, entryAt, readEntry, unflatten, writeEntry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { isNumber, refuseForeignCall } from '../surplus.js';

/**
 * The matrix whose getters are being read one after another, as jest reads them before it prints a diff. An error from a
 * coordinate would replace that diff, so there a missing one is undefined. Only such a survey reads the two marks.
 */
let surveyed: Dense | undefined;

function beginSurvey(m: Dense): undefined {
  surveyed = m;
}

function coordinate(name: string, m: Dense, k: number): Scalar<DType> {
  if (m.tag > 0 && m.ncols === 1 && k < m.nrows) return realAt(m, m.offset + k * m.rowStep);
  if (m === surveyed) return undefined as never;
  requireVector(name, m);
  return readEntry(m, locateFlat(name, m, k));
}

/** Reading `length` would double the time. A transferred array reads as undefined, and only a caller's can shrink. */
function realAt(m: Dense, position: number): number {
  const { data, kind } = m.memory;
  // Each branch meets its own kinds of array, which keeps both fast.
  if (kind === 'plain') return data[position];
  const value = data[position];
  if (value === undefined || kind === 'foreign') attached(m);
  return value;
}

function setReal(m: Dense, position: number, value: Entry): void {
  const { layout, memory } = m;
  const { dtype } = layout;
  if (layout.storage === 'view' || typeof value !== 'number' || dtype === 'i32') checkWrite(m, value);
  const { data, kind } = memory;
  if (kind === 'plain') {
    data[position] = dtype === 'f32' ? Math.fround(value as number) : (value as number);
  } else {
    if (data[position] === undefined || kind === 'foreign') attached(m);
    data[position] = value as number;
  }
}

function checkWrite(m: Dense, value: Entry): void {
  requireMutable('set', m);
  checkEntry('set', m.dtype, value);
}

// The number of arguments chooses between one index and two, so that an undefined second index is refused.
export const access: Implementation<MatrixAccess<Wild, Wild, Wild>> & Record<`~${string}`, unknown> = {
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
  get '~survey begins'(): undefined {
    return beginSurvey(this);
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
  get '~survey ends'(): undefined {
    return (surveyed = undefined);
  },
  get(i: number, j: number): Scalar<DType> {
    return realAt(this, arguments.length < 2 ? locateFlat('get', this, i) : locate('get', this, i, j));
  },
  tryGet(i: number, j?: number): Scalar<DType> | undefined {
    if (j !== undefined) return isIndex(i, this.nrows) && isIndex(j, this.ncols) ? entryAt(this, i, j) : undefined;
    return isIndex(i, this.nrows * this.ncols) ? entryAt(this, ...unflatten(this, i)) : undefined;
  },
  set(i: number, j: number, value: Entry): void {
    if (arguments.length < 3) setReal(this, locateFlat('set', this, i), j);
    else setReal(this, locate('set', this, i, j), value);
  },
  vectorToMatrixIndex(k: number): [number, number] {
    return unflatten(this, checkIndex('vectorToMatrixIndex', k, this.nrows * this.ncols));
  },
};

/** What `ComplexDense` overrides. */
export const complexAccess: Pick<typeof access, 'get' | 'set'> & ThisType<Dense> = {
  get(i: number, j: number): Scalar<DType> {
    return readEntry(this, arguments.length < 2 ? locateFlat('get', this, i) : locate('get', this, i, j));
  },
  set(i: number, j: number, value: Entry): void {
    refuseForeignCall('set', arguments, 3, isNumber, 'set(i, j, complex(re, im))');
    requireMutable('set', this);
    const isFlat = arguments.length < 3;
    const position = isFlat ? locateFlat('set', this, i) : locate('set', this, i, j);
    writeEntry(this, position, checkEntry('set', this.dtype, isFlat ? j : value));
  },
};
