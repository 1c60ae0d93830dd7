import type { MatrixEditing } from '../../types/matrix/editing.js';
import { checkIndex, checkSize, locate } from '../checks/bounds.js';
import { checkSource, checkTransposedSource, requireMutable, requireSquare } from '../checks/constraints.js';
import { constant } from '../checks/entries.js';
import { checkList, fillFromList, take } from '../checks/lists.js';
import { operand } from '../checks/values.js';
import { allocate, allocateLike } from '../storage/allocation.js';
import { copyInto, copyLowerTriangle, copyOf } from '../storage/copying.js';
import type { Dense } from '../storage/dense.js';
import type { Entry } from '../storage/entry.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { overwrite } from '../storage/overlap.js';
import { diagonalOf, scalar, type Side, slabOf, transposed, windowOn } from '../storage/windows.js';

function writable(op: string, m: Dense): Dense {
  requireMutable(op, m);
  return m;
}

/** One row or column, as a window to write through. */
function lineOf(op: string, m: Dense, side: Side, index: number): Dense {
  return slabOf(writable(op, m), side, checkIndex(op, index, m[side]), 1);
}

/** One entry, as a window to write through. */
function cellOf(op: string, m: Dense, place: unknown): Dense {
  const indices = checkList<number>(op, place);
  return windowOn(writable(op, m), locate(op, m, indices[0], indices[1]), 1, 1);
}

function fill(op: string, target: Dense, value: Entry): void {
  copyInto(constant(op, target.dtype, value), target);
}

function fillLower(op: string, target: Dense, value: Entry, shift: number = 0): void {
  copyLowerTriangle(constant(op, target.dtype, value), target, checkSize(op, shift, 'shift'));
}

/** Copies the upper triangle of `target`, which is `m` or its transpose, to the lower. */
function mirror(op: string, m: Dense, target: Dense): void {
  requireSquare(op, m);
  requireMutable(op, m);
  copyLowerTriangle(transposed(target), target, 1);
}

function assign(op: string, target: Dense, source: Dense): void {
  overwrite(checkSource(op, target, source), target);
}

function exchange(a: Dense, b: Dense): void {
  const kept = copyOf(a);
  copyInto(b, a);
  copyInto(kept, b);
}

export const editing: Implementation<MatrixEditing<Wild, Wild, Wild>> = {
  fill(value: Entry): void {
    fill('fill', writable('fill', this), value);
  },

  fillWithIdentity(): void {
    copyInto(scalar(1), diagonalOf(copyInto(scalar(0), writable('fillWithIdentity', this))));
  },

  fillDiagonal(value: Entry): void {
    fill('fillDiagonal', diagonalOf(writable('fillDiagonal', this)), value);
  },

  fillRow(i: number, value: Entry): void {
    fill('fillRow', lineOf('fillRow', this, 'nrows', i), value);
  },

  fillColumn(j: number, value: Entry): void {
    fill('fillColumn', lineOf('fillColumn', this, 'ncols', j), value);
  },

  fillLowerTriangle(value: Entry, shift?: number): void {
    fillLower('fillLowerTriangle', writable('fillLowerTriangle', this), value, shift);
  },

  fillUpperTriangle(value: Entry, shift?: number): void {
    fillLower('fillUpperTriangle', transposed(writable('fillUpperTriangle', this)), value, shift);
  },

  fillLowerTriangleWithUpperTriangle(): void {
    mirror('fillLowerTriangleWithUpperTriangle', this, this);
  },

  fillUpperTriangleWithLowerTriangle(): void {
    mirror('fillUpperTriangleWithLowerTriangle', this, transposed(this));
  },

  setDiagonal(diagonal: Dense): void {
    assign('setDiagonal', diagonalOf(writable('setDiagonal', this)), diagonal);
  },

  setPartialDiagonal(values: unknown): void {
    const op = 'setPartialDiagonal';
    requireMutable(op, this);
    const list = take(op, values, Math.min(this.nrows, this.ncols));
    const checked = fillFromList(op, allocate(this.dtype, list.length, 1), list);
    copyInto(checked, slabOf(diagonalOf(this), 'nrows', 0, list.length));
  },

  setRow(i: number, row: Dense): void {
    assign('setRow', lineOf('setRow', this, 'nrows', i), row);
  },

  setColumn(j: number, column: Dense): void {
    assign('setColumn', lineOf('setColumn', this, 'ncols', j), column);
  },

  copyFrom(source: Dense): void {
    assign('copyFrom', writable('copyFrom', this), source);
  },

  trCopyFrom(source: Dense): void {
    overwrite(checkTransposedSource('trCopyFrom', operand('trCopyFrom', source), this), this);
  },

  copyFromSlice(values: unknown): void {
    requireMutable('copyFromSlice', this);
    copyInto(fillFromList('copyFromSlice', allocateLike(this), values), this);
  },

  swap(first: unknown, second: unknown): void {
    exchange(cellOf('swap', this, first), cellOf('swap', this, second));
  },

  swapRows(first: number, second: number): void {
    exchange(lineOf('swapRows', this, 'nrows', first), lineOf('swapRows', this, 'nrows', second));
  },

  swapColumns(first: number, second: number): void {
    exchange(lineOf('swapColumns', this, 'ncols', first), lineOf('swapColumns', this, 'ncols', second));
  },
};
