import type { MatrixView } from '../aliases.js';
import type { DType } from '../dtype.js';
import type { Mutable } from '../rules/constraints.js';
import type { Storable } from '../rules/mixing.js';
import type { CannotWrite } from '../rules/sentences.js';
import type { Dim } from '../sizes/dim.js';
import type { Indices } from './resizing.js';

/** A block whose entries go into a matrix of T, at the rows and columns that two lists name. */
export type Scattered<
  Op extends string,
  T extends DType,
  Rows extends ArrayLike<number>,
  Columns extends ArrayLike<number>,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = Storable<
  Op,
  T,
  U,
  CannotWrite<[R2, C2], 'to', [Rows['length'], Columns['length']], Op, MatrixView<U, R2, C2>>,
  [Rows['length'], Columns['length']]
>;

/** Writing a block to listed rows and columns. To read them, use `selectRows` and `selectColumns`. */
export interface MatrixScattering<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Sets entry (`rows[i]`, `columns[j]`) to entry (i, j) of `block`. Where an index repeats, its last use wins.
   *
   * @shapes R×C is updated from K×L, at K rows and L columns
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const a = Matrix.zeros(2, 3);
   * a.setAt([1], [2, 0], matrix([[7, 8]]));
   * a; // => [[0, 0, 0], [8, 0, 7]]
   * ```
   */
  setAt<
    const Rows extends ArrayLike<number>,
    const Columns extends ArrayLike<number>,
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
  >(
    this: Mutable<'setAt'>,
    rows: Indices<'setAt', Rows, R>,
    columns: Indices<'setAt', Columns, C>,
    block: Scattered<'setAt', T, Rows, Columns, U, R2, C2>,
  ): void;

  /**
   * Adds entry (i, j) of `block` to entry (`rows[i]`, `columns[j]`). Where an index repeats, the entries add up.
   *
   * @shapes R×C is updated from K×L, at K rows and L columns
   * @example
   * ```ts
   * import { Matrix, matrix } from 'conformable';
   *
   * const [stiffness, spring] = [Matrix.zeros(3, 3), matrix([[1, -1], [-1, 1]])];
   * stiffness.addAtMut([0, 1], [0, 1], spring);
   * stiffness.addAtMut([1, 2], [1, 2], spring);
   * stiffness; // => [[1, -1, 0], [-1, 2, -1], [0, -1, 1]]
   * ```
   */
  addAtMut<
    const Rows extends ArrayLike<number>,
    const Columns extends ArrayLike<number>,
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
  >(
    this: Mutable<'addAtMut'>,
    rows: Indices<'addAtMut', Rows, R>,
    columns: Indices<'addAtMut', Columns, C>,
    block: Scattered<'addAtMut', T, Rows, Columns, U, R2, C2>,
  ): void;
}
