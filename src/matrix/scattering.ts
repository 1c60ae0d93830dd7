import type { MatrixScattering } from '../../types/matrix/scattering.js';
import { requireMutable } from '../checks/constraints.js';
import { checkIndices } from '../checks/lists.js';
import { requireStorable } from '../checks/mixing.js';
import { operand, shapeText } from '../checks/values.js';
import { ShapeError } from '../errors.js';
import { scatter } from '../operations/placing.js';
import type { Dense } from '../storage/dense.js';
import type { Implementation, Wild } from '../storage/erasure.js';
import { apartFrom } from '../storage/overlap.js';

function writeAt(op: string, m: Dense, rowList: unknown, columnList: unknown, block: Dense, adds: boolean): void {
  const rows = checkIndices(op, rowList, m.nrows);
  const columns = checkIndices(op, columnList, m.ncols);
  requireMutable(op, m);
  requireStorable(op, m.dtype, operand(op, block).dtype);
  if (block.nrows !== rows.length || block.ncols !== columns.length) {
    throw new ShapeError(`${op}: cannot write ${shapeText(block)} to ${rows.length}×${columns.length}`);
  }
  scatter(apartFrom(block, m), m, rows, columns, adds);
}

export const scattering: Implementation<MatrixScattering<Wild, Wild, Wild>> = {
  setAt(rows: unknown, columns: unknown, block: Dense): void {
    writeAt('setAt', this, rows, columns, block, false);
  },

  addAtMut(rows: unknown, columns: unknown, block: Dense): void {
    writeAt('addAtMut', this, rows, columns, block, true);
  },
};
