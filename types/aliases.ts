import type { Dim, Dynamic } from './sizes/dim.js';
import type { DType } from './dtype.js';
import type { Matrix } from './matrix.js';
import type { Owned, View, ViewMut } from './storage.js';

/** A column vector of N entries. */
export type Vector<T extends DType, N extends Dim, S extends View = Owned> = Matrix<T, N, 1, S>;

/** A row vector of N entries. */
export type RowVector<T extends DType, N extends Dim, S extends View = Owned> = Matrix<T, 1, N, S>;

/** An N×N matrix. */
export type SquareMatrix<T extends DType, N extends Dim, S extends View = Owned> = Matrix<T, N, N, S>;

/** A matrix that is only read. As a parameter it takes owned matrices and views alike. */
export type MatrixView<T extends DType, R extends Dim, C extends Dim> = Matrix<T, R, C, View>;

/** A matrix that is written and may be strided. As a parameter it takes owned matrices too. */
export type MatrixViewMut<T extends DType, R extends Dim, C extends Dim> = Matrix<T, R, C, ViewMut>;

/** A matrix whose shape is known only at run time. */
export type DMatrix<T extends DType = 'f64'> = Matrix<T, Dynamic, Dynamic>;

/** A column vector whose length is known only at run time. */
export type DVector<T extends DType = 'f64'> = Matrix<T, Dynamic, 1>;

/** A 2×2 matrix. */
export type Matrix2<T extends DType = 'f64'> = Matrix<T, 2, 2>;

/** A 3×3 matrix. */
export type Matrix3<T extends DType = 'f64'> = Matrix<T, 3, 3>;

/** A 4×4 matrix. */
export type Matrix4<T extends DType = 'f64'> = Matrix<T, 4, 4>;

/** A column vector of 2 entries. */
export type Vector2<T extends DType = 'f64'> = Matrix<T, 2, 1>;

/** A column vector of 3 entries. */
export type Vector3<T extends DType = 'f64'> = Matrix<T, 3, 1>;

/** A column vector of 4 entries. */
export type Vector4<T extends DType = 'f64'> = Matrix<T, 4, 1>;

/** A column vector of N entries that is only read: a view, or an owned one. */
export type VectorView<T extends DType, N extends Dim> = Matrix<T, N, 1, View>;

/** A row vector of N entries that is only read: a view, or an owned one. */
export type RowVectorView<T extends DType, N extends Dim> = Matrix<T, 1, N, View>;

/** An N×N matrix that is only read: a view, or an owned one. */
export type SquareMatrixView<T extends DType, N extends Dim> = Matrix<T, N, N, View>;

/** A {@link DMatrix} that is only read: a view, or an owned one. */
export type DMatrixView<T extends DType = 'f64'> = Matrix<T, Dynamic, Dynamic, View>;

/** A {@link DVector} that is only read: a view, or an owned one. */
export type DVectorView<T extends DType = 'f64'> = Matrix<T, Dynamic, 1, View>;

/** A {@link Matrix2} that is only read: a view, or an owned one. */
export type Matrix2View<T extends DType = 'f64'> = Matrix<T, 2, 2, View>;

/** A {@link Matrix3} that is only read: a view, or an owned one. */
export type Matrix3View<T extends DType = 'f64'> = Matrix<T, 3, 3, View>;

/** A {@link Matrix4} that is only read: a view, or an owned one. */
export type Matrix4View<T extends DType = 'f64'> = Matrix<T, 4, 4, View>;

/** A {@link Vector2} that is only read: a view, or an owned one. */
export type Vector2View<T extends DType = 'f64'> = Matrix<T, 2, 1, View>;

/** A {@link Vector3} that is only read: a view, or an owned one. */
export type Vector3View<T extends DType = 'f64'> = Matrix<T, 3, 1, View>;

/** A {@link Vector4} that is only read: a view, or an owned one. */
export type Vector4View<T extends DType = 'f64'> = Matrix<T, 4, 1, View>;

/**
 * A parameter that takes a matrix of any shape and storage. If T is left out, it takes any entry type too. Its shape is
 * checked only at run time.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- sizes are invariant, so only `any` admits them all
export type AnyMatrix<T extends DType = any> = Matrix<T, any, any, View>;
