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
 * A matrix from its rows. A literal gives its shape to the type. Without a `dtype` it is `'c128'` if an entry is
 * complex, and otherwise `'f64'`. If the compiler cannot tell whether an entry is complex, the type allows both.
 *
 * @shapes R rows of C entries give R×C
 * @throws `ShapeError` if the rows differ in length.
 * @example
 * ```ts
 * import { complex, matrix } from 'conformable';
 *
 * const a = matrix([[1, 2, 3], [4, 5, 6]]); // Matrix<'f64', 2, 3>
 * a.get(1, 0); // => 4
 * matrix([[1, complex(0, 1)]]); // Matrix<'c128', 1, 2>
 * matrix([[1, 2]], 'f32'); // Matrix<'f32', 1, 2>
 * ```
 */
export function matrix<const X extends readonly Entries[], T extends DType | undefined = InferredType<X[number]>>(
  rows: Rectangular<X>,
  ...dtype: DTypeArgument<T, InferredType<X[number]>, Holding<'matrix', T, X[number][number]>>
): Matrix<DTypeOr<T, InferredType<X[number]>>, X['length'], RowLength<X>>;
export function matrix(rows: unknown, dtype?: DType): unknown {
  const outer = checkList('matrix', rows);
  return smallFromRows(outer, dtype) ?? fromRows(outer, dtype);
}

/**
 * A column vector from its entries. The length and the entry type are inferred as for {@link matrix}.
 *
 * @shapes N entries give N×1
 * @example
 * ```ts
 * import { vector } from 'conformable';
 *
 * const v = vector([1, 2, 2]); // Matrix<'f64', 3, 1>
 * v.norm(); // => 3
 * ```
 */
export function vector<const X extends Entries, T extends DType | undefined = InferredType<X>>(
  values: X,
  ...dtype: DTypeArgument<T, InferredType<X>, Holding<'vector', T, X[number]>>
): Matrix<DTypeOr<T, InferredType<X>>, X['length'], 1>;
export function vector(values: unknown, dtype?: DType): unknown {
  return fromList('vector', values, dtype, false);
}

/**
 * A row vector from its entries. The length and the entry type are inferred as for {@link matrix}.
 *
 * @shapes N entries give 1×N
 * @example
 * ```ts
 * import { rowVector } from 'conformable';
 *
 * const row = rowVector([1, 2, 3]); // Matrix<'f64', 1, 3>
 * row.get(0, 2); // => 3
 * ```
 */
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
 *
 * @example
 * ```ts
 * import { dim, Matrix } from 'conformable';
 *
 * const samples = dim('samples', 20); // => 20
 * const x = Matrix.zeros(samples, dim('features', 3));
 * x.trMul(x).shape; // => [3, 3]
 * x.mul(x); // error: cannot multiply samples×features by samples×features
 * ```
 */
export function dim<const Name extends string, N extends number = number>(
  name: Name,
  size: Size<'dim', N>,
): Named<Name> {
  return checkSize(`dim(${describe(name)})`, size) as Named<Name>;
}
