import type { AnyMatrix, MatrixView } from '../aliases.js';
import type { DType, FloatType, ScalarLike, UnsharedArrayOf } from '../dtype.js';
import type { DTypesIn, ReadOptions, SizeIn, WholeShape } from '../loading.js';
import type { StoredMatrix } from '../matrix/json.js';
import type { Indices } from '../matrix/resizing.js';
import type { Scattered } from '../matrix/scattering.js';
import type { Index, Size } from '../rules/bounds.js';
import type { Floating } from '../rules/constraints.js';
import type { DTypeArgument, DTypeOr } from '../rules/optional.js';
import type { Dim, IfSame } from '../sizes/dim.js';
import type { SparseMatrix } from './matrix.js';

/**
 * Any sparse matrix, as a parameter or a bound. It has the members that take no entry and no index. For the others, be generic
 * in `SparseMatrix<T, R, C>`.
 */
export type AnySparseMatrix = Pick<
  SparseMatrix<DType>,
  | 'dtype'
  | 'nrows'
  | 'ncols'
  | 'shape'
  | 'storage'
  | 'entryCount'
  | 'norm'
  | 'isHermitian'
  | 'toCompressed'
  | 'toJSON'
  | 'toString'
>;

/** The arrays of SciPy's CSC format. */
export interface CompressedColumns<T extends DType> {
  /** Column j has the positions from `columnStarts[j]` up to `columnStarts[j + 1]`. SciPy calls it `indptr`. */
  readonly columnStarts: UnsharedArrayOf<'i32'>;
  /** The row of each position. SciPy calls it `indices`. */
  readonly rows: UnsharedArrayOf<'i32'>;
  /** The entry at each position. A complex one takes two elements, `re` and then `im`. */
  readonly values: UnsharedArrayOf<T>;
}

/** A sparse matrix as plain JSON. The format is stable: every later release reads version 1. */
export interface StoredSparseMatrix<T extends DType = FloatType, R extends Dim = Dim, C extends Dim = Dim> {
  /** The version of the format. */
  version: 1;
  /** The entry type. */
  dtype: T;
  /** The numbers of rows and columns. */
  shape: [nrows: R, ncols: C];
  /** As in {@link CompressedColumns}. */
  columnStarts: number[];
  /** As in {@link CompressedColumns}. */
  rows: number[];
  /** As in {@link CompressedColumns}. Strings stand for what JSON lacks. */
  values: StoredMatrix['data'];
}

/** A union with one member for each floating-point type, which narrows on `dtype`. */
export type SparseOfEach<T extends DType, R extends Dim, C extends Dim> = T extends FloatType
  ? SparseMatrix<T, R, C>
  : never;

/** The sparse matrix that is read with these options, from a format whose own entry types are `Natural`. */
export type LoadedSparse<
  Options,
  Natural extends DType = FloatType,
  R extends Dim = SizeIn<Options, 0>,
  C extends Dim = SizeIn<Options, 1>,
> = [Options] extends [{ readonly dtype: infer T }]
  ? IfSame<T, T & DType, SparseMatrix<T & DType, R, C>, SparseOfEach<Natural | (T & DType), R, C>>
  : SparseOfEach<Natural | DTypesIn<Options>, R, C>;

/** What to expect of a sparse matrix that is being read. `maxEntries` bounds the entries that are listed, and each size. */
export interface SparseReadOptions extends ReadOptions {
  /** The floating-point type to convert to. An entry that it cannot hold is a `TypeError`. */
  readonly dtype?: FloatType | undefined;
}

/** Collects the entries of an R×C sparse matrix in any order. Entries at one place add up. */
export interface SparseBuilder<T extends DType, R extends Dim, C extends Dim> {
  /**
   * Adds `value` to entry (i, j).
   *
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const builder = SparseMatrix.builder(2, 2);
   * builder.add(0, 1, 2);
   * builder.add(0, 1, 3);
   * builder.build(); // => [[0, 5], [0, 0]]
   * ```
   */
  add<I extends number, J extends number>(i: Index<'add', I, R>, j: Index<'add', J, C>, value: ScalarLike<T>): void;

  /**
   * Adds entry (i, j) of a dense block to entry (`rows[i]`, `columns[j]`). The zeros of the block are stored too.
   *
   * @shapes R×C is updated from K×L, at K rows and L columns
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const spring = matrix([[1, -1], [-1, 1]]);
   * const builder = SparseMatrix.builder(3, 3);
   * builder.addAt([0, 1], [0, 1], spring);
   * builder.addAt([1, 2], [1, 2], spring);
   * builder.build(); // => [[1, -1, 0], [-1, 2, -1], [0, -1, 1]]
   * ```
   */
  addAt<
    const Rows extends ArrayLike<number>,
    const Columns extends ArrayLike<number>,
    U extends DType,
    R2 extends Dim,
    C2 extends Dim,
  >(
    rows: Indices<'addAt', Rows, R>,
    columns: Indices<'addAt', Columns, C>,
    block: Scattered<'addAt', T, Rows, Columns, U, R2, C2>,
  ): void;

  /**
   * The matrix of all that has been added. What is added later does not change that matrix.
   *
   * @shapes An R×C builder gives R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const builder = SparseMatrix.builder(2, 3);
   * builder.add(1, 2, 7);
   * builder.build(); // => [[0, 0, 0], [0, 0, 7]]
   * ```
   */
  build(): SparseMatrix<T, R, C>;
}

/**
 * Making sparse matrices. Sizes come first, and an optional entry type last. It is `'f64'` by default, so complex entries
 * need a `dtype`. A size above 2^26, or more than 2^28 entries, is a `RangeError`.
 */
