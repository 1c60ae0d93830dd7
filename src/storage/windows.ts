// Unchecked views, which share their matrix's memory.
import type { DType } from '../../types/dtype.js';
import type { View } from '../../types/storage.js';
import { plainData } from './allocation.js';
import { type Dense, denseOver, positionOf } from './dense.js';
import { realOf } from './dtype.js';
import { layoutOf } from './layout.js';
import { type Memory, memoryOver } from './memory.js';

/** A matrix with an earlier layout is only ever an argument, so a stand-in lasts long enough. */
function memoryOf(m: Dense): Memory {
  return m.memory?.kind ? m.memory : memoryOver(m.data, m.foreign);
}

/** Any shape and steps over the memory of `m`. A step of 0 repeats a row or a column. */
export function windowOn(
  m: Dense,
  offset: number,
  nrows: number,
  ncols: number,
  rowStep: number = m.rowStep,
  colStep: number = m.colStep,
  storage: View = 'view-mut',
): Dense {
  return denseOver(layoutOf(m.dtype, nrows, ncols, storage, offset, rowStep, colStep), memoryOf(m));
}

/** The part whose corner is (i, j), as a window. */
export function partOf(m: Dense, i: number, j: number, nrows: number, ncols: number): Dense {
  return windowOn(m, positionOf(m, i, j), nrows, ncols);
}

/** The transpose, as a window. */
export function transposed(m: Dense): Dense {
  return windowOn(m, m.offset, m.ncols, m.nrows, m.colStep, m.rowStep);
}

/** The diagonal, as a window of one column. */
export function diagonalOf(m: Dense): Dense {
  return windowOn(m, m.offset, Math.min(m.nrows, m.ncols), 1, m.rowStep + m.colStep);
}

/** One of the two sizes, for code that treats rows and columns alike. */
export type Side = 'nrows' | 'ncols';

/** `count` rows or columns from `start`, as a window. */
export function slabOf(m: Dense, side: Side, start: number, count: number): Dense {
  return side === 'nrows' ? partOf(m, start, 0, count, m.ncols) : partOf(m, 0, start, m.nrows, count);
}

/** The real (0) or imaginary (1) parts of the entries, as a real window. Only a complex matrix has the second. */
export function componentOf(m: Dense, part: number): Dense {
  return denseOver(
    layoutOf(realOf(m.dtype), m.nrows, m.ncols, 'view-mut', m.offset + part, m.rowStep, m.colStep),
    memoryOf(m),
  );
}

/** One value as an operand whose steps are 0, so that it stands for a matrix of any shape. It stays in double precision. */
export function repeated(dtype: DType, re: number, im: number): Dense {
  const data = plainData(2);
  data[0] = re;
  data[1] = im;
  return denseOver(layoutOf(dtype, 1, 1, 'view', 0, 0, 0), memoryOver(data, false));
}

export function scalar(value: number): Dense {
  return repeated('f64', value, 0);
}
