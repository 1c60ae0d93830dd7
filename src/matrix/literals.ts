// The functions that read a shape off their argument.
import type { Size } from '../../types/bounds.js';
import type { Named } from '../../types/dim.js';
import type { DType } from '../../types/dtype.js';
import type { Matrix } from '../../types/matrix.js';
import type { Entries, InferredType, Rectangular, RowLength } from '../../types/matrix/literals.js';
import { ShapeError } from '../errors.js';
import { allocateChecked, checkSize, describe } from './checks.js';
import { tabulate } from './constructors.js';
import type { Dense } from './dense.js';
import { isComplexLike } from './entry.js';
import { typed } from './erasure.js';

function checkList(op: string, list: unknown): readonly unknown[] {
  if (Array.isArray(list) || (ArrayBuffer.isView(list) && 'length' in list)) return list as readonly unknown[];
  throw new TypeError(`${op}: expected an array, got ${describe(list)}`);
}

function inferType(lists: readonly (readonly unknown[])[]): DType {
  return lists.some((list) => list.some(isComplexLike)) ? 'c128' : 'f64';
}

function fromList(op: string, values: unknown, dtype: DType | undefined, asRow: boolean): Dense {
  const list = checkList(op, values);
  const out = allocateChecked(op, asRow ? 1 : list.length, asRow ? list.length : 1, dtype ?? inferType([list]));
  return tabulate(op, out, (i, j) => list[i + j]);
}

/**
 * A matrix from its rows. A literal gives its shape to the type. Without a `dtype` it is `'c128'` if an entry is complex,
 * and otherwise `'f64'`.
 *
 * @throws `ShapeError` if the rows differ in length.
 */
export function matrix<const X extends readonly Entries[], T extends DType = InferredType<X[number]>>(
  rows: Rectangular<X>,
  dtype?: T,
): Matrix<NoInfer<T>, X['length'], RowLength<X>> {
  const lists = Array.from(checkList('matrix', rows), (row) => checkList('matrix', row));
  const ncols = lists[0]?.length ?? 0;
  const ragged = lists.findIndex((row) => row.length !== ncols);
  if (ragged >= 0) {
    throw new ShapeError(
      `matrix: rows differ in length: row 0 has ${ncols} and row ${ragged} has ${lists[ragged].length}`,
    );
  }
  const out = allocateChecked('matrix', lists.length, ncols, dtype ?? inferType(lists));
  return typed(tabulate('matrix', out, (i, j) => lists[i][j]));
}

/** A column vector from its entries. The length and the entry type are inferred as for {@link matrix}. */
export function vector<const X extends Entries, T extends DType = InferredType<X>>(
  values: X,
  dtype?: T,
): Matrix<NoInfer<T>, X['length'], 1> {
  return typed(fromList('vector', values, dtype, false));
}

/** A row vector from its entries. The length and the entry type are inferred as for {@link matrix}. */
export function rowVector<const X extends Entries, T extends DType = InferredType<X>>(
  values: X,
  dtype?: T,
): Matrix<NoInfer<T>, 1, X['length']> {
  return typed(fromList('rowVector', values, dtype, true));
}

/**
 * Names a size that is known only at run time, so that the compiler keeps it apart from other sizes.
 * The value is the number itself.
 */
export function dim<const Name extends string, N extends number = number>(
  name: Name,
  size: Size<'dim', N>,
): Named<Name> {
  return checkSize(`dim('${name}')`, size) as Named<Name>;
}