export interface SparseMatrixConstructor {
  /** Tells a sparse matrix from any copy of the package. */
  [Symbol.hasInstance](value: unknown): value is SparseMatrix<FloatType>;

  /**
   * The matrix with `values[k]` at (`rows[k]`, `columns[k]`), from lists or typed arrays. Repeated entries add up.
   *
   * @shapes The sizes R and C give R×C
   * @throws `ShapeError` if the lists differ in length, and `RangeError` for an index outside the matrix.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const triplets = { rows: [1, 0, 1], columns: [2, 0, 2], values: [1, 2, 3] };
   * SparseMatrix.fromTriplets(2, 3, triplets); // => [[2, 0, 0], [0, 0, 4]]
   * ```
   */
  fromTriplets<R extends Dim, C extends Dim, T extends FloatType | undefined = 'f64'>(
    nrows: Size<'fromTriplets', R>,
    ncols: Size<'fromTriplets', C>,
    triplets: {
      readonly rows: ArrayLike<number>;
      readonly columns: ArrayLike<number>;
      readonly values: ArrayLike<ScalarLike<DTypeOr<T, 'f64'>>>;
    },
    ...dtype: DTypeArgument<T, 'f64'>
  ): SparseMatrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * The matrix of SciPy's CSC arrays, which are copied. The rows of a column may be in any order, and repeats add up.
   * Complex `values` are one for each position, or else their parts side by side, as `toCompressed` gives them.
   *
   * @shapes The sizes R and C give R×C
   * @throws `ShapeError` if a list has the wrong length, and `RangeError` for an index that is out of place.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const arrays = { columnStarts: [0, 1, 3], rows: [0, 0, 1], values: [1, 5, 2] };
   * SparseMatrix.fromCompressed(2, 2, arrays); // => [[1, 5], [0, 2]]
   * ```
   */
  fromCompressed<R extends Dim, C extends Dim, T extends FloatType | undefined = 'f64'>(
    nrows: Size<'fromCompressed', R>,
    ncols: Size<'fromCompressed', C>,
    arrays: {
      readonly columnStarts: ArrayLike<number>;
      readonly rows: ArrayLike<number>;
      readonly values: ArrayLike<ScalarLike<DTypeOr<T, 'f64'>>>;
    },
    ...dtype: DTypeArgument<T, 'f64'>
  ): SparseMatrix<DTypeOr<T, 'f64'>, R, C>;

  /**
   * A builder, for a matrix that is assembled from entries and blocks.
   *
   * @shapes The sizes R and C give a builder of R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const builder = SparseMatrix.builder(1000, 1000);
   * builder.add(3, 4, 1);
   * builder.build().entryCount; // => 1
   * ```
   */
  builder<R extends Dim, C extends Dim, T extends FloatType | undefined = 'f64'>(
    nrows: Size<'builder', R>,
    ncols: Size<'builder', C>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): SparseBuilder<DTypeOr<T, 'f64'>, R, C>;

  /**
   * The n×n matrix with these diagonals. Key 0 is the main one, 1 is above it and −1 below. Diagonal k is a number to
   * repeat, or a list or vector of n − |k| entries.
   *
   * @shapes The size N gives N×N
   * @throws `ShapeError` if a diagonal has the wrong length, and `RangeError` if it lies outside the matrix.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(3, { '-1': 7, 0: [1, 2, 3], 2: 9 }); // => [[1, 0, 9], [7, 2, 0], [0, 7, 3]]
   * ```
   */
  fromDiagonals<N extends Dim, T extends FloatType | undefined = 'f64'>(
    n: Size<'fromDiagonals', N>,
    diagonals: {
      readonly [offset: number]: ScalarLike<DTypeOr<T, 'f64'>> | ArrayLike<ScalarLike<DTypeOr<T, 'f64'>>> | AnyMatrix;
    },
    ...dtype: DTypeArgument<T, 'f64'>
  ): SparseMatrix<DTypeOr<T, 'f64'>, N, N>;

  /**
   * The entries of a dense matrix that are not 0.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDense(matrix([[1, 0], [0, 2]])).entryCount; // => 2
   * ```
   */
  fromDense<T extends DType, R extends Dim, C extends Dim>(
    a: MatrixView<T, R, C> & Floating<'fromDense', T>,
  ): SparseMatrix<T, R, C>;

  /**
   * The n×n identity.
   *
   * @shapes The size N gives N×N
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(2); // => [[1, 0], [0, 1]]
   * SparseMatrix.identity(1000).entryCount; // => 1000
   * ```
   */
  identity<N extends Dim, T extends FloatType | undefined = 'f64'>(
    n: Size<'identity', N>,
    ...dtype: DTypeArgument<T, 'f64'>
  ): SparseMatrix<DTypeOr<T, 'f64'>, N, N>;

  /**
   * The matrix that `toJSON` stored, from the result of `JSON.parse`. Test its `dtype` to narrow it.
   *
   * @shapes A stored R×C gives R×C, with sizes that are known only at run time
   * @throws `ParseError` if the value is not in that format.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const text = JSON.stringify(SparseMatrix.identity(2));
   * SparseMatrix.fromJSON(JSON.parse(text)); // => [[1, 0], [0, 1]]
   * ```
   */
  fromJSON(json: unknown): LoadedSparse<undefined>;
  /**
   * The matrix that `toJSON` stored, which must have the given shape, or fit the given entry type with no rounding.
   *
   * @shapes A stored R×C gives R×C, with the sizes of `shape` in its type
   * @throws `ShapeError`, `TypeError` or `RangeError` if it does not fit `shape`, `dtype` or `maxEntries`.
   */
  fromJSON<const Options extends SparseReadOptions | undefined>(
    json: unknown,
    options: Options & WholeShape<'fromJSON', Options>,
  ): LoadedSparse<Options>;
}
