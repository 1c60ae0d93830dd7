import type { MatrixView, MatrixViewMut } from '../aliases.js';
import type { DType } from '../dtype.js';
import type { Extent, Index, Span, Step } from '../rules/bounds.js';
import type { Mutable } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Parts of a matrix that share its memory. A view sees later changes to the matrix; `clone()` detaches it. */
export interface MatrixViews<T extends DType, R extends Dim, C extends Dim> {
  /** Row `i`, as a read-only view. */
  row<I extends number>(i: Index<'row', I, R>): MatrixView<T, 1, C>;

  /** Row `i`, as a view that writes through to this matrix. */
  rowMut<I extends number>(this: Mutable<'rowMut'>, i: Index<'rowMut', I, R>): MatrixViewMut<T, 1, C>;

  /** Column `j`, as a read-only view. */
  column<J extends number>(j: Index<'column', J, C>): MatrixView<T, R, 1>;

  /** Column `j`, as a view that writes through to this matrix. */
  columnMut<J extends number>(this: Mutable<'columnMut'>, j: Index<'columnMut', J, C>): MatrixViewMut<T, R, 1>;

  /** The `n` rows that start at row `i`, as a read-only view. The second argument is a count, not an end. */
  rows<I extends number, N extends Dim>(i: I, n: Span<'rows', I, N, R>): MatrixView<T, N, C>;

  /** The `n` rows that start at row `i`, as a view that writes through to this matrix. */
  rowsMut<I extends number, N extends Dim>(
    this: Mutable<'rowsMut'>,
    i: I,
    n: Span<'rowsMut', I, N, R>,
  ): MatrixViewMut<T, N, C>;

  /** The `n` columns that start at column `j`, as a read-only view. The second argument is a count, not an end. */
  columns<J extends number, N extends Dim>(j: J, n: Span<'columns', J, N, C>): MatrixView<T, R, N>;

  /** The `n` columns that start at column `j`, as a view that writes through to this matrix. */
  columnsMut<J extends number, N extends Dim>(
    this: Mutable<'columnsMut'>,
    j: J,
    n: Span<'columnsMut', J, N, C>,
  ): MatrixViewMut<T, R, N>;

  /**
   * The `nrows`×`ncols` block whose top left entry is (i, j), as a read-only view.
   *
   * `steps` gives the distance between the rows that are taken, and between the columns. As in NumPy, `[1, 1]` is the
   * default and `[2, 1]` takes every other row.
   *
   * @throws `RangeError` if the block does not fit.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.fromFn(3, 3, (i, j) => 10 * i + j);
   * a.view(1, 1, 2, 2).toArray(); // [[11, 12], [21, 22]]
   * a.view(0, 0, 2, 2, [2, 2]).toArray(); // the corners: [[0, 2], [20, 22]]
   * a.view(2, 0, 2, 2); // error: a span of 2 from index 2 does not fit in a size of 3
   * ```
   */
  view<
    I extends number,
    J extends number,
    R2 extends Dim,
    C2 extends Dim,
    Down extends number = 1,
    Across extends number = 1,
  >(
    i: I,
    j: J,
    nrows: Span<'view', I, R2, R, Extent<R2, Down>>,
    ncols: Span<'view', J, C2, C, Extent<C2, Across>>,
    steps?: readonly [rows: Step<'view', Down>, columns: Step<'view', Across>],
  ): MatrixView<T, R2, C2>;

  /** The block that `view` gives, as a view that writes through to this matrix. */
  viewMut<
    I extends number,
    J extends number,
    R2 extends Dim,
    C2 extends Dim,
    Down extends number = 1,
    Across extends number = 1,
  >(
    this: Mutable<'viewMut'>,
    i: I,
    j: J,
    nrows: Span<'viewMut', I, R2, R, Extent<R2, Down>>,
    ncols: Span<'viewMut', J, C2, C, Extent<C2, Across>>,
    steps?: readonly [rows: Step<'viewMut', Down>, columns: Step<'viewMut', Across>],
  ): MatrixViewMut<T, R2, C2>;

  /** Each row in turn, as a read-only view. */
  rowIter(): IterableIterator<MatrixView<T, 1, C>>;

  /** Each row in turn, as a view that writes through to this matrix. */
  rowIterMut(this: Mutable<'rowIterMut'>): IterableIterator<MatrixViewMut<T, 1, C>>;

  /** Each column in turn, as a read-only view. */
  columnIter(): IterableIterator<MatrixView<T, R, 1>>;

  /** Each column in turn, as a view that writes through to this matrix. */
  columnIterMut(this: Mutable<'columnIterMut'>): IterableIterator<MatrixViewMut<T, R, 1>>;
}
