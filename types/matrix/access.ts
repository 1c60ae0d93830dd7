import type { Index } from '../bounds.js';
import type { Mutable } from '../constraints.js';
import type { Dim } from '../dim.js';
import type { DType, Scalar, ScalarLike } from '../dtype.js';

/** Reading and writing single entries. */
export interface MatrixAccess<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The entry in row `i` and column `j`, counted from 0.
   *
   * @throws `RangeError` outside the matrix.
   */
  get<I extends number, J extends number>(i: Index<'get', I, R>, j: Index<'get', J, C>): Scalar<T>;

  /**
   * Writes the entry in row `i` and column `j`.
   *
   * @throws `RangeError` outside the matrix.
   */
  set<I extends number, J extends number>(
    this: Mutable<'set'>,
    i: Index<'set', I, R>,
    j: Index<'set', J, C>,
    value: ScalarLike<T>,
  ): void;
}
