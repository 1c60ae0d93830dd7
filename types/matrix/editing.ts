import type { MatrixView } from '../aliases.js';
import type { DType, ScalarLike } from '../dtype.js';
import type { Check, Filling, Index, IsWhole, Unnamed } from '../rules/bounds.js';
import type { Mutable, Square } from '../rules/constraints.js';
import type { Storable } from '../rules/mixing.js';
import type { Source } from '../rules/operands.js';
import type { CannotWrite } from '../rules/sentences.js';
import type { DimMin } from '../sizes/arithmetic.js';
import type { Dim } from '../sizes/dim.js';

/** How many diagonals, from the main one outward, a fill leaves alone. */
export type Shift<Op extends string, N extends number> = Unnamed<
  Op,
  N & Check<IsWhole<N>, `${Op}: shift ${N} is not a whole number from 0 up`>
>;

/** Changing entries in place. A real source may be written to a complex matrix of the same precision. */
export interface MatrixEditing<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Sets every entry to `value`.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.fill(7);
   * a; // => [[7, 7], [7, 7]]
   * ```
   */
  fill(this: Mutable<'fill'>, value: ScalarLike<T>): void;

  /**
   * Sets the diagonal to ones and the rest to zeros.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2, 3], [4, 5, 6]]);
   * a.fillWithIdentity();
   * a; // => [[1, 0, 0], [0, 1, 0]]
   * ```
   */
  fillWithIdentity(this: Mutable<'fillWithIdentity'>): void;

  /**
   * Sets every entry of the diagonal to `value`, and leaves the rest.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.fillDiagonal(9);
   * a; // => [[9, 2], [3, 9]]
   * ```
   */
  fillDiagonal(this: Mutable<'fillDiagonal'>, value: ScalarLike<T>): void;

  /**
   * Sets every entry of row `i` to `value`.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.fillRow(1, 7);
   * a; // => [[0, 0], [7, 7]]
   * ```
   */
  fillRow<I extends number>(this: Mutable<'fillRow'>, i: Index<'fillRow', I, R>, value: ScalarLike<T>): void;

  /**
   * Sets every entry of column `j` to `value`.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.fillColumn(1, 7);
   * a; // => [[0, 7], [0, 7]]
   * ```
   */
  fillColumn<J extends number>(this: Mutable<'fillColumn'>, j: Index<'fillColumn', J, C>, value: ScalarLike<T>): void;

  /**
   * Sets the lower triangle to `value`: each entry (i, j) with i − j ≥ `shift`.
   *
   * @shapes R×C is updated in place
   * @param shift - 0, the default, includes the diagonal, and 1 leaves it alone.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(3, 3);
   * a.fillLowerTriangle(7, 1);
   * a; // => [[0, 0, 0], [7, 0, 0], [7, 7, 0]]
   * ```
   */
  fillLowerTriangle<N extends number>(
    this: Mutable<'fillLowerTriangle'>,
    value: ScalarLike<T>,
    shift?: Shift<'fillLowerTriangle', N>,
  ): void;

  /**
   * Sets the upper triangle to `value`: each entry (i, j) with j − i ≥ `shift`.
   *
   * @shapes R×C is updated in place
   * @param shift - 0, the default, includes the diagonal, and 1 leaves it alone.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(3, 3);
   * a.fillUpperTriangle(7, 1);
   * a; // => [[0, 7, 7], [0, 0, 7], [0, 0, 0]]
   * ```
   */
  fillUpperTriangle<N extends number>(
    this: Mutable<'fillUpperTriangle'>,
    value: ScalarLike<T>,
    shift?: Shift<'fillUpperTriangle', N>,
  ): void;

  /**
   * Makes a square matrix symmetric by mirroring its upper triangle. Complex entries are not conjugated.
   *
   * @shapes N×N is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.fillLowerTriangleWithUpperTriangle();
   * a; // => [[1, 2], [2, 4]]
   * ```
   */
  fillLowerTriangleWithUpperTriangle(
    this: Square<'fillLowerTriangleWithUpperTriangle', R, C, Mutable<'fillLowerTriangleWithUpperTriangle'>>,
  ): void;

  /**
   * Makes a square matrix symmetric by mirroring its lower triangle. Complex entries are not conjugated.
   *
   * @shapes N×N is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.fillUpperTriangleWithLowerTriangle();
   * a; // => [[1, 3], [3, 4]]
   * ```
   */
  fillUpperTriangleWithLowerTriangle(
    this: Square<'fillUpperTriangleWithLowerTriangle', R, C, Mutable<'fillUpperTriangleWithLowerTriangle'>>,
  ): void;

  /**
   * Copies a column vector to the diagonal, which must have the same length.
   *
   * @shapes R×C is updated from K×1, with K = min(R, C)
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * const a = Matrix.zeros(2, 3);
   * a.setDiagonal(vector([7, 8]));
   * a; // => [[7, 0, 0], [0, 8, 0]]
   * ```
   */
  setDiagonal<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'setDiagonal'>,
    diagonal: Source<'setDiagonal', T, DimMin<R, C>, 1, U, R2, C2>,
  ): void;

  /**
   * Writes values along the diagonal from (0, 0), until the values or the diagonal run out.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.identity(3);
   * a.setPartialDiagonal([7, 8]);
   * a; // => [[7, 0, 0], [0, 8, 0], [0, 0, 1]]
   * ```
   */
  setPartialDiagonal(this: Mutable<'setPartialDiagonal'>, values: Iterable<ScalarLike<T>>): void;

  /**
   * Copies a row vector to row `i`.
   *
   * @shapes R×C is updated from 1×C
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.setRow(1, matrix([[7, 8]]));
   * a; // => [[0, 0], [7, 8]]
   * ```
   */
  setRow<I extends number, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'setRow'>,
    i: Index<'setRow', I, R>,
    row: Source<'setRow', T, 1, C, U, R2, C2>,
  ): void;

  /**
   * Copies a column vector to column `j`.
   *
   * @shapes R×C is updated from R×1
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.setColumn(1, vector([7, 8]));
   * a; // => [[0, 7], [0, 8]]
   * ```
   */
  setColumn<J extends number, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'setColumn'>,
    j: Index<'setColumn', J, C>,
    column: Source<'setColumn', T, R, 1, U, R2, C2>,
  ): void;

  /**
   * Copies every entry from a matrix of the same shape.
   *
   * @shapes R×C is updated from R×C
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.copyFrom(matrix([[1, 2], [3, 4]]));
   * a; // => [[1, 2], [3, 4]]
   * ```
   */
  copyFrom<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'copyFrom'>,
    source: Source<'copyFrom', T, R, C, U, R2, C2>,
  ): void;

  /**
   * Copies every entry from the transpose of `source`.
   *
   * @shapes R×C is updated from C×R
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 2);
   * a.trCopyFrom(matrix([[1, 2], [3, 4]]));
   * a; // => [[1, 3], [2, 4]]
   * ```
   */
  trCopyFrom<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'trCopyFrom'>,
    source: Storable<
      'trCopyFrom',
      T,
      U,
      CannotWrite<[C2, R2], 'to', [R, C], 'trCopyFrom', MatrixView<U, R2, C2>>,
      [C, R]
    >,
  ): void;

  /**
   * Copies every entry from a list, down each column in turn. Each item is one entry, in a complex matrix too.
   *
   * @shapes R×C is updated from a list of R·C numbers
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 3);
   * a.copyFromSlice([1, 2, 3, 4, 5, 6]);
   * a; // => [[1, 3, 5], [2, 4, 6]]
   * ```
   */
  copyFromSlice<const X extends ArrayLike<ScalarLike<T>>>(
    this: Mutable<'copyFromSlice'>,
    values: Filling<'copyFromSlice', X, R, C>,
  ): void;

  /**
   * Exchanges two entries, each given as `[i, j]`.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.swap([0, 0], [1, 1]);
   * a; // => [[4, 2], [3, 1]]
   * ```
   */
  swap<I extends number, J extends number, K extends number, L extends number>(
    this: Mutable<'swap'>,
    first: readonly [i: Index<'swap', I, R>, j: Index<'swap', J, C>],
    second: readonly [i: Index<'swap', K, R>, j: Index<'swap', L, C>],
  ): void;

  /**
   * Exchanges two rows.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.swapRows(0, 1);
   * a; // => [[3, 4], [1, 2]]
   * ```
   */
  swapRows<I extends number, K extends number>(
    this: Mutable<'swapRows'>,
    first: Index<'swapRows', I, R>,
    second: Index<'swapRows', K, R>,
  ): void;

  /**
   * Exchanges two columns.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.swapColumns(0, 1);
   * a; // => [[2, 1], [4, 3]]
   * ```
   */
  swapColumns<J extends number, L extends number>(
    this: Mutable<'swapColumns'>,
    first: Index<'swapColumns', J, C>,
    second: Index<'swapColumns', L, C>,
  ): void;
}
