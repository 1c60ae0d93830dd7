import type { MatrixView } from '../aliases.js';
import type { DType, Scalar, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Mutable, OneColumn, SameShape } from '../rules/constraints.js';
import type { DTypeArgument, DTypeOr } from '../rules/optional.js';
import type { NotARowVector, ShapesDiffer } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { DimMin } from '../sizes/arithmetic.js';
import type { Dim } from '../sizes/dim.js';

/** A matrix of any entry type, to be walked beside an R×C one. */
export type Beside<
  Op extends string,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
> = SameShape<Op, R, C, R2, C2, MatrixView<U, R2, C2>>;

/**
 * Running a function over the entries, down each column in turn. It gets the row and column after the values.
 * A result has the entry type of this matrix unless `dtype` gives another.
 */
export interface MatrixIteration<T extends DType, R extends Dim, C extends Dim> {
  /** The entries, down each column in turn. */
  values(): IterableIterator<Scalar<T>>;

  /** Makes `for…of` and spreading give the entries, down each column in turn. */
  [Symbol.iterator](): IterableIterator<Scalar<T>>;

  /**
   * The matrix of `f(entry, i, j)`. It has this matrix's entry type unless `dtype` gives another.
   *
   * A function of several arguments gets `i` and `j` too, so `map(Math.max)` and `zipMap(b, Math.max)` count them among
   * the candidates, as do `Math.min` and `Math.hypot`. Use `sup` and `inf`, or write `(x) => Math.max(x, 0)`.
   *
   * @example
   * ```ts
   * import { Complex, vector } from 'conformable';
   *
   * const angles = vector([0, 1, 2]);
   * angles.map(Math.cos); // Matrix<'f64', 3, 1>
   * angles.map((angle) => Complex.fromPolar(1, angle), 'c128'); // Matrix<'c128', 3, 1>
   * ```
   */
  map<V extends DType | undefined = T>(
    f: (entry: Scalar<T>, i: number, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, R, C>;

  /**
   * The matrix whose column j is `f(column, j)`. The results give it its entry type and its number of rows; to learn
   * them where there are no columns, `f` is called once with a column of zeros.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const points = Matrix.random(3, 10, { seed: 1 });
   * points.mapColumns((point) => point.normalize().push(1)); // Matrix<'f64', 4, 10>
   * ```
   */
  mapColumns<U extends DType, R2 extends Dim, C2 extends Dim>(
    f: (column: MatrixView<T, R, 1>, j: number) => OneColumn<'mapColumns', R2, C2, MatrixView<U, R2, C2>>,
  ): Matrix<U, R2, C>;

  /** The matrix whose row i is `f(row, i)`, in the manner of `mapColumns`. */
  mapRows<U extends DType, R2 extends Dim, C2 extends Dim>(
    f: (row: MatrixView<T, 1, C>, i: number) => NotARowVector<[R2, C2], 'mapRows', MatrixView<U, R2, C2>>,
  ): Matrix<U, R, C2>;

  /** The column vector of `f(entry, k)` for each entry (k, k) of the diagonal. */
  mapDiagonal<V extends DType | undefined = T>(
    f: (entry: Scalar<T>, k: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, DimMin<R, C>, 1>;

  /**
   * The matrix of `f(a, b, i, j)`, where `a` is from this matrix and `b` is from the same place in `rhs`.
   * `Math.max` and `Math.min` would count `i` and `j` among the candidates: use `sup` and `inf`.
   */
  zipMap<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType | undefined = T>(
    rhs: Beside<'zipMap', R, C, U, R2, C2>,
    f: (a: Scalar<T>, b: Scalar<U>, i: number, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, Agreed<R, R2>, Agreed<C, C2>>;

  /** As `zipMap`, over three matrices of one shape. */
  zipZipMap<
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
    W extends DType,
    R3 extends Dim,
    C3 extends Dim,
    V extends DType | undefined = T,
  >(
    b: Beside<'zipZipMap', R, C, U, R2, C2>,
    c: Beside<'zipZipMap', Agreed<R, R2>, Agreed<C, C2>, W, R3, C3>,
    f: (a: Scalar<T>, b: Scalar<U>, c: Scalar<W>, i: number, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, Agreed<Agreed<R, R2>, R3>, Agreed<Agreed<C, C2>, C3>>;

  /** Replaces each entry with `f(entry, i, j)`. Nothing is written until every call has returned a valid entry. */
  apply(this: Mutable<'apply'>, f: (entry: Scalar<T>, i: number, j: number) => ScalarLike<T>): void;

  /** As `zipMap`, but the results replace this matrix's entries. */
  zipApply<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'zipApply'>,
    rhs: Beside<'zipApply', R, C, U, R2, C2>,
    f: (a: Scalar<T>, b: Scalar<U>, i: number, j: number) => ScalarLike<T>,
  ): void;

  /** As `zipZipMap`, but the results replace this matrix's entries. */
  zipZipApply<U extends DType, R2 extends Dim, C2 extends Dim, W extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'zipZipApply'>,
    b: Beside<'zipZipApply', R, C, U, R2, C2>,
    c: Beside<'zipZipApply', Agreed<R, R2>, Agreed<C, C2>, W, R3, C3>,
    f: (a: Scalar<T>, b: Scalar<U>, c: Scalar<W>, i: number, j: number) => ScalarLike<T>,
  ): void;

  /** Passes a value through `f` once for each entry, as `Array.reduce` does, but with the first value first. */
  fold<Value>(init: Value, f: (value: Value, entry: Scalar<T>, i: number, j: number) => Value): Value;

  /** As `fold`, over the pairs of entries from this matrix and `rhs`. */
  zipFold<U extends DType, R2 extends Dim, C2 extends Dim, Value>(
    rhs: Beside<'zipFold', R, C, U, R2, C2>,
    init: Value,
    f: (value: Value, a: Scalar<T>, b: Scalar<U>, i: number, j: number) => Value,
  ): Value;

  /** Reduces the rows to one: entry j of the result is `f` of column j. */
  compressRows<V extends DType | undefined = T>(
    f: (column: MatrixView<T, R, 1>, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, 1, C>;

  /** As `compressRows`, with the result as a column vector. */
  compressRowsTr<V extends DType | undefined = T>(
    f: (column: MatrixView<T, R, 1>, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, C, 1>;

  /**
   * Reduces the columns to one. It starts from a copy of `init`, which `f` updates in place with each column in turn.
   *
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.compressColumns(vector([1, 1]), (product, column) => product.componentMulMut(column)); // 2 and 12
   * ```
   */
  compressColumns<U extends DType, R2 extends Dim, C2 extends Dim>(
    init: OneColumn<
      'compressColumns',
      R2,
      C2,
      ShapesDiffer<[R, 1], [R2, C2], 'compressColumns', MatrixView<U, R2, C2>>
    >,
    f: (result: Matrix<U, Agreed<R, R2>, 1>, column: MatrixView<T, R, 1>, j: number) => void,
  ): Matrix<U, Agreed<R, R2>, 1>;
}
