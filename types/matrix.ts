import type { dtypeAdvice, EntryTypeAdvice, ShapeAdvice, shapeAdvice, StorageAdvice, storageAdvice } from './advice.js';
import type { AnyMatrix } from './aliases.js';
import type { DType } from './dtype.js';
import type { MatrixAccess } from './matrix/access.js';
import type { MatrixArithmetic } from './matrix/arithmetic.js';
import type { MatrixAxes } from './matrix/axes.js';
import type { MatrixBlas } from './matrix/blas.js';
import type { MatrixBlocks } from './matrix/blocks.js';
import type { MatrixFactories } from './matrix/constructors.js';
import type { MatrixConversion } from './matrix/conversion.js';
import type { MatrixDisplay } from './matrix/display.js';
import type { MatrixEditing } from './matrix/editing.js';
import type { MatrixExtrema } from './matrix/extrema.js';
import type { MatrixIteration } from './matrix/iteration.js';
import type { MatrixJson, MatrixJsonFactories } from './matrix/json.js';
import type { MatrixNorms } from './matrix/norms.js';
import type { MatrixParts } from './matrix/parts.js';
import type { MatrixPredicates } from './matrix/predicates.js';
import type { MatrixProducts } from './matrix/products.js';
import type { MatrixResizing } from './matrix/resizing.js';
import type { MatrixScattering } from './matrix/scattering.js';
import type { MatrixSolving } from './matrix/solving.js';
import type { MatrixStacking } from './matrix/stacking.js';
import type { MatrixStatistics } from './matrix/statistics.js';
import type { MatrixTransforms } from './matrix/transforms.js';
import type { MatrixTransposition } from './matrix/transposition.js';
import type { MatrixTriangular } from './matrix/triangular.js';
import type { MatrixVectors } from './matrix/vectors.js';
import type { MatrixViews } from './matrix/views.js';
import type { MatrixWrapping } from './matrix/wrapping.js';
import type { ChangeWithToDynamicOrAsShape, Dim, Dynamic, exactShape } from './sizes/dim.js';
import type { Owned, View } from './storage.js';

/** The members of a `Matrix`, by topic. The build merges the topics, which makes each new shape cheaper to check. */
export interface MatrixMembers<T extends DType, R extends Dim, C extends Dim, S extends View>
  extends
    MatrixAccess<T, R, C>,
    MatrixConversion<T, R, C, S>,
    MatrixViews<T, R, C>,
    MatrixBlocks<T, R, C>,
    MatrixAxes<T, R, C>,
    MatrixIteration<T, R, C>,
    MatrixEditing<T, R, C>,
    MatrixScattering<T, R, C>,
    MatrixResizing<T, R, C>,
    MatrixArithmetic<T, R, C>,
    MatrixTransposition<T, R, C>,
    MatrixParts<T, R, C>,
    MatrixProducts<T, R, C>,
    MatrixBlas<T, R, C>,
    MatrixSolving<T, R, C>,
    MatrixTriangular<T, R, C>,
    MatrixExtrema<T, R, C>,
    MatrixStatistics<T, R, C>,
    MatrixNorms<T, R, C>,
    MatrixVectors<T, R, C>,
    MatrixPredicates<T, R, C>,
    MatrixTransforms<T, R, C>,
    MatrixJson<T, R, C>,
    MatrixDisplay {
  /**
   * The entry type.
   *
   * @example
   * ```ts
   * import { complex, vector } from 'conformable';
   *
   * vector([1, 2]).dtype; // => 'f64'
   * vector([1, complex(2, 3)]).dtype; // => 'c128'
   * ```
   */
  readonly dtype: T;
  /**
   * The number of rows.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 3).nrows; // => 2
   * ```
   */
  readonly nrows: R;
  /**
   * The number of columns.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * Matrix.zeros(2, 3).ncols; // => 3
   * ```
   */
  readonly ncols: C;
  /**
   * Whether the matrix is `'owned'`, a `'view-mut'` that can be written, or a read-only `'view'`.
   *
   * @example
   * ```ts
   * import { Matrix } from 'conformable';
   *
   * const a = Matrix.identity(2);
   * a.storage; // => 'owned'
   * a.rowMut(0).storage; // => 'view-mut'
   * a.row(0).storage; // => 'view'
   * ```
   */
  readonly storage: S;
}

// T, R and C are invariant. Were they covariant, `f<N>(a: Matrix<T, N, N>)` would take a 2×3 with N = 2 | 3.

/**
 * A dense matrix whose entry type and shape the compiler checks. Every shape is checked again at run time.
 *
 * A method named `xMut` changes the matrix, `xTo` writes to its last argument, and `tryX` gives `undefined` or `false`
 * where `x` throws. A call that throws changes nothing. An output may overlap an input.
 *
 * @typeParam T - The entry type.
 * @typeParam R - The number of rows: a literal, {@link Dynamic}, or a {@link Labelled}, {@link Tracked} or {@link Named} size.
 * @typeParam C - The number of columns.
 * @typeParam S - The storage: {@link Owned}, {@link ViewMut} or the read-only {@link View}.
 */
export interface Matrix<
  in out T extends DType = 'f64',
  in out R extends Dim = Dynamic,
  in out C extends Dim = Dynamic,
  out S extends View = Owned,
> extends MatrixMembers<T, R, C, S> {
  // Own members are compared before inherited ones, so a wrong assignment is explained by one of these.
  /** Never present. The compiler prints it when one entry type is assigned to another. */
  readonly [dtypeAdvice]?: EntryTypeAdvice<T>;
  /** Never present. The compiler prints it when one shape is assigned to another. */
  readonly [shapeAdvice]?: ShapeAdvice<R, C>;
  /** Never present. The compiler prints it when a view is assigned to a stronger kind of storage. */
  readonly [storageAdvice]?: StorageAdvice<S>;
  /** Never present. It tells apart the shapes that are spelled alike. */
  readonly [exactShape]?: ChangeWithToDynamicOrAsShape<R, C>;
}

/** The static side of the Matrix class. */
export interface MatrixConstructor extends MatrixFactories, MatrixStacking, MatrixWrapping, MatrixJsonFactories {
  /**
   * Makes `x instanceof Matrix` the same test as `Matrix.isMatrix(x)`.
   *
   * @shapes Any value gives a boolean
   * @example
   * ```ts
   * import { Matrix, vector } from 'conformable';
   *
   * vector([1, 2]) instanceof Matrix; // => true
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is AnyMatrix;
}

/** The class of matrices. Make one with its static methods, such as `Matrix.zeros`, or with {@link matrix}. */
export declare const Matrix: MatrixConstructor;
