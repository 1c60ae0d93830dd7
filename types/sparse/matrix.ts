import type { dtypeAdvice, EntryTypeAdvice } from '../advice.js';
import type { ComplexLike } from '../complex.js';
import type { ComplexOf, DType, FloatType, Scalar, ScalarLike } from '../dtype.js';
import type { Matrix } from '../matrix.js';
import type { CastTarget } from '../matrix/conversion.js';
import type { DisplayOptions } from '../matrix/display.js';
import type { Indices } from '../matrix/resizing.js';
import type { RightSide } from '../matrix/solving.js';
import type { Check, Index, IsEqual, Size } from '../rules/bounds.js';
import type { SquareInLength } from '../rules/constraints.js';
import type { Mixable, Promote } from '../rules/mixing.js';
import type { CannotMultiply, ShapesDiffer } from '../rules/sentences.js';
import type { Agreed } from '../sizes/agreement.js';
import type { DimMin, DimMul } from '../sizes/arithmetic.js';
import type { Dim, Dynamic, ShapeText } from '../sizes/dim.js';
import type { Labels } from '../sizes/labelled.js';
import type { View } from '../storage.js';
import type { CompressedColumns, SparseMatrixConstructor, StoredSparseMatrix } from './constructors.js';

/** A dense or a sparse matrix. The compiler reads its type and shape off these members alone. */
export interface DenseOrSparse<T extends DType, R extends Dim, C extends Dim, Storage = View | 'sparse'> {
  /** The entry type. */
  readonly dtype: T;
  /** The number of rows. */
  readonly nrows: R;
  /** The number of columns. */
  readonly ncols: C;
  /** How the entries are stored. */
  readonly storage: Storage;
}

/**
 * An immutable matrix that stores only some of its entries, compressed by columns. The others are 0. Its entry type and
 * shape follow the rules of `Matrix`. An entry that is given as 0, or that cancels, stays stored, so that the pattern of a
 * result never depends on values.
 */
export interface SparseMatrix<
  in out T extends DType = 'f64',
  in out R extends Dim = Dynamic,
  in out C extends Dim = Dynamic,
