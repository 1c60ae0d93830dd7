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

/** Running a function over the rows, the columns or the entries. Entries are visited down each column in turn. */
export interface MatrixIteration<T extends DType, R extends Dim, C extends Dim> {
  /**
   * The entries, down each column in turn.
   *
   * @shapes R×C gives R·C numbers
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * Array.from(matrix([[1, 2], [3, 4]]).values()); // => [1, 3, 2, 4]
   * ```
   */
  values(): IterableIterator<Scalar<T>>;

  /**
   * Makes `for…of` and spreading give the entries, down each column in turn.
   *
   * @shapes R×C gives R·C numbers
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const entries = [...matrix([[1, 2], [3, 4]])]; // => [1, 3, 2, 4]
   * ```
   */
  [Symbol.iterator](): IterableIterator<Scalar<T>>;

  /**
   * The matrix of `f(entry, i, j)`.
   *
   * `Math.max`, `Math.min` and `Math.hypot` take any number of arguments, so as `f` they would count `i` and `j` too.
   * Use `sup` and `inf`, or write `(x) => Math.max(x, 0)`.
   *
   * @shapes R×C gives R×C
   * @param dtype - The entry type of the result, by default that of this matrix.
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * const v = vector([1, 4, 9]);
   * v.map(Math.sqrt); // => [1, 2, 3]
   * v.map((x, i) => complex(x, i), 'c128'); // => [1+0i, 4+1i, 9+2i]
   * ```
   */
  map<V extends DType | undefined = T>(
    f: (entry: Scalar<T>, i: number, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, R, C>;

  /**
   * The matrix whose column j is `f(column, j)`. Its entry type and its number of rows are those of the results. If
   * there are no columns, `f` is called once with a column of zeros to learn them.
   *
   * @shapes R×C gives K×C, where `f` takes R×1 and gives K×1
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const points = matrix([[3, 0], [4, 2]]);
   * points.mapColumns((point) => point.normalize().push(1)); // => [[0.6, 0], [0.8, 1], [1, 1]]
   * ```
   */
  mapColumns<U extends DType, R2 extends Dim, C2 extends Dim>(
    f: (column: MatrixView<T, R, 1>, j: number) => OneColumn<'mapColumns', R2, C2, MatrixView<U, R2, C2>>,
  ): Matrix<U, R2, C>;

  /**
   * The matrix whose row i is `f(row, i)`, in the manner of `mapColumns`.
   *
   * @shapes R×C gives R×K, where `f` takes 1×C and gives 1×K
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * const counts = matrix([[1, 3], [5, 5]]);
   * counts.mapRows((row) => row.unscale(row.sum())); // => [[0.25, 0.75], [0.5, 0.5]]
   * ```
   */
  mapRows<U extends DType, R2 extends Dim, C2 extends Dim>(
    f: (row: MatrixView<T, 1, C>, i: number) => NotARowVector<[R2, C2], 'mapRows', MatrixView<U, R2, C2>>,
  ): Matrix<U, R, C2>;

  /**
   * The column vector of `f(entry, k)` for each entry (k, k) of the diagonal.
   *
   * @shapes R×C gives K×1, with K = min(R, C)
   * @param dtype - The entry type of the result, by default that of this matrix.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[4, 1], [1, 9]]).mapDiagonal(Math.sqrt); // => [2, 3]
   * ```
   */
  mapDiagonal<V extends DType | undefined = T>(
    f: (entry: Scalar<T>, k: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, DimMin<R, C>, 1>;

  /**
   * The matrix of `f(a, b, i, j)`, where `a` is from this matrix and `b` is from the same place in `rhs`.
   * `Math.max` and `Math.min` would count `i` and `j` among the candidates: use `sup` and `inf`.
   *
   * @shapes R×C and R×C give R×C
   * @param dtype - The entry type of the result, by default that of this matrix.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([2, 3]).zipMap(vector([3, 2]), (a, b) => a ** b); // => [8, 9]
   * ```
   */
  zipMap<U extends DType, R2 extends Dim, C2 extends Dim, V extends DType | undefined = T>(
    rhs: Beside<'zipMap', R, C, U, R2, C2>,
    f: (a: Scalar<T>, b: Scalar<U>, i: number, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * As `zipMap`, over three matrices of one shape.
   *
   * @shapes R×C, R×C and R×C give R×C
   * @param dtype - The entry type of the result, by default that of this matrix.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const mask = vector([1, 0]);
   * mask.zipZipMap(vector([2, 3]), vector([20, 30]), (a, b, c) => (a ? b : c)); // => [2, 30]
   * ```
   */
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

  /**
   * Replaces each entry with `f(entry, i, j)`. Nothing is written until every call has returned a valid entry.
   *
   * @shapes R×C is updated in place
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([-1, 2, -3]);
   * v.apply((x) => Math.max(x, 0));
   * v; // => [0, 2, 0]
   * ```
   */
  apply(this: Mutable<'apply'>, f: (entry: Scalar<T>, i: number, j: number) => ScalarLike<T>): void;

  /**
   * As `zipMap`, but the results replace this matrix's entries.
   *
   * @shapes R×C is updated from R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([2, 3]);
   * v.zipApply(vector([3, 2]), (a, b) => a ** b);
   * v; // => [8, 9]
   * ```
   */
  zipApply<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: Mutable<'zipApply'>,
    rhs: Beside<'zipApply', R, C, U, R2, C2>,
    f: (a: Scalar<T>, b: Scalar<U>, i: number, j: number) => ScalarLike<T>,
  ): void;

  /**
   * As `zipZipMap`, but the results replace this matrix's entries.
   *
   * @shapes R×C is updated from R×C and R×C
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * const v = vector([1, 2]);
   * v.zipZipApply(vector([10, 20]), vector([3, 4]), (a, b, c) => a * b + c);
   * v; // => [13, 44]
   * ```
   */
  zipZipApply<U extends DType, R2 extends Dim, C2 extends Dim, W extends DType, R3 extends Dim, C3 extends Dim>(
    this: Mutable<'zipZipApply'>,
    b: Beside<'zipZipApply', R, C, U, R2, C2>,
    c: Beside<'zipZipApply', Agreed<R, R2>, Agreed<C, C2>, W, R3, C3>,
    f: (a: Scalar<T>, b: Scalar<U>, c: Scalar<W>, i: number, j: number) => ScalarLike<T>,
  ): void;

  /**
   * Passes a value through `f` once for each entry, down each column in turn. It is like an array's `reduce`, but the
   * starting value is the first argument.
   *
   * @shapes R×C gives a value
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([3, -1, 4]).fold(0, (count, x) => (x > 0 ? count + 1 : count)); // => 2
   * ```
   */
  fold<Value>(init: Value, f: (value: Value, entry: Scalar<T>, i: number, j: number) => Value): Value;

  /**
   * As `fold`, over the pairs of entries from this matrix and `rhs`.
   *
   * @shapes R×C and R×C give a value
   * @example
   * ```ts
   * import { vector } from 'conformable';
   *
   * vector([1, 5]).zipFold(vector([4, 3]), 0, (sum, a, b) => sum + Math.abs(a - b)); // => 5
   * ```
   */
  zipFold<U extends DType, R2 extends Dim, C2 extends Dim, Value>(
    rhs: Beside<'zipFold', R, C, U, R2, C2>,
    init: Value,
    f: (value: Value, a: Scalar<T>, b: Scalar<U>, i: number, j: number) => Value,
  ): Value;

  /**
   * Reduces the rows to one: entry j of the result is `f` of column j.
   *
   * @shapes R×C gives 1×C
   * @param dtype - The entry type of the result, by default that of this matrix.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).compressRows((column) => column.product()); // => [[3, 8]]
   * ```
   */
  compressRows<V extends DType | undefined = T>(
    f: (column: MatrixView<T, R, 1>, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, 1, C>;

  /**
   * As `compressRows`, with the result as a column vector.
   *
   * @shapes R×C gives C×1
   * @param dtype - The entry type of the result, by default that of this matrix.
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1, 2], [3, 4]]).compressRowsTr((column) => column.product()); // => [3, 8]
   * ```
   */
  compressRowsTr<V extends DType | undefined = T>(
    f: (column: MatrixView<T, R, 1>, j: number) => ScalarLike<DTypeOr<V, T>>,
    ...dtype: DTypeArgument<V, T>
  ): Matrix<DTypeOr<V, T>, C, 1>;

  /**
   * Reduces the columns to one. It starts from a copy of `init`, which `f` updates in place with each column in turn.
   *
   * @shapes R×C and R×1 give R×1
   * @example
   * ```ts
   * import { matrix, vector } from 'conformable';
   *
   * const a = matrix([[1, 2], [3, 4]]);
   * a.compressColumns(vector([1, 1]), (product, column) => product.componentMulMut(column)); // => [2, 12]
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
