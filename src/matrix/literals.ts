// The functions that read a shape off their argument.
import type { DType } from '../../types/dtype.js';
import type { Matrix } from '../../types/matrix.js';
import type { Entries, InferredType, Rectangular, RowLength } from '../../types/matrix/literals.js';
import type { Size } from '../../types/rules/bounds.js';
import type { Holding } from '../../types/rules/operands.js';
import type { DTypeArgument, DTypeOr } from '../../types/rules/optional.js';
import type { Named } from '../../types/sizes/dim.js';
import { allocateChecked, checkSize } from '../checks/bounds.js';
import { requireRectangular } from '../checks/constraints.js';
import { tabulate } from '../checks/entries.js';
import { checkList, fillFromList, inferType, smallFromList, smallFromRows } from '../checks/lists.js';
import { describe } from '../checks/values.js';
import { listOf } from '../kernel/machine/list.js';
import type { Dense } from '../storage/dense.js';

function fromList(op: string, values: unknown, dtype: DType | undefined, asRow: boolean): Dense {
  const list = checkList(op, values);
  const nrows = asRow ? 1 : list.length;
  const ncols = asRow ? list.length : 1;
  return (
    smallFromList(nrows, ncols, list, dtype) ??
    fillFromList(op, allocateChecked(op, nrows, ncols, dtype ?? inferType([list])), list)
  );
}

function fromRows(outer: ArrayLike<unknown>, dtype: DType | undefined): Dense {
  const lists = listOf(outer.length, (i) => checkList('matrix', outer[i]));
  const ncols = lists[0]?.length ?? 0;
  requireRectangular('matrix', lists);
  const out = allocateChecked('matrix', lists.length, ncols, dtype ?? inferType(lists));
  return tabulate('matrix', out, (i, j) => lists[i][j]);
}

/**
 * A matrix from its rows. A literal gives its shape to the type. Without a `dtype` it is `'c128'` if an entry is complex,
 * and otherwise `'f64'`; where the entries' type does not tell, it is typed as either.
 *
 * @throws `ShapeError` if the rows differ in length.
 */
export function matrix<const X extends readonly Entries[], T extends DType | undefined = InferredType<X[number]>>(
  rows: Rectangular<X>,
  ...dtype: DTypeArgument<T, InferredType<X[number]>, Holding<'matrix', T, X[number][number]>>
): Matrix<DTypeOr<T, InferredType<X[number]>>, X['length'], RowLength<X>>;
export function matrix(rows: unknown, dtype?: DType): unknown {
  const outer = checkList('matrix', rows);
  return smallFromRows(outer, dtype) ?? fromRows(outer, dtype);
}

/** A column vector from its entries. The length and the entry type are inferred as for {@link matrix}. */
export function vector<const X extends Entries, T extends DType | undefined = InferredType<X>>(
  values: X,
  ...dtype: DTypeArgument<T, InferredType<X>, Holding<'vector', T, X[number]>>
): Matrix<DTypeOr<T, InferredType<X>>, X['length'], 1>;
export function vector(values: unknown, dtype?: DType): unknown {
  return fromList('vector', values, dtype, false);
}

/** A row vector from its entries. The length and the entry type are inferred as for {@link matrix}. */
export function rowVector<const X extends Entries, T extends DType | undefined = InferredType<X>>(
  values: X,
  ...dtype: DTypeArgument<T, InferredType<X>, Holding<'rowVector', T, X[number]>>
): Matrix<DTypeOr<T, InferredType<X>>, 1, X['length']>;
export function rowVector(values: unknown, dtype?: DType): unknown {
  return fromList('rowVector', values, dtype, true);
}

/**
 * Names a size that is known only at run time, so that the compiler keeps it apart from other sizes.
 * The value is the number itself. Arithmetic on it gives `Dynamic`; {@link trackedDim} makes one that is followed.
 */
export function dim<const Name extends string, N extends number = number>(
  name: Name,
  size: Size<'dim', N>,
): Named<Name> {
  return checkSize(`dim(${describe(name)})`, size) as Named<Name>;
}