> {
  /** Never present. The compiler prints it when one entry type is assigned to another. */
  readonly [dtypeAdvice]?: EntryTypeAdvice<T>;
  /** The entry type, which is never `'i32'`. */
  readonly dtype: T;
  /** The number of rows. */
  readonly nrows: R;
  /** The number of columns. */
  readonly ncols: C;
  /** The numbers of rows and columns. */
  readonly shape: readonly [nrows: R, ncols: C];
  /** Always `'sparse'`, which tells it from a dense matrix. */
  readonly storage: 'sparse';
  /** The number of entries that are stored. */
  readonly entryCount: number;

  /**
   * The entry in row `i` and column `j`, counted from 0.
   *
   * @shapes R×C gives a number
   * @throws `RangeError` outside the matrix.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const a = SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 });
   * a.get(0, 1); // => 5
   * a.get(1, 0); // => 0
   * ```
   */
  get<I extends number, J extends number>(i: Index<'get', I, R>, j: Index<'get', J, C>): Scalar<T>;

  /**
   * The entries (k, k), as a dense column.
   *
   * @shapes R×C gives K×1, with K = min(R, C)
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 0: [1, 2], 1: 5 }).diagonal(); // => [1, 2]
   * ```
   */
  diagonal(): Matrix<T, DimMin<R, C>, 1>;

  /**
   * The Frobenius norm. It neither overflows nor underflows on the way.
   *
   * @shapes R×C gives a number
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(9).norm(); // => 3
   * ```
   */
  norm(): number;

  /**
   * Whether the matrix is square and every entry is within `eps` of the conjugate of its mirror image. The default
   * `eps` allows for rounding in any units. It is that of a dense matrix, with the most entries that a column
   * stores in place of `nrows`.
   *
   * @shapes R×C gives a boolean
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).isHermitian(); // => false
   * SparseMatrix.fromDiagonals(2, { '-1': 5, 0: 1, 1: 5 }).isHermitian(); // => true
   * ```
   */
  isHermitian(eps?: number): boolean;

  /**
   * A dense copy.
   *
   * @shapes R×C gives R×C
   * @throws `RangeError` if it would have more than 2^28 entries.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).toDense(); // => [[1, 5], [0, 1]]
   * ```
   */
  toDense(): Matrix<T, R, C>;

  /**
   * New arrays in SciPy's CSC format, with the rows of each column ascending.
   *
   * @shapes R×C with K stored entries gives C+1 `columnStarts`, K `rows` and K `values`, or 2·K `values` if complex
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const a = SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 });
   * a.toCompressed(); // => { columnStarts: [0, 1, 3], rows: [0, 0, 1], values: [1, 5, 1] }
   * ```
   */
  toCompressed(): CompressedColumns<T>;

  /**
   * The matrix in another floating-point type. Complex entries do not cast to real ones.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(2).cast('c64').get(0, 0); // => 1+0i
   * ```
   */
  cast<U extends FloatType, From extends DType = T>(
    this: { readonly dtype: From },
    dtype: CastTarget<From, U>,
  ): SparseMatrix<U, R, C>;

  /**
   * Checks the shape, and gives the same matrix with that shape in its type.
   *
   * @shapes R×C gives R×C, with the given sizes in its type
   * @throws `ShapeError` if it has another shape.
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const unknownSize = SparseMatrix.identity(Number('2'));
   * const a: SparseMatrix<'f64', 2, 2> = unknownSize.asShape(2, 2);
   * a.shape; // => [2, 2]
   * ```
   */
  asShape<R2 extends Dim, C2 extends Dim>(
    this: Check<
      IsEqual<R, R2>,
      `asShape: ${ShapeText<R, C>} and ${ShapeText<R2, C2>} differ`,
      Check<IsEqual<C, C2>, `asShape: ${ShapeText<R, C>} and ${ShapeText<R2, C2>} differ`>
    >,
    nrows: Size<'asShape', R2>,
    ncols: Size<'asShape', C2>,
  ): SparseMatrix<T, R2, C2>;

  /**
   * The form that `JSON.stringify` writes and `SparseMatrix.fromJSON` reads. It keeps the pattern and every value.
   *
   * @shapes R×C gives a plain object
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const { shape, values } = SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).toJSON();
   * shape; // => [2, 2]
   * values; // => [1, 5, 1]
   * ```
   */
  toJSON(): StoredSparseMatrix<T, R, C>;

  /**
   * The type, the shape, the number of stored entries, and the entries as a dense matrix shows them.
   *
   * @shapes R×C gives a string
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const [heading] = SparseMatrix.identity(2).toString().split('\n');
   * heading; // => 'SparseMatrix<f64, 2×2> with 2 entries'
   * ```
   */
  toString(options?: DisplayOptions): string;

  /**
   * The sum of two sparse matrices of one shape.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(2).add(SparseMatrix.fromDiagonals(2, { 1: 5 })); // => [[1, 5], [0, 1]]
   * ```
   */
  add<U extends DType = T, R2 extends Dim = R, C2 extends Dim = C>(
    rhs: Mixable<'add', T, U, ShapesDiffer<[R, C], [R2, C2], 'add', SparseMatrix<U, R2, C2>>>,
  ): SparseMatrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * The difference of two sparse matrices of one shape.
   *
   * @shapes R×C and R×C give R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const difference = SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).sub(SparseMatrix.identity(2));
   * difference; // => [[0, 5], [0, 0]]
   * // The two entries that cancel stay stored.
   * difference.entryCount; // => 3
   * ```
   */
  sub<U extends DType = T, R2 extends Dim = R, C2 extends Dim = C>(
    rhs: Mixable<'sub', T, U, ShapesDiffer<[R, C], [R2, C2], 'sub', SparseMatrix<U, R2, C2>>>,
  ): SparseMatrix<Promote<T, U>, Agreed<R, R2>, Agreed<C, C2>>;

  /**
   * The matrix with its stored entries negated.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(2).neg(); // => [[-1, 0], [0, -1]]
   * ```
   */
  neg(): SparseMatrix<T, R, C>;

  /**
   * The matrix with its stored entries multiplied by `factor`. The others stay 0, even if it is NaN or Infinity.
   *
   * @shapes R×C gives R×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(2).scale(3); // => [[3, 0], [0, 3]]
   * ```
   */
  scale(factor: ScalarLike<T>): SparseMatrix<T, R, C>;
  /**
   * A complex factor gives a complex matrix.
   *
   * @shapes R×C gives R×C
   */
  scale(factor: ComplexLike): SparseMatrix<ComplexOf<T>, R, C>;

  /**
   * The transpose, Aᵀ. Complex entries are not conjugated.
   *
   * @shapes R×C gives C×R
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).transpose(); // => [[1, 0], [5, 1]]
   * ```
   */
  transpose(): SparseMatrix<T, C, R>;

  /**
   * The conjugate transpose, Aᴴ.
   *
   * @shapes R×C gives C×R
   * @example
   * ```ts
   * import { complex } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 1: complex(1, 2) }, 'c128').adjoint().get(1, 0); // => 1-2i
   * ```
   */
  adjoint(): SparseMatrix<T, C, R>;

  /**
   * The Kronecker product, A ⊗ B. Sizes multiply.
   *
   * @shapes R×C and M×N give (R·M)×(C·N)
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const row = SparseMatrix.fromDense(matrix([[1, 2]]));
   * SparseMatrix.identity(2).kronecker(row); // => [[1, 2, 0, 0], [0, 0, 1, 2]]
   * ```
   */
  kronecker<U extends DType = T, R2 extends Dim = Dim, C2 extends Dim = Dim>(
    rhs: Mixable<'kronecker', T, U, SparseMatrix<U, R2, C2>>,
  ): SparseMatrix<Promote<T, U>, DimMul<R, R2>, DimMul<C, C2>>;

  /**
   * The given rows, in the given order. An index may repeat.
   *
   * @shapes R×C and K indices give K×C
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(3, { 0: [1, 2, 3] }).selectRows([2, 0]); // => [[0, 0, 3], [1, 0, 0]]
   * ```
   */
  selectRows<const X extends ArrayLike<number>>(indices: Indices<'selectRows', X, R>): SparseMatrix<T, X['length'], C>;

  /**
   * The given columns, in the given order. An index may repeat.
   *
   * @shapes R×C and K indices give R×K
   * @example
   * ```ts
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(3, { 0: [1, 2, 3] }).selectColumns([2, 0]); // => [[0, 1], [0, 0], [3, 0]]
   * ```
   */
  selectColumns<const X extends ArrayLike<number>>(
    indices: Indices<'selectColumns', X, C>,
  ): SparseMatrix<T, R, X['length']>;

  /**
   * The matrix product, A·B. It is dense if B is, and sparse if B is.
   *
   * @shapes R×C by C×K gives R×K
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * const a = SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 });
   * a.mul(vector([1, 1])); // => [6, 1]
   * a.mul(a).storage; // => 'sparse'
   * a.mul(vector([1, 1, 1])); // error: mul: cannot multiply 2×2 by 3×1
   * ```
   */
  mul<U extends DType, R2 extends Dim, C2 extends Dim, S extends View | 'sparse'>(
    rhs: Mixable<'mul', T, U, CannotMultiply<[R, C], 'by', [R2, C2], 'mul', DenseOrSparse<U, R2, C2, S>>, [C, Dim]>,
  ): StoredAs<S, Promote<T, U>, R, C2>;

  /**
   * The product with the transpose, Aᵀ·B. It is dense if B is, and sparse if B is.
   *
   * @shapes R×C and R×K give C×K
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).trMul(vector([1, 1])); // => [1, 6]
   * ```
   */
  trMul<U extends DType, R2 extends Dim, C2 extends Dim, S extends View | 'sparse'>(
    rhs: Mixable<'trMul', T, U, CannotMultiply<[C, R], 'by', [R2, C2], 'trMul', DenseOrSparse<U, R2, C2, S>>, [R, Dim]>,
  ): StoredAs<S, Promote<T, U>, C, C2>;

  /**
   * The product with the conjugate transpose, Aᴴ·B. It is dense if B is, and sparse if B is.
   *
   * @shapes R×C and R×K give C×K
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.identity(2).scale({ re: 0, im: 1 }).adMul(vector([1, 2])); // => [0-1i, 0-2i]
   * ```
   */
  adMul<U extends DType, R2 extends Dim, C2 extends Dim, S extends View | 'sparse'>(
    rhs: Mixable<'adMul', T, U, CannotMultiply<[C, R], 'by', [R2, C2], 'adMul', DenseOrSparse<U, R2, C2, S>>, [R, Dim]>,
  ): StoredAs<S, Promote<T, U>, C, C2>;

  /**
   * Solves A·X = B for a dense B, by Cholesky factorization if A is positive definite, and otherwise by LU.
   * To solve with one A many times, keep `sparseCholesky(a)` or `sparseLu(a)`.
   *
   * @shapes N×N and N×K give N×K
   * @throws `SingularMatrixError` if A is singular to working precision, and `RangeError` if it holds NaN or Infinity.
   * @example
   * ```ts
   * import { vector } from 'conformable';
   * import { SparseMatrix } from 'conformable/sparse';
   *
   * SparseMatrix.fromDiagonals(2, { 0: 1, 1: 5 }).solve(vector([6, 1])); // => [1, 1]
   * ```
   */
  solve<U extends DType, R2 extends Dim, C2 extends Dim>(
    this: SquareInLength<'solve', R, C>,
    b: RightSide<'solve', T, Labels.Rows<R, C>, Labels.Columns<R, C>, U, R2, C2>,
  ): Matrix<Promote<T, U>, Labels.Columns<R, C, Agreed<Agreed<R, C>, R2>>, C2>;
}

/** A result that is sparse if an operand's storage S is, and otherwise dense. */
export type StoredAs<S, T extends DType, R extends Dim, C extends Dim> = S extends 'sparse'
  ? SparseMatrix<T, R, C>
  : Matrix<T, R, C>;

/**
 * The class of sparse matrices. Make one with its static methods, such as `SparseMatrix.fromTriplets`.
 *
 * @example
 * ```ts
 * import { vector } from 'conformable';
 * import { SparseMatrix } from 'conformable/sparse';
 *
 * const a = SparseMatrix.fromDiagonals(3, { '-1': -1, 0: 2, 1: -1 });
 * a.entryCount; // => 7
 * a.solve(vector([1, 0, 1])); // => [1, 1, 1]
 * ```
 */
export declare const SparseMatrix: SparseMatrixConstructor;
