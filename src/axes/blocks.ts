// Writes the values of a record to their places in a new matrix, and refuses those that do not fit.
import { isComplexLike } from '../complex/checks.js';
import { ShapeError } from '../errors.js';
import {
  attached,
  checkEntry,
  type Dense,
  describe,
  isDense,
  paste,
  positionOf,
  requireStorable,
  shapeText,
  sizeText,
  type Stretch,
  writeEntry,
} from '../matrix/index.js';

/** The columns of a vector. */
export const ONE_COLUMN: Stretch = { start: 0, size: 1 };

function blockText(rows: Stretch, columns: Stretch): string {
  return `${sizeText(rows)}×${sizeText(columns)}`;
}

/** Whether a block has an identity: its sides have one length, and are not different axes. */
function hasIdentity(rows: Stretch, columns: Stretch): boolean {
  return rows.size === columns.size && (rows.label ?? columns.label) === (columns.label ?? rows.label);
}

/** Writes a matrix, or a number times the identity. `where` starts the sentence of an error. */
export function writeBlock(where: string, out: Dense, rows: Stretch, columns: Stretch, value: unknown): void {
  if (typeof value === 'object' && isDense(value)) {
    requireStorable(where, out.dtype, attached(value).dtype);
    if (value.nrows !== rows.size || value.ncols !== columns.size) {
      throw new ShapeError(`${where}: needs ${blockText(rows, columns)}, not ${shapeText(value)}`);
    }
    return paste(value, out, rows.start, columns.start);
  }
  if (typeof value !== 'number' && !isComplexLike(value)) {
    throw new TypeError(`${where}: expected a number or a matrix, got ${describe(value)}`);
  }
  const entry = checkEntry(where, out.dtype, value);
  if (!hasIdentity(rows, columns)) {
    const shape = blockText(rows, columns);
    throw new ShapeError(
      columns === ONE_COLUMN
        ? `${where}: needs ${shape}, not a number`
        : `${where}: a number is a multiple of the identity, which ${shape} cannot be`,
    );
  }
  const corner = positionOf(out, rows.start, columns.start);
  const step = out.rowStep + out.colStep;
  for (let k = 0; k < rows.size; k++) writeEntry(out, corner + k * step, entry);
}
