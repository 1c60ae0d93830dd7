// Views whose bounds are checked, for a user to keep.
import { attached, type Dense, positionOf } from '../storage/dense.js';
import { windowOn } from '../storage/windows.js';
import { checkIndex, checkSize, requireSpan } from './bounds.js';
import { requireMutable } from './constraints.js';

export type Steps = readonly [rows: number, columns: number];

type Access = 'view' | 'view-mut';

/** Checks that `count` indices, `step` apart from `start`, lie below `size`, and gives the count. */
function checkCount(op: string, start: number, count: number, step: number, size: number): number {
  checkSize(op, step, 'step', 1);
  requireSpan(op, start, checkSize(op, count) && (count - 1) * step + 1, size);
  return count + 0;
}

/** A checked view that a user may keep. */
export function share(
  op: string,
  m: Dense,
  access: Access,
  i: number,
  j: number,
  nrows: number,
  ncols: number,
  steps?: Steps,
): Dense {
  if (access !== 'view') requireMutable(op, m);
  const down = steps ? steps[0] : 1;
  const across = steps ? steps[1] : 1;
  nrows = checkCount(op, i, nrows, down, m.nrows);
  ncols = checkCount(op, j, ncols, across, m.ncols);
  attached(m);
  return windowOn(m, positionOf(m, i, j), nrows, ncols, down * m.rowStep, across * m.colStep, access);
}

/** The whole matrix as a read-only view, to hand to a caller's function. */
export function shareWhole(m: Dense): Dense {
  return share('', m, 'view', 0, 0, m.nrows, m.ncols);
}

export function shareRow(op: string, m: Dense, access: Access, i: number): Dense {
  return share(op, m, access, checkIndex(op, i, m.nrows), 0, 1, m.ncols);
}

export function shareColumn(op: string, m: Dense, access: Access, j: number): Dense {
  return share(op, m, access, 0, checkIndex(op, j, m.ncols), m.nrows, 1);
}
