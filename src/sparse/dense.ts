// From sparse matrices to dense ones.
import type { DType } from '../../types/dtype.js';
import type { DisplayOptions } from '../../types/matrix/display.js';
import { withScratch } from '../kernel/machine/arena.js';
import type { Block } from '../kernel/machine/block.js';
import { listOf } from '../kernel/machine/list.js';
import { type Compressed, find, valueAt } from '../kernel/sparse/compressed.js';
import {
  allocate,
  componentOf,
  copyInto,
  type Dense,
  load,
  positionOf,
  shapeText,
  store,
  tabulate,
  widthOf,
  windowOnBlock,
  writeEntry,
} from '../matrix/index.js';
import { isSparse, type Sparse, type Stored } from './stored.js';

/** By default a dense matrix shows no more rows or columns than this. */
const SHOWN = 10;

export function denseOf(op: string, { dtype, entries }: Stored): Dense {
  const { nrows, ncols, starts, rows } = entries;
  const m = allocate(dtype, nrows, ncols, op);
  for (let j = 0; j < ncols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) writeEntry(m, positionOf(m, rows[p], j), valueAt(entries, p));
  }
  return m;
}

export function asDense(op: string, m: Sparse | Dense): Dense {
  return isSparse(m) ? denseOf(op, m) : m;
}

/** A dense matrix of the entries at these positions, where −1 stands for 0. */
export function pickEntries(
  op: string,
  { dtype, entries }: Stored,
  nrows: number,
  ncols: number,
  position: (i: number, j: number) => number,
): Dense {
  return tabulate(op, allocate(dtype, nrows, ncols, op), (i, j) => {
    const value = valueAt(entries, position(i, j));
    return entries.width === 2 ? value : value.re;
  });
}

/** The first and the last `count` indices of a size, which hold all that a dense matrix would show of it. */
function endsOf(size: number, count: number = SHOWN): number[] {
  const length = Math.min(size, 2 * count);
  return listOf(length, (k) => (k < count ? k : size - length + k));
}

/** The text of a dense matrix of the corners, under another title. */
export function textOf(m: Stored, options: DisplayOptions | undefined): string {
  const { entries, dtype } = m;
  const show = (corners: { toString(options?: DisplayOptions): string }): string => corners.toString(options);
  // An empty matrix has the options checked before they are used.
  show(allocate(dtype, 0, 0));
  const [rows, columns] = [endsOf(entries.nrows, options?.maxRows), endsOf(entries.ncols, options?.maxColumns)];
  const corners = pickEntries('toString', m, rows.length, columns.length, (i, j) => find(entries, rows[i], columns[j]));
  const count = `${entries.rows.length} ${entries.rows.length === 1 ? 'entry' : 'entries'}`;
  return show(corners).replace(/^.*>/, `SparseMatrix<${dtype}, ${shapeText(entries)}> with ${count}`);
}

/** Applies a linear map of some width to a dense matrix. A real map takes the two parts of a complex matrix in turn. */
export function applyLinear(
  op: string,
  { nrows, width }: Pick<Compressed, 'nrows' | 'width'>,
  b: Dense,
  dtype: DType,
  map: (x: Block) => Block,
): Dense {
  if (width === widthOf(dtype)) return withScratch(() => store(map(load(b, width)), dtype));
  const result = allocate(dtype, nrows, b.ncols, op);
  for (const part of [0, 1]) {
    withScratch(() => copyInto(windowOnBlock(map(load(componentOf(b, part)))), componentOf(result, part)));
  }
  return result;
}
