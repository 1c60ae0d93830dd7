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
  /** Sets every entry to `value`. */
  fill(this: Mutable<'fill'>, value: ScalarLike<T>): void;

  /** Sets the diagonal to ones and the rest to zeros. */
  fillWithIdentity(this: Mutable<'fillWithIdentity'>): void;

  /** Sets every entry of the diagonal to `value`, and leaves the rest. */
  fillDiagonal(this: Mutable<'fillDiagonal'>, value: ScalarLike<T>): void;

  /** Sets every entry of row `i` to `value`. */
  fillRow<I extends number>(this: Mutable<'fillRow'>, i: Index<'fillRow', I, R>, value: ScalarLike<T>): void;

  /** Sets every entry of column `j` to `value`. */
  fillColumn<J extends number>(this: Mutable<'fillColumn'>, j: Index<'fillColumn', J, C>, value: ScalarLike<T>): void;

  /** Sets the entries with i − j ≥ `shift` to `value`. A shift of 0, the default, includes the diagonal; 1 spares it. */
  fillLowerTriangle<N extends number>(
    this: Mutable<'fillLowerTriangle'>,
    value: ScalarLike<T>,
    shift?: Shift<'fillLowerTriangle', N>,
  ): void;

  /** Sets the entries with j − i ≥ `shift` to `value`. A shift of 0, the default, includes the diagonal; 1 spares it. */
  fillUpperTriangle<N extends number>(
    this: Mutable<'fillUpperTriangle'>,
    value: ScalarLike<T>,
    shift?: Shift<'fillUpperTriangle', N>,
  ): void;

  /** Makes a square matrix symmetric by mirroring its upper triangle. Complex entries are not conjugated. */
  fillLowerTriangleWithUpperTriangle(
    this: Square<'fillLowerTriangleWithUpperTriangle', R, C, Mutable<'fillLowerTriangleWithUpperTriangle'>>,
  ): void;

  /** Makes a square matrix symmetric by mirroring its lower triangle. Complex entries are not conjugated. */
  fillUpperTriangleWithLowerTriangle(
    this: Square<'fillUpperTriangleWithLowerTriangle', R, C, Mutable<'fillUpperTriangleWithLowerTriangle'>>,
  ): void;

  /** Copies a column vector to the diagonal, which must have the same length. */
  setDiagonal<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'setDiagonal'>,
    diagonal: Source<'setDiagonal', T, DimMin<R, C>, 1, U, R2, C2>,
  ): void;

  /** Writes values along the diagonal from (0, 0), until either runs out. */
  setPartialDiagonal(this: Mutable<'setPartialDiagonal'>, values: Iterable<ScalarLike<T>>): void;

  /** Copies a row vector to row `i`. */
  setRow<I extends number, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'setRow'>,
    i: Index<'setRow', I, R>,
    row: Source<'setRow', T, 1, C, U, R2, C2>,
  ): void;

  /** Copies a column vector to column `j`. */
  setColumn<J extends number, U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'setColumn'>,
    j: Index<'setColumn', J, C>,
    column: Source<'setColumn', T, R, 1, U, R2, C2>,
  ): void;

  /** Copies every entry from a matrix of the same shape. */
  copyFrom<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'copyFrom'>,
    source: Source<'copyFrom', T, R, C, U, R2, C2>,
  ): void;

  /** Copies every entry from the transpose of `source`. */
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

  /** Copies every entry from a list in column-major order. Each item is one entry, in a complex matrix too. */
  copyFromSlice<const X extends ArrayLike<ScalarLike<T>>>(
    this: Mutable<'copyFromSlice'>,
    values: Filling<'copyFromSlice', X, R, C>,
  ): void;

  /** Exchanges two entries, each given as `[i, j]`. */
  swap<I extends number, J extends number, K extends number, L extends number>(
    this: Mutable<'swap'>,
    first: readonly [i: Index<'swap', I, R>, j: Index<'swap', J, C>],
    second: readonly [i: Index<'swap', K, R>, j: Index<'swap', L, C>],
  ): void;

  /** Exchanges two rows. */
  swapRows<I extends number, K extends number>(
    this: Mutable<'swapRows'>,
    first: Index<'swapRows', I, R>,
    second: Index<'swapRows', K, R>,
  ): void;

  /** Exchanges two columns. */
  swapColumns<J extends number, L extends number>(
    this: Mutable<'swapColumns'>,
    first: Index<'swapColumns', J, C>,
    second: Index<'swapColumns', L, C>,
  ): void;
}
