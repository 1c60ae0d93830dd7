// Vectors and matrices from records of blocks.
import type { AnyAxis } from '../../types/axes/axis.js';
import type { AxisRecords } from '../../types/axes/records.js';
import type { DType } from '../../types/dtype.js';
import type { Matrix } from '../../types/matrix.js';
import type { DTypeArgument, DTypeOr } from '../../types/rules/optional.js';
import { allocateChecked, type Dense, type Stretch } from '../matrix/index.js';
import { checkAxis, checkComplete, checkRecord, partNamed } from './arguments.js';
import { ONE_COLUMN, writeBlock } from './blocks.js';

/** A matrix with a block for each part of an axis: in the given columns, or else on the diagonal. */
function fromEveryPart(op: string, along: unknown, parts: unknown, dtype: unknown, columns?: Stretch): Dense {
  const whole = checkAxis(op, along);
  const values = checkComplete(op, whole, parts);
  const out = allocateChecked(op, whole.size, (columns ?? whole).size, dtype);
  for (const [name, rows] of whole.parts) writeBlock(`${op}: ${name}`, out, rows, columns ?? rows, values[name]);
  return out;
}

/**
 * A column vector along an axis, from a number for each entry and a column for each block. Every name must be given,
 * in any order. It is `'f64'` by default.
 *
 * @shapes An axis of N entries gives N×1
 * @param along - The axis, as {@link axis} made it.
 * @example
 * ```ts
 * import { axis, vector, vectorOf } from 'conformable';
 *
 * const State = axis('State', { position: 2, clock: 1 });
 * vectorOf(State, { clock: 3, position: vector([1, 2]) }); // => [1, 2, 3]
 * vectorOf(State, { clock: 3 }); // error: vectorOf: position is missing
 * ```
 */
export function vectorOf<A extends AnyAxis, X extends AxisRecords.Along<A>, T extends DType | undefined = 'f64'>(
  along: A,
  parts: AxisRecords.ForVector<A, DTypeOr<T, 'f64'>, X>,
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix<DTypeOr<T, 'f64'>, A['dim'], 1>;
export function vectorOf(along: unknown, parts: unknown, dtype?: unknown): unknown {
  return fromEveryPart('vectorOf', along, parts, dtype, ONE_COLUMN);
}

/**
 * A block-diagonal matrix with one axis for its rows and columns. Every name must be given a square block, or a number
 * for that multiple of the identity. It is `'f64'` by default.
 *
 * @shapes An axis of N entries gives N×N
 * @param along - The axis, as {@link axis} made it.
 * @example
 * ```ts
 * import { axis, diagonalOf, matrix } from 'conformable';
 *
 * const State = axis('State', { position: 2, clock: 1 });
 * diagonalOf(State, { position: matrix([[4, 1], [1, 4]]), clock: 9 }); // => [[4, 1, 0], [1, 4, 0], [0, 0, 9]]
 * ```
 */
export function diagonalOf<A extends AnyAxis, X extends AxisRecords.Along<A>, T extends DType | undefined = 'f64'>(
  along: A,
  parts: AxisRecords.ForDiagonal<A, DTypeOr<T, 'f64'>, X>,
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix<DTypeOr<T, 'f64'>, A['dim'], A['dim']>;
export function diagonalOf(along: unknown, parts: unknown, dtype?: unknown): unknown {
  return fromEveryPart('diagonalOf', along, parts, dtype);
}

/**
 * A matrix between two axes, from its blocks by row and then by column. A block that is absent or `undefined` is zero.
 * A number is that multiple of the identity, and is refused between different axes. It is `'f64'` by default.
 *
 * @shapes Axes of R and C entries give R×C
 * @example
 * ```ts
 * import { axis, matrixOf } from 'conformable';
 *
 * const State = axis('State', { position: 2, velocity: 2 });
 * const Fix = axis('Fix', { position: 2 });
 * matrixOf(Fix, State, { position: { position: 1 } }); // => [[1, 0, 0, 0], [0, 1, 0, 0]]
 * ```
 */
export function matrixOf<
  Rows extends AnyAxis,
  Columns extends AnyAxis,
  X extends AxisRecords.Between<Rows, Columns>,
  T extends DType | undefined = 'f64',
>(
  rows: Rows,
  columns: Columns,
  blocks: AxisRecords.ForMatrix<Rows, Columns, DTypeOr<T, 'f64'>, X>,
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix<DTypeOr<T, 'f64'>, Rows['dim'], Columns['dim']>;
export function matrixOf(rows: unknown, columns: unknown, blocks: unknown, dtype?: unknown): unknown {
  const op = 'matrixOf';
  const down = checkAxis(op, rows);
  const across = checkAxis(op, columns);
  const byRow = checkRecord(op, down, blocks);
  const out = allocateChecked(op, down.size, across.size, dtype);
  for (const rowName of Object.keys(byRow)) {
    const rowPart = partNamed(op, down, rowName);
    if (byRow[rowName] === undefined) continue;
    const where = `${op}: ${rowName}`;
    const row = checkRecord(where, across, byRow[rowName]);
    for (const columnName of Object.keys(row)) {
      const columnPart = partNamed(op, across, columnName);
      const value = row[columnName];
      if (value !== undefined) writeBlock(`${where}.${columnName}`, out, rowPart, columnPart, value);
    }
  }
  return out;
}
