import type { MatrixResizing } from '../../types/matrix/resizing.js';
import { allocateChecked, checkIndex, checkSize, isIndex, requireSpan } from '../checks/bounds.js';
import { requireOneColumn } from '../checks/constraints.js';
import { checkEntry, constant } from '../checks/entries.js';
import { checkIndices, checkList } from '../checks/lists.js';
import { describe, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { listOf } from '../kernel/machine/list.js';
import { allocateAlong, allocateLike, owned, requireWithinLimit } from '../storage/allocation.js';
import { copyInto, copyLowerTriangle, copyOf } from '../storage/copying.js';
import { attached, type Dense } from '../storage/dense.js';
import type { Entry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { packedOf } from '../storage/packed.js';
import { diagonalOf, partOf, type Side, slabOf, transposed } from '../storage/windows.js';
import { isNumber, isSetting, refuseForeignCall } from '../surplus.js';

function select(op: string, m: Dense, side: Side, indices: unknown): Dense {
  const out = allocateAlong(attached(m), side, checkList(op, indices).length);
  const list = checkIndices(op, indices, m[side]);
  if (!(m.tag > 0 && out.tag > 0)) {
    list.forEach((index, k) => copyInto(slabOf(m, side, index, 1), slabOf(out, side, k, 1)));
    return out;
  }
  const x = packedOf(m);
  const z = packedOf(out);
  const ofRows = side === 'nrows';
  for (let j = 0, k = 0; j < out.ncols; j++) {
    const top = (ofRows ? j : list[j]) * m.nrows;
    for (let i = 0; i < out.nrows; i++) z[k++] = x[top + (ofRows ? list[i] : i)];
  }
  return out;
}

function removeAt(op: string, m: Dense, side: Side, indices: unknown): Dense {
  const removed = listOf(m[side], () => false);
  for (const index of checkIndices(op, indices, m[side])) {
    if (removed[index]) throw new RangeError(`${op}: index ${index} is repeated`);
    removed[index] = true;
  }
  const kept = listOf(m[side], (k) => k).filter((k) => !removed[k]);
  return select(op, m, side, kept);
}

/** A copy in which `removed` rows or columns from `start` give way to `added` ones of zeros. */
function splice(m: Dense, side: Side, start: number, removed: number, added: number): Dense {
  const rest = m[side] - start - removed;
  const out = allocateAlong(m, side, start + added + rest);
  copyInto(slabOf(m, side, 0, start), slabOf(out, side, 0, start));
  copyInto(slabOf(m, side, start + removed, rest), slabOf(out, side, start + added, rest));
  return out;
}

function remove(op: string, m: Dense, side: Side, start: number, count: number): Dense {
  requireSpan(op, start, checkSize(op, count), m[side]);
  return splice(m, side, start, count, 0);
}

function insert(op: string, m: Dense, side: Side, start: number, count: number, value: Entry = 0): Dense {
  if (!isIndex(start, m[side] + 1)) {
    throw new RangeError(`${op}: cannot insert at ${describe(start)} in a size of ${m[side]}`);
  }
  const out = splice(m, side, start, 0, checkSize(op, count));
  copyInto(constant(op, m.dtype, value), slabOf(out, side, start, count));
  return out;
}

function resize(op: string, m: Dense, nrows: number, ncols: number, value: Entry = 0): Dense {
  const out = copyInto(constant(op, m.dtype, value), allocateChecked(op, nrows, ncols, m.dtype));
  copyInto(m, partOf(out, 0, 0, Math.min(nrows, m.nrows), Math.min(ncols, m.ncols)));
  return out;
}

export const resizing: Implementation<MatrixResizing<Wild, Wild, Wild>> = {
  diagonal(): Dense {
    refuseForeignCall('diagonal', arguments, 0, isNumber, 'view(…).diagonal()');
    return copyOf(diagonalOf(this));
  },

  upperTriangle(): Dense {
    refuseForeignCall('upperTriangle', arguments, 0, isNumber, 'fillLowerTriangle(0, shift)');
    const out = allocateLike(this);
    copyLowerTriangle(transposed(this), transposed(out), 0);
    return out;
  },

  lowerTriangle(): Dense {
    refuseForeignCall('lowerTriangle', arguments, 0, isNumber, 'fillUpperTriangle(0, shift)');
    return copyLowerTriangle(this, allocateLike(this), 0);
  },

  selectRows(indices: unknown): Dense {
    return select('selectRows', this, 'nrows', indices);
  },

  selectColumns(indices: unknown): Dense {
    return select('selectColumns', this, 'ncols', indices);
  },

  removeRow(i: number): Dense {
    return splice(this, 'nrows', checkIndex('removeRow', i, this.nrows), 1, 0);
  },

  removeRows(i: number, n: number): Dense {
    return remove('removeRows', this, 'nrows', i, n);
  },

  removeRowsAt(indices: unknown): Dense {
    return removeAt('removeRowsAt', this, 'nrows', indices);
  },

  removeColumn(j: number): Dense {
    return splice(this, 'ncols', checkIndex('removeColumn', j, this.ncols), 1, 0);
  },

  removeColumns(j: number, n: number): Dense {
    return remove('removeColumns', this, 'ncols', j, n);
  },

  removeColumnsAt(indices: unknown): Dense {
    return removeAt('removeColumnsAt', this, 'ncols', indices);
  },

  insertRow(i: number, value?: Entry): Dense {
    return insert('insertRow', this, 'nrows', i, 1, value);
  },

  insertRows(i: number, n: number, value?: Entry): Dense {
    return insert('insertRows', this, 'nrows', i, n, value);
  },

  insertColumn(j: number, value?: Entry): Dense {
    return insert('insertColumn', this, 'ncols', j, 1, value);
  },

  insertColumns(j: number, n: number, value?: Entry): Dense {
    return insert('insertColumns', this, 'ncols', j, n, value);
  },

  push(value: Entry): Dense {
    requireOneColumn('push', this);
    return insert('push', this, 'nrows', this.nrows, 1, checkEntry('push', this.dtype, value));
  },

  resize(nrows: number, ncols: number, value?: Entry): Dense {
    return resize('resize', this, nrows, ncols, value);
  },

  resizeVertically(nrows: number, value?: Entry): Dense {
    return resize('resizeVertically', this, nrows, this.ncols, value);
  },

  resizeHorizontally(ncols: number, value?: Entry): Dense {
    return resize('resizeHorizontally', this, this.nrows, ncols, value);
  },

  reshape(nrows: number, ncols: number): Dense {
    refuseForeignCall('reshape', arguments, 2, isSetting, 'transpose()');
    nrows = checkSize('reshape', nrows);
    ncols = checkSize('reshape', ncols);
    if (nrows * ncols !== this.nrows * this.ncols) {
      throw new ShapeError(`reshape: cannot reshape ${shapeText(this)} to ${nrows}×${ncols}`);
    }
    requireWithinLimit('reshape', nrows, ncols);
    return owned(this.dtype, nrows, ncols, copyOf(this).data);
  },
};
