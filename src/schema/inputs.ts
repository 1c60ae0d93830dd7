// From each kind of input to a new matrix: rows, a flat list, stored JSON, any of those as text, or a matrix.
import type { StoredMatrix } from '../../types/matrix/json.js';
import {
  allocate,
  attached,
  checkClaim,
  copyOf,
  type Dense,
  describe,
  isDense,
  positionOf,
  revive,
  widthOf,
  writeEntry,
} from '../matrix/index.js';
import { entryOrFault, faultIn, isInfinite, OVERFLOW } from './entries.js';
import { type Demands, gather, OP, type Path, refuse } from './issues.js';

function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function fromEntries(
  nrows: number,
  ncols: number,
  demands: Demands,
  entryAt: (i: number, j: number) => unknown,
  pathTo: (i: number, j: number) => Path,
): Dense {
  const m = allocate(demands.dtype, nrows, ncols, OP);
  gather((report) => {
    for (let i = 0; i < nrows; i++) {
      for (let j = 0; j < ncols; j++) {
        const entry = entryOrFault(entryAt(i, j), demands);
        if (typeof entry === 'string') report(entry, pathTo(i, j));
        else writeEntry(m, positionOf(m, i, j), entry);
      }
    }
  });
  return m;
}

function fromVector(entries: readonly unknown[], demands: Demands): Dense {
  const [nrows, ncols] = demands.shape[1] === 1 ? [entries.length, 1] : [1, entries.length];
  checkClaim(OP, nrows, ncols, demands);
  return fromEntries(
    nrows,
    ncols,
    demands,
    (i, j) => entries[i + j],
    (i, j) => [i + j],
  );
}

function fromRows(rows: readonly unknown[], demands: Demands): Dense {
  const ncols = demands.shape[1] ?? (isList(rows[0]) ? rows[0].length : 0);
  // One long row and many short ones claim far more than they hold, so lengths are checked before allocating.
  const lists: (readonly unknown[])[] = [];
  gather((report) => {
    for (const [i, row] of rows.entries()) {
      if (!isList(row)) report(`expected a row, got ${describe(row)}`, [i]);
      else if (row.length !== ncols) report(`expected a row of length ${ncols}, got ${row.length}`, [i]);
      else lists.push(row);
    }
  });
  checkClaim(OP, rows.length, ncols, demands);
  return fromEntries(
    rows.length,
    ncols,
    demands,
    (i, j) => lists[i][j],
    (i, j) => [i, j],
  );
}

/** An owned matrix in the demanded type. It has a precision of its own, so nothing is rounded. */
function exactly(m: Dense, demands: Demands, pathTo: (k: number) => Path): Dense {
  gather((report) => {
    m.data.forEach((value, k) => {
      const fault = faultIn(value, k % widthOf(m.dtype), demands, false);
      if (fault) report(fault, pathTo(k));
    });
  });
  return m.dtype === demands.dtype ? m : copyOf(m, demands.dtype);
}

function fromMatrix(m: Dense, demands: Demands): Dense {
  checkClaim(OP, m.nrows, m.ncols, demands);
  try {
    attached(m);
  } catch (error) {
    refuse((error as TypeError).message);
  }
  return exactly(copyOf(m), demands, (k) => {
    const entry = Math.floor(k / widthOf(m.dtype));
    return [entry % m.nrows, Math.floor(entry / m.nrows)];
  });
}

function fromStored(json: object, demands: Demands): Dense {
  const m = revive(OP, json, demands, (cause, field, index) =>
    refuse(cause, index === undefined ? [field] : [field, index]),
  );
  const overflowAt = demands.isJsonText ? (json as StoredMatrix).data.findIndex(isInfinite) : -1;
  return overflowAt < 0 ? exactly(m, demands, (k) => ['data', k]) : refuse(OVERFLOW, ['data', overflowAt]);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    return refuse('expected a matrix, got text that is not JSON');
  }
}

export function fromInput(input: unknown, schema: Omit<Demands, 'isJsonText'>): Dense {
  const isJsonText = typeof input === 'string';
  const value = isJsonText ? parsed(input) : input;
  const demands = { ...schema, isJsonText };
  if (isDense(value)) return fromMatrix(value, demands);
  if (isList(value)) return (demands.shape.includes(1) && !isList(value[0]) ? fromVector : fromRows)(value, demands);
  if (typeof value === 'object' && value && ('version' in value || 'data' in value)) return fromStored(value, demands);
  return refuse(`expected a matrix, its rows or its stored JSON, got ${describe(value)}`);
}
