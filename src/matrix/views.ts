import type { MatrixViews } from '../../types/matrix/views.js';
import { requireMutable } from '../checks/constraints.js';
import { share, shareColumn, shareRow, type Steps } from '../checks/views.js';
import { sequence } from '../kernel/machine/list.js';
import type { Dense } from '../storage/dense.js';
import type { Implementation, Wild } from '../storage/erasure.js';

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
