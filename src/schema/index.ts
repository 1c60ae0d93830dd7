import type { Dim } from '../../types/sizes/dim.js';
import type { DType } from '../../types/dtype.js';
import type { CheckedSize, ReadOptions, WholeSize } from '../../types/loading.js';
import type { MatrixSchema, SchemaIssue, SchemaOptions, SchemaResult } from '../../types/schema.js';
import { Complex } from '../complex/index.js';
import { ShapeError } from '../errors.js';
import {
  allocate,
  checkClaim,
  checkDtype,
  checkSize,
  copyOf,
  type Dense,
  describe,
  holds,
  isDense,
  positionOf,
  revive,
  widthOf,
} from '../matrix/index.js';

const OP = 'matrixSchema';
const MOST_ISSUES = 100;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

type Path = SchemaIssue['path'];

interface Demands extends ReadOptions, SchemaOptions {
  readonly dtype: DType;
  readonly shape: readonly [Dim | null, Dim | null];
}

/** Ends a validation early. */
class Refusal extends Error {
  constructor(readonly issues: readonly SchemaIssue[]) {
    super();
  }
}

function refuse(message: string, path: Path = []): never {
  throw new Refusal([{ message, path }]);
}

/** Runs a check that may report many issues, and refuses the value if it reports any. */
function gather(check: (report: (message: string, path: Path) => void) => void): void {
  const issues: SchemaIssue[] = [];
  check((message, path) => {
    if (issues.push({ message, path }) === MOST_ISSUES) throw new Refusal(issues);
  });
  if (issues.length > 0) throw new Refusal(issues);
}

/** Why the real (0) or imaginary (1) part of an entry does not meet the demands, if it does not. */
function faultIn(value: number, part: number, { dtype, finite }: Demands, isDecimal: boolean): string | undefined {
  if (finite && !Number.isFinite(value)) return `${value} is not finite`;
  return holds(dtype, value, part, isDecimal) ? undefined : `${dtype} cannot hold ${value}${part ? 'i' : ''}`;
}

/** A number, or the text of one as a form field holds it. A blank field is not zero. */
function numberIn(value: unknown): number | undefined {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined;
  const number = Number(value);
  return (Number.isFinite(number) ? DECIMAL.test(value.trim()) : String(number) === value) ? number : undefined;
}

function partsOf(entry: unknown, dtype: DType): (number | undefined)[] {
  if (typeof entry === 'string' && widthOf(dtype) === 2) {
    try {
      return partsOf(Complex.parse(entry), dtype);
    } catch {
      return [undefined];
    }
  }
  const isPair = typeof entry === 'object' && entry !== null && 're' in entry && 'im' in entry;
  return isPair ? [numberIn(entry.re), numberIn(entry.im)] : [numberIn(entry)];
}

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
  const m = allocate(demands.dtype, nrows, ncols);
  gather((report) => {
    for (let i = 0; i < nrows; i++) {
      for (let j = 0; j < ncols; j++) {
        const entry = entryAt(i, j);
        for (const [part, value] of partsOf(entry, m.dtype).entries()) {
          const fault =
            value === undefined ? `${describe(entry)} is not a number` : faultIn(value, part, demands, true);
          if (fault) {
            report(fault, pathTo(i, j));
            break;
          }
          if (part < widthOf(m.dtype)) m.data[positionOf(m, i, j) + part] = value!;
        }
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
  return exactly(copyOf(m), demands, (k) => {
    const entry = Math.floor(k / widthOf(m.dtype));
    return [entry % m.nrows, Math.floor(entry / m.nrows)];
  });
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse('expected a matrix, got text that is not JSON');
  }
}

function fromValue(value: unknown, demands: Demands): Dense {
  if (isDense(value)) return fromMatrix(value, demands);
  if (isList(value)) return (demands.shape.includes(1) && !isList(value[0]) ? fromVector : fromRows)(value, demands);
  if (typeof value !== 'object' || value === null || !('version' in value || 'data' in value)) {
    refuse(`expected a matrix, its rows or its stored JSON, got ${describe(value)}`);
  }
  const m = revive(OP, value, demands, (cause, field, index) =>
    refuse(cause, index === undefined ? [field] : [field, index]),
  );
  return exactly(m, demands, (k) => ['data', k]);
}

function validate(input: unknown, demands: Demands): SchemaResult<Dense> {
  try {
    return { value: fromValue(typeof input === 'string' ? parsed(input) : input, demands) };
  } catch (error) {
    if (error instanceof Refusal) return { issues: error.issues };
    if (!(error instanceof ShapeError || error instanceof RangeError)) throw error;
    return { issues: [{ message: error.message.replace(`${OP}: `, ''), path: [] }] };
  }
}

/**
 * A Standard Schema for a matrix of this type and shape, for request and form validators. A size of `null` admits any.
 *
 * It takes stored JSON, rows, the entries of a vector, any of those as JSON text, or a matrix. An entry may be a number,
 * `{ re, im }`, or the text of either, such as `'1.5'` or `'1-2i'`. Such entries are rounded to single precision if need
 * be; no other loss is allowed.
 *
 * @example
 * ```ts
 * import { matrixSchema } from 'conformable';
 *
 * const { validate } = matrixSchema('f64', null, 2)['~standard'];
 * const result = validate([[1, 2], [3, 'x']]);
 * if (result.issues) console.log(result.issues); // [{ message: "'x' is not a number", path: [1, 1] }]
 * else console.log(result.value.nrows);
 * ```
 */
export function matrixSchema<T extends DType, R extends Dim | null, C extends Dim | null>(
  dtype: T,
  nrows: R & WholeSize<'matrixSchema', CheckedSize<R>>,
  ncols: C & WholeSize<'matrixSchema', CheckedSize<C>>,
  options?: SchemaOptions,
): MatrixSchema<T, CheckedSize<R>, CheckedSize<C>>;
export function matrixSchema(dtype: DType, nrows: Dim | null, ncols: Dim | null, options: SchemaOptions = {}): unknown {
  const size = (n: Dim | null): Dim | null => (n === null ? n : checkSize(OP, n));
  const demands: Demands = { ...options, dtype: checkDtype(OP, dtype), shape: [size(nrows), size(ncols)] };
  // A bad limit is the programmer's fault, so it throws now and does not become an issue later.
  checkClaim(OP, nrows ?? 0, ncols ?? 0, demands);
  return { '~standard': { version: 1, vendor: 'conformable', validate: (input: unknown) => validate(input, demands) } };
}
