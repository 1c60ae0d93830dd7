import type { MatrixView, MatrixViewMut } from '../aliases.js';
import type { DType } from '../dtype.js';
import type { Extent, Index, Span, Step } from '../rules/bounds.js';
import type { Mutable } from '../rules/constraints.js';
import type { Dim } from '../sizes/dim.js';

/** Parts of a matrix that share its memory. A view sees later changes to the matrix; `clone()` detaches it. */
export interface MatrixViews<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Row `i`, as a read-only view.
   *
   * @shapes R×C gives 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).row(1); // => [[4, 5, 6]]
   * ```
   */
  row<I extends number>(i: Index<'row', I, R>): MatrixView<T, 1, C>;

  /**
   * Row `i`, as a view that writes through to this matrix.
   *
   * @shapes R×C gives 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.rowMut(1).scaleMut(10);
   * a; // => [[1, 2], [30, 40]]
   * ```
   */
  rowMut<I extends number>(this: Mutable<'rowMut'>, i: Index<'rowMut', I, R>): MatrixViewMut<T, 1, C>;

  /**
   * Column `j`, as a read-only view.
   *
   * @shapes R×C gives R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).column(1); // => [2, 5]
   * ```
   */
  column<J extends number>(j: Index<'column', J, C>): MatrixView<T, R, 1>;

  /**
   * Column `j`, as a view that writes through to this matrix.
   *
   * @shapes R×C gives R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.columnMut(1).scaleMut(10);
   * a; // => [[1, 20], [3, 40]]
   * ```
   */
  columnMut<J extends number>(this: Mutable<'columnMut'>, j: Index<'columnMut', J, C>): MatrixViewMut<T, R, 1>;

  /**
   * The `n` rows that start at row `i`, as a read-only view.
   *
   * @shapes R×C gives n×C
   * @param n - A count, not an end.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4], [5, 6]]).rows(1, 2); // => [[3, 4], [5, 6]]
   * ```
   */
  rows<I extends number, N extends Dim>(i: I, n: Span<'rows', I, N, R>): MatrixView<T, N, C>;

  /**
   * The `n` rows that start at row `i`, as a view that writes through to this matrix.
   *
   * @shapes R×C gives n×C
   * @param n - A count, not an end.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([1, 2, 3, 4]);
   * v.rowsMut(1, 2).fill(0);
   * v; // => [1, 0, 0, 4]
   * ```
   */
  rowsMut<I extends number, N extends Dim>(
    this: Mutable<'rowsMut'>,
    i: I,
    n: Span<'rowsMut', I, N, R>,
  ): MatrixViewMut<T, N, C>;

  /**
   * The `n` columns that start at column `j`, as a read-only view.
   *
   * @shapes R×C gives R×n
   * @param n - A count, not an end.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2, 3], [4, 5, 6]]).columns(1, 2); // => [[2, 3], [5, 6]]
   * ```
   */
  columns<J extends number, N extends Dim>(j: J, n: Span<'columns', J, N, C>): MatrixView<T, R, N>;

  /**
   * The `n` columns that start at column `j`, as a view that writes through to this matrix.
   *
   * @shapes R×C gives R×n
   * @param n - A count, not an end.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2, 3], [4, 5, 6]]);
   * a.columnsMut(1, 2).fill(0);
   * a; // => [[1, 0, 0], [4, 0, 0]]
   * ```
   */
  columnsMut<J extends number, N extends Dim>(
    this: Mutable<'columnsMut'>,
    j: J,
    n: Span<'columnsMut', J, N, C>,
  ): MatrixViewMut<T, R, N>;

  /**
   * The `nrows`×`ncols` block whose top left entry is (i, j), as a read-only view.
   *
   * @shapes R×C gives `nrows`×`ncols`
   * @param steps - The distance between the rows that are taken, and between the columns. As in NumPy, `[1, 1]` is the
   * default and `[2, 1]` takes every other row.
   * @throws `RangeError` if the block does not fit.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2, 3], [4, 5, 6], [7, 8, 9]]);
   * a.view(1, 1, 2, 2); // => [[5, 6], [8, 9]]
   * a.view(0, 0, 2, 2, [2, 2]); // => [[1, 3], [7, 9]]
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

  /**
   * The block that `view` gives, as a view that writes through to this matrix.
   *
   * @shapes R×C gives `nrows`×`ncols`
   * @param steps - The distance between the rows that are taken, and between the columns. It is `[1, 1]` by default.
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 3);
   * a.viewMut(0, 1, 2, 2).copyFrom(matrix([[1, 2], [3, 4]]));
   * a; // => [[0, 1, 2], [0, 3, 4]]
   * ```
   */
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

  /**
   * Each row in turn, as a read-only view.
   *
   * @shapes R×C gives R views, each 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * Array.from(matrix([[1, 2], [3, 4]]).rowIter(), (row) => row.sum()); // => [3, 7]
   * ```
   */
  rowIter(): IterableIterator<MatrixView<T, 1, C>>;

  /**
   * Each row in turn, as a view that writes through to this matrix.
   *
   * @shapes R×C gives R views, each 1×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[3, 4], [0, 2]]);
   * for (const row of a.rowIterMut()) row.normalizeMut();
   * a; // => [[0.6, 0.8], [0, 1]]
   * ```
   */
  rowIterMut(this: Mutable<'rowIterMut'>): IterableIterator<MatrixViewMut<T, 1, C>>;

  /**
   * Each column in turn, as a read-only view.
   *
   * @shapes R×C gives C views, each R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * Array.from(matrix([[1, 2], [3, 4]]).columnIter(), (column) => column.sum()); // => [4, 6]
   * ```
   */
  columnIter(): IterableIterator<MatrixView<T, R, 1>>;

  /**
   * Each column in turn, as a view that writes through to this matrix.
   *
   * @shapes R×C gives C views, each R×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[3, 0], [4, 2]]);
   * for (const column of a.columnIterMut()) column.normalizeMut();
   * a; // => [[0.6, 0], [0.8, 1]]
   * ```
   */
  columnIterMut(this: Mutable<'columnIterMut'>): IterableIterator<MatrixViewMut<T, R, 1>>;
}
