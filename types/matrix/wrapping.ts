import type { MatrixViewMut } from '../aliases.js';
import type { DType, TypedArrayOf, UnsharedArrayOf } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Size } from '../rules/bounds.js';
import type { Mismatch } from '../rules/constraints.js';
import type { Within } from '../rules/operands.js';
import type { DTypeArgument, DTypeOr } from '../rules/optional.js';
import type { Dim } from '../sizes/dim.js';
import type { Owned } from '../storage.js';

/** The real entry type that a typed array holds. */
export type ElementType<A> = A extends Float64Array ? 'f64' : A extends Float32Array ? 'f32' : 'i32';

/** A if it is the kind of typed array that holds entries of type T. */
export type CannotHold<A extends TypedArrayOf<DType>, T extends DType, Op extends string> =
  Within<A> extends Within<TypedArrayOf<T>>
    ? A
    : A extends TypedArrayOf<T>
      ? A
      : Mismatch<`${Op}: ${A[typeof Symbol.toStringTag]} cannot hold ${T}`>;

/** {@link Owned}, with a note that the array may be over a `SharedArrayBuffer`. Each is assignable to the other. */
export type MaybeShared = Owned & { readonly '~shared'?: true };

/** The storage of a matrix over the caller's array. */
export type StorageOver<A> = Within<A> extends Within<UnsharedArrayOf<DType>> ? Owned : MaybeShared;

/** A typed array of the kind that holds entries of type T. */
export type Backing<Op extends string, A extends TypedArrayOf<DType>, T extends DType> = CannotHold<A, T, Op>;

/** Matrices over memory that the caller owns. Nothing is copied, so a write to either side shows in the other. */
export interface MatrixWrapping {
  /**
   * A matrix over a typed array that holds exactly its entries, column by column. Nothing is copied.
   *
   * @shapes A typed array gives `nrows`×`ncols`
   * @param dtype - By default it follows from the array. Pass `'c128'` or `'c64'` to read pairs of `re` and `im`.
   * @throws `RangeError` if the array has another length. Use `subarray` to wrap part of one.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const data = Float32Array.of(1, 2, 3, 4);
   * const a = Matrix.wrap(2, 2, data); // Matrix<'f32', 2, 2>
   * data[1] = 9;
   * a; // => [[1, 3], [9, 4]]
   * ```
   */
  wrap<R extends Dim, C extends Dim, A extends TypedArrayOf<DType>, T extends DType | undefined = ElementType<A>>(
    nrows: Size<'wrap', R>,
    ncols: Size<'wrap', C>,
    data: Backing<'wrap', A, DTypeOr<T, ElementType<A>>>,
    ...dtype: DTypeArgument<T, ElementType<A>>
  ): Matrix<DTypeOr<T, ElementType<A>>, R, C, StorageOver<A>>;

  /**
   * A view of a typed array in which (i, j) is entry number `i * rowStride + j * colStride`. Strides count entries, and
   * a complex entry takes two elements.
   *
   * @shapes A typed array gives `nrows`×`ncols`
   * @param dtype - By default it follows from the array. Pass `'c128'` or `'c64'` to read pairs of `re` and `im`.
   * @throws `RangeError` if the array is too short, or if the strides put two entries in one place.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const rowMajor = Float64Array.of(1, 2, 3, 4, 5, 6);
   * Matrix.wrapStrided(2, 3, rowMajor, 3, 1); // => [[1, 2, 3], [4, 5, 6]]
   * ```
   */
  wrapStrided<
    R extends Dim,
    C extends Dim,
    A extends TypedArrayOf<DType>,
    T extends DType | undefined = ElementType<A>,
  >(
    nrows: Size<'wrapStrided', R>,
    ncols: Size<'wrapStrided', C>,
    data: Backing<'wrapStrided', A, DTypeOr<T, ElementType<A>>>,
    rowStride: number,
    colStride: number,
    ...dtype: DTypeArgument<T, ElementType<A>>
  ): MatrixViewMut<DTypeOr<T, ElementType<A>>, R, C>;
}
