import type { AnyMatrix, MatrixView } from '../aliases.js';
import type { ComplexLike } from '../complex.js';
import type { ComplexOf, DType, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { Against, Check, Filling, Index, IsBelow, Size } from '../rules/bounds.js';
import type { Alike, Floating, NotComplex, OneColumn } from '../rules/constraints.js';
import type { Holding, OneLine, TakesComplex } from '../rules/operands.js';
import type { DTypeArgument, DTypeOr, OptionOr, OptionsArgument } from '../rules/optional.js';
import type { Agreed } from '../sizes/agreement.js';
import type { DimSub } from '../sizes/arithmetic.js';
import type { Dim, IfSame, ShapeText, SizeText } from '../sizes/dim.js';
import type { IsProven } from '../sizes/laws.js';
import type { Entries, InferredType } from './literals.js';

/** Where `Matrix.random` gets its entries, and their type. Give `seed` or `sample`, or neither for `Math.random`. */
export type RandomOptions<T extends DType = 'f64'> = {
  /** The entry type, `'f64'` by default. */
  readonly dtype?: T | undefined;
} & (
  | {
      /** A whole number. The same seed gives the same entries on every engine. It is not for cryptography. */
      readonly seed?: number | undefined;
      /** Not with `seed`. */
      readonly sample?: undefined;
    }
  | {
      /** Draws one entry from a distribution of your own. */
      readonly sample: () => ScalarLike<NoInfer<T>>;
      /** Not with `sample`. */
      readonly seed?: undefined;
    }
);

/** The diagonal matrix that is made from X: a list, or an R×C vector of T. Inference does not look into a lookup. */
export type Diagonal<X, T extends DType, R extends Dim, C extends Dim, List extends Entries = Extract<X, Entries>> = {
  list: Matrix<InferredType<List>, List['length'], List['length']>;
  row: Matrix<T, C, C>;
  column: Matrix<T, R, R>;
}[X extends Entries ? 'list' : IsProven<X, IfSame<R, 1, 'yes', 'no'>> extends true ? 'row' : 'column'];

/**
 * A sentence to stand beside the entries that T takes, if complex ones are given and T is real. It admits no value.
 * `Given` is inferred from the last branch, which is never taken.
 */
export type NeedsComplexDType<Given, T extends DType, Op extends string> = Given extends unknown
  ? Given extends ComplexLike
    ? TakesComplex<Op, T, never>
    : never
  : Given;

/**
 * Making matrices. Sizes come first, and an optional entry type last. It is `'f64'` by default, or `'c128'` if a value
 * or a list with a complex number in it is given.
 */
export interface MatrixFactories {
  /**
   * A matrix of zeros.
   *
   * @shapes R and C give R×C
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 3); // => [[0, 0, 0], [0, 0, 0]]
   * Matrix.zeros(2, 3, 'c64'); // Matrix<'c64', 2, 3>
   * ```
   */
  zeros<R extends Dim, C extends Dim, T extends DType | undefined = 'f64'>(
    nrows: Size<'zeros', R>,
    ncols: Size<'zeros', C>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * The n×n identity.
   *
   * @shapes N gives N×N
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.identity(2); // => [[1, 0], [0, 1]]
   * ```
   */
  identity<N extends Dim, T extends DType | undefined = 'f64'>(
    n: Size<'identity', N>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, N, N>;
  /**
   * A matrix with ones on its diagonal and zeros elsewhere.
   *
   * @shapes R and C give R×C
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.identity(2, 3); // => [[1, 0, 0], [0, 1, 0]]
   * ```
   */
  identity<R extends Dim, C extends Dim, T extends DType | undefined = 'f64'>(
    nrows: Size<'identity', R>,
    ncols: Size<'identity', C>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * The unit column vector of `n` entries along axis `k`: `Matrix.axis(3, 0)` is the x axis in space.
   *
   * @shapes N gives N×1
   * @param k - The index of the entry that is 1, counted from 0.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.axis(3, 1); // => [0, 1, 0]
   * ```
   */
  axis<N extends Dim, K extends number, T extends DType | undefined = 'f64'>(
    n: Size<'axis', N>,
    k: Index<'axis', K, N>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, N, 1>;

  /**
   * A matrix in which every entry is `value`.
   *
   * @shapes R and C give R×C
   * @example
   * ```ts
   * import { complex, Matrix } from 'conformable';
   *
   * Matrix.fromElement(2, 3, 7); // => [[7, 7, 7], [7, 7, 7]]
   * Matrix.fromElement(2, 3, complex(0, 1)); // Matrix<'c128', 2, 3>
   * ```
   */
  fromElement<
    R extends Dim,
    C extends Dim,
    E extends number | ComplexLike,
    T extends DType | undefined = InferredType<E[]>,
  >(
    nrows: Size<'fromElement', R>,
    ncols: Size<'fromElement', C>,
    value: E,
    ...dtype: DTypeArgument<T, InferredType<E[]>, Holding<'fromElement', T, E>>
  ): Matrix<DTypeOr<T, InferredType<E[]>>, R, C>;

  /**
   * The matrix whose entry (i, j) is `f(i, j)`. The calls run down each column in turn. Complex entries need a `dtype`.
   *
   * @shapes R and C give R×C
   * @param f - Gives the entry in row `i` and column `j`, both counted from 0.
   * @example
   * ```ts
   * import { complex, Matrix } from 'conformable';
   *
   * Matrix.fromFn(2, 3, (i, j) => 10 * i + j); // => [[0, 1, 2], [10, 11, 12]]
   * Matrix.fromFn(2, 1, (i) => complex(1, i + 1), 'c128'); // => [1+1i, 1+2i]
   * ```
   */
  fromFn<R extends Dim, C extends Dim, T extends DType | undefined = 'f64', Given = never>(
    nrows: Size<'fromFn', R>,
    ncols: Size<'fromFn', C>,
    f: (i: number, j: number) => ScalarLike<DTypeOr<T, 'f64'>> | NeedsComplexDType<Given, DTypeOr<T, 'f64'>, 'fromFn'>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * Fills each column in turn from an iterable. It takes only as many values as it needs, so the source may be endless.
   * Complex entries need a `dtype`.
   *
   * @shapes R and C give R×C
   * @throws `ShapeError` if there are too few.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.fromIterator(2, 2, new Set([1, 2, 3, 4, 5])); // => [[1, 3], [2, 4]]
   * ```
   */
  fromIterator<R extends Dim, C extends Dim, T extends DType | undefined = 'f64', Given = never>(
    nrows: Size<'fromIterator', R>,
    ncols: Size<'fromIterator', C>,
    values: Iterable<ScalarLike<DTypeOr<T, 'f64'>> | NeedsComplexDType<Given, DTypeOr<T, 'f64'>, 'fromIterator'>>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): Matrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * Copies an array or typed array that lists the entries row by row, as a matrix is written.
   *
   * @shapes R, C and a list of R·C give R×C
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.fromRowSlice(2, 3, [1, 2, 3, 4, 5, 6]); // => [[1, 2, 3], [4, 5, 6]]
   * ```
   */
  fromRowSlice<R extends Dim, C extends Dim, const X extends Entries, T extends DType | undefined = InferredType<X>>(
    nrows: Size<'fromRowSlice', R>,
    ncols: Size<'fromRowSlice', C>,
    values: Filling<'fromRowSlice', X, R, C>,
    ...dtype: DTypeArgument<T, InferredType<X>, Holding<'fromRowSlice', T, X[number]>>
  ): Matrix<DTypeOr<T, InferredType<X>>, R, C>;

  /**
   * Copies an array or typed array that lists the entries column by column. To share its memory, use `wrap`.
   *
   * @shapes R, C and a list of R·C give R×C
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.fromColumnSlice(2, 3, [1, 2, 3, 4, 5, 6]); // => [[1, 3, 5], [2, 4, 6]]
   * ```
   */
  fromColumnSlice<R extends Dim, C extends Dim, const X extends Entries, T extends DType | undefined = InferredType<X>>(
    nrows: Size<'fromColumnSlice', R>,
    ncols: Size<'fromColumnSlice', C>,
    values: Filling<'fromColumnSlice', X, R, C>,
    ...dtype: DTypeArgument<T, InferredType<X>, Holding<'fromColumnSlice', T, X[number]>>
  ): Matrix<DTypeOr<T, InferredType<X>>, R, C>;

  /**
   * The square matrix with a column, a row or a list on its diagonal, and zeros elsewhere.
   *
   * @shapes N×1, 1×N or a list of N gives N×N
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * Matrix.fromDiagonal([1, 2]); // => [[1, 0], [0, 2]]
   * Matrix.fromDiagonal(vector([3, 4])); // => [[3, 0], [0, 4]]
   * ```
   */
  fromDiagonal<
    T extends DType,
    R extends Dim,
    C extends Dim,
    const X extends AnyMatrix | Entries = MatrixView<T, R, C>,
  >(
    this: OneLine<'fromDiagonal', R, C>,
    diagonal: MatrixView<T, R, C> | X,
  ): Diagonal<X, T, R, C>;

  /**
   * A matrix with `value` all along its diagonal and zeros elsewhere.
   *
   * @shapes R and C give R×C
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.fromDiagonalElement(2, 3, 7); // => [[7, 0, 0], [0, 7, 0]]
   * ```
   */
  fromDiagonalElement<
    R extends Dim,
    C extends Dim,
    E extends number | ComplexLike,
    T extends DType | undefined = InferredType<E[]>,
  >(
    nrows: Size<'fromDiagonalElement', R>,
    ncols: Size<'fromDiagonalElement', C>,
    value: E,
    ...dtype: DTypeArgument<T, InferredType<E[]>, Holding<'fromDiagonalElement', T, E>>
  ): Matrix<DTypeOr<T, InferredType<E[]>>, R, C>;

  /**
   * A matrix whose diagonal starts with `values`, and which has zeros everywhere else.
   *
   * @shapes R, C and a list of at most min(R, C) give R×C
   * @throws `ShapeError` if the list is longer than the diagonal.
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.fromPartialDiagonal(3, 3, [1, 2]); // => [[1, 0, 0], [0, 2, 0], [0, 0, 0]]
   * ```
   */
  fromPartialDiagonal<
    R extends Dim,
    C extends Dim,
    const X extends Entries,
    T extends DType | undefined = InferredType<X>,
  >(
    nrows: Size<'fromPartialDiagonal', R>,
    ncols: Size<'fromPartialDiagonal', C>,
    values: X &
      Check<
        Against<X['length'], R, C>['diagonal'],
        `fromPartialDiagonal: a list of ${SizeText<X['length']>} is longer than the diagonal of ${ShapeText<R, C>}`
      >,
    ...dtype: DTypeArgument<T, InferredType<X>, Holding<'fromPartialDiagonal', T, X[number]>>
  ): Matrix<DTypeOr<T, InferredType<X>>, R, C>;

  /**
   * The complex matrix with these real and imaginary parts.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * Matrix.fromParts(vector([1, 2]), vector([3, 4])); // => [1+3i, 2+4i]
   * ```
   */
  fromParts<T extends DType, R extends Dim, C extends Dim, U extends DType, R2 extends Dim, C2 extends Dim>(
    real: MatrixView<T, R, C> & NotComplex<'fromParts', T, Floating<'fromParts', T>>,
    imag: Alike<'fromParts', T, R, C, U, R2, C2> & NotComplex<'fromParts', U>,
  ): Matrix<ComplexOf<T>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * A column vector without its last entry, or `undefined` unless that entry is 0. It undoes a vector's
   * `toHomogeneous`, in which a direction ends in 0.
   *
   * @shapes N×1 gives (N−1)×1
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * Matrix.fromHomogeneous(vector([3, 4, 0])); // => [3, 4]
   * Matrix.fromHomogeneous(vector([3, 4, 1])); // => undefined
   * ```
   */
  fromHomogeneous<T extends DType, R extends Dim, C extends Dim>(
    v: OneColumn<'fromHomogeneous', R, C, MatrixView<T, R, C>> &
      Check<IsBelow<0, R>, 'fromHomogeneous: the vector is empty'>,
  ): Matrix<T, DimSub<R, 1>, 1> | undefined;

  /**
   * A matrix of random entries, drawn down each column in turn. Without `sample`, each real and imaginary part is
   * uniform in [0, 1), and an `'i32'` entry is uniform over all 32 bits.
   *
   * @shapes R and C give R×C
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.random(3, 3, { seed: 42 }).equals(Matrix.random(3, 3, { seed: 42 })); // => true
   * const die = () => 1 + Math.floor(6 * Math.random());
   * Matrix.random(1, 5, { sample: die, dtype: 'i32' }); // Matrix<'i32', 1, 5>
   * ```
   */
  random<R extends Dim, C extends Dim, T extends DType = 'f64', Passed = never>(
    nrows: Size<'random', R>,
    ncols: Size<'random', C>,
    ...options: OptionsArgument<RandomOptions<T>, 'dtype', T, 'f64', Passed>
  ): Matrix<OptionOr<'dtype', T, 'f64', Passed>, R, C>;

  /**
   * Whether a value is a matrix, from this copy of the package or another.
   *
   * @shapes A matrix of any shape gives `true`
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * Matrix.isMatrix(vector([1, 2])); // => true
   * Matrix.isMatrix([1, 2]); // => false
   * ```
   */
  isMatrix<X>(value: X): value is MatricesIn<X>;
}

/** The members of a union that are matrices, or if it names none, any matrix that it allows. */
export type MatricesIn<X> = [Extract<X, AnyMatrix>] extends [never] ? X & AnyMatrix : Extract<X, AnyMatrix>;
