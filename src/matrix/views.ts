import type { MatrixViews } from '../../types/matrix/views.js';
import { checkIndex, checkSize, requireMutable, requireSpan } from '../checks/index.js';
import { type Dense, pin, positionOf, windowOn } from '../storage/dense.js';
import type { Implementation, Wild } from '../storage/erasure.js';

type Steps = readonly [rows: number, columns: number];
type Access = 'view' | 'view-mut';

/** Checks that `count` indices, `step` apart from `start`, lie below `size`, and gives the count. */
function checkCount(op: string, start: number, count: number, step: number, size: number): number {
  checkSize(op, step, 'step', 1);
  requireSpan(op, start, checkSize(op, count) && (count - 1) * step + 1, size);
  return count + 0;
}

/** A checked view that a user may keep. */
function share(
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
  pin(m);
  return windowOn(m, positionOf(m, i, j), nrows, ncols, down * m.rowStep, across * m.colStep, access);
}

/** The whole matrix as a read-only view, to hand to a caller's function. */
export function shareWhole(m: Dense): Dense {
  return share('', m, 'view', 0, 0, m.nrows, m.ncols);
}

function shareRow(op: string, m: Dense, access: Access, i: number): Dense {
  return share(op, m, access, checkIndex(op, i, m.nrows), 0, 1, m.ncols);
}

export function shareColumn(op: string, m: Dense, access: Access, j: number): Dense {
  return share(op, m, access, 0, checkIndex(op, j, m.ncols), m.nrows, 1);
}

/** The values of `item` at 0, 1, … below `count`, each made when it is asked for. */
export function* sequence<Item>(count: number, item: (k: number) => Item): IterableIterator<Item> {
  for (let k = 0; k < count; k++) yield item(k);
}

export const views: Implementation<MatrixViews<Wild, Wild, Wild>> = {
  row(i: number): Dense {
    return shareRow('row', this, 'view', i);
  },

  rowMut(i: number): Dense {
    return shareRow('rowMut', this, 'view-mut', i);
  },

  column(j: number): Dense {
    return shareColumn('column', this, 'view', j);
  },

  columnMut(j: number): Dense {
    return shareColumn('columnMut', this, 'view-mut', j);
  },

  rows(i: number, n: number): Dense {
    return share('rows', this, 'view', i, 0, n, this.ncols);
  },

  rowsMut(i: number, n: number): Dense {
    return share('rowsMut', this, 'view-mut', i, 0, n, this.ncols);
  },

  columns(j: number, n: number): Dense {
    return share('columns', this, 'view', 0, j, this.nrows, n);
  },

  columnsMut(j: number, n: number): Dense {
    return share('columnsMut', this, 'view-mut', 0, j, this.nrows, n);
  },

  view(i: number, j: number, nrows: number, ncols: number, steps?: Steps): Dense {
    return share('view', this, 'view', i, j, nrows, ncols, steps);
  },

  viewMut(i: number, j: number, nrows: number, ncols: number, steps?: Steps): Dense {
    return share('viewMut', this, 'view-mut', i, j, nrows, ncols, steps);
  },

  rowIter(): IterableIterator<Dense> {
    return sequence(this.nrows, (i) => shareRow('rowIter', this, 'view', i));
  },

  rowIterMut(): IterableIterator<Dense> {
    requireMutable('rowIterMut', this);
    return sequence(this.nrows, (i) => shareRow('rowIterMut', this, 'view-mut', i));
  },

  columnIter(): IterableIterator<Dense> {
    return sequence(this.ncols, (j) => shareColumn('columnIter', this, 'view', j));
  },

  columnIterMut(): IterableIterator<Dense> {
    requireMutable('columnIterMut', this);
    return sequence(this.ncols, (j) => shareColumn('columnIterMut', this, 'view-mut', j));
  },
};
