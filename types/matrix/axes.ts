import type { MatrixView, MatrixViewMut } from '../aliases.js';
import type { AxisParts } from '../axes/parts.js';
import type { DType } from '../dtype.js';
import type { Mutable } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Views by name. Rows and columns are each picked by a block of an {@link axis}, an entry, or the whole axis. */
export interface MatrixAxes<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The rows that a block, an entry or a whole {@link axis} names, as a read-only view.
   *
   * @shapes R×C gives K×C, where `rows` names K rows
   * @throws `ShapeError` if the length of the axis is not the number of rows.
   * @example
   * ```ts
   * import { axis, vector } from 'conformable';
   *
   * const State = axis('State', { position: 2, velocity: 2 });
   * vector([1, 2, 3, 4]).at(State.velocity); // => [3, 4]
   * ```
   */
  at<I extends AxisParts.AxisOrBlockOrEntry>(
    rows: AxisParts.Along<'at', 'rows', R, I>,
  ): MatrixView<T, AxisParts.Extent<I>, C>;
  /**
   * The block at these rows and columns, as a read-only view.
   *
   * @shapes R×C gives K×L, where `rows` names K rows and `columns` names L columns
   * @throws `ShapeError` if the length of an axis is not that of its side of the matrix.
   * @example
   * ```ts
   * import { axis, diagonalOf } from 'conformable';
   *
   * const State = axis('State', { position: 2, velocity: 2 });
   * const p = diagonalOf(State, { position: 4, velocity: 1 });
   * p.at(State.position, State.position); // => [[4, 0], [0, 4]]
   * p.at(State, State.velocity).shape; // => [4, 2]
   * ```
   */
  at<I extends AxisParts.AxisOrBlockOrEntry, J extends AxisParts.AxisOrBlockOrEntry>(
    rows: AxisParts.Along<'at', 'rows', R, I>,
    columns: AxisParts.Along<'at', 'columns', C, J>,
  ): MatrixView<T, AxisParts.Extent<I>, AxisParts.Extent<J>>;

  /**
   * The rows that `at` gives, as a view that writes through to this matrix.
   *
   * @shapes R×C gives K×C, where `rows` names K rows
   * @example
   * ```ts
   * import { axis, vector } from 'conformable';
   *
   * const State = axis('State', { position: 2, velocity: 2 });
   * const x = vector([1, 2, 3, 4]);
   * x.atMut(State.position).axpy(0.5, x.at(State.velocity));
   * x; // => [2.5, 4, 3, 4]
   * ```
   */
  atMut<I extends AxisParts.AxisOrBlockOrEntry>(
    this: Mutable<'atMut'>,
    rows: AxisParts.Along<'atMut', 'rows', R, I>,
  ): MatrixViewMut<T, AxisParts.Extent<I>, C>;
  /**
   * The block that `at` gives, as a view that writes through to this matrix.
   *
   * @shapes R×C gives K×L, where `rows` names K rows and `columns` names L columns
   * @example
   * ```ts
   * import { axis, Matrix } from 'conformable';
   *
   * const State = axis('State', { position: 2, velocity: 2 });
   * const step = Matrix.identity(State.dim);
   * step.atMut(State.position, State.velocity).fillDiagonal(0.1);
   * step.at(State.position); // => [[1, 0, 0.1, 0], [0, 1, 0, 0.1]]
   * ```
   */
  atMut<I extends AxisParts.AxisOrBlockOrEntry, J extends AxisParts.AxisOrBlockOrEntry>(
    this: Mutable<'atMut'>,
    rows: AxisParts.Along<'atMut', 'rows', R, I>,
    columns: AxisParts.Along<'atMut', 'columns', C, J>,
  ): MatrixViewMut<T, AxisParts.Extent<I>, AxisParts.Extent<J>>;
}
