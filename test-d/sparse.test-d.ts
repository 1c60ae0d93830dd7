import {
  axis,
  type Complex,
  type ComplexOf,
  type Dim,
  type Dynamic,
  type FloatType,
  Matrix,
  type Vector,
  vector,
} from 'conformable';
import { readSparseMatrixMarket } from 'conformable/io';
import {
  type AnySparseMatrix,
  partialEigen,
  partialPolynomialEigen,
  partialSvd,
  partialSymmetricEigen,
  sparseCholesky,
  sparseLu,
  SparseMatrix,
} from 'conformable/sparse';
import { expectError, expectType } from 'tsd';

const wide = SparseMatrix.fromTriplets(2, 3, { rows: [0], columns: [0], values: [1] });
const square = SparseMatrix.identity(3);
const complexSquare = SparseMatrix.identity(3, 'c128');
declare const dynamic: SparseMatrix;

expectType<SparseMatrix<'f64', 2, 3>>(wide.mul(square));
expectType<Matrix<'f64', 2, 1>>(wide.mul(vector([1, 2, 3])));
expectType<Matrix<'f64', 2, 1>>(wide.mul(Matrix.identity(3).column(0)));
expectType<SparseMatrix<'c128', 3, 3>>(dynamic.add(complexSquare));
expectType<SparseMatrix<'f64', 6, 9>>(wide.kronecker(square));
expectType<SparseMatrix<'f64', 1, 3>>(wide.selectRows([1]));
expectType<Complex>(square.scale({ re: 0, im: 1 }).get(0, 0));
expectType<Matrix<'c128', 3, 2>>(partialSymmetricEigen(dynamic, 2, { b: complexSquare }).eigenvectors);
expectType<Matrix<'c128', 3, 4>>(partialPolynomialEigen([dynamic, Matrix.identity(3), square], 4).eigenvectors);
expectType<Matrix<'f64', 1, 3>>(partialSvd(wide.toDense(), 1).vh);
expectType<SparseMatrix<'f32', 3, Dynamic>>(readSparseMatrixMarket('', { dtype: 'f32', shape: [3, null] }));
expectError(SparseMatrix.identity(2, 'i32'));
expectError(SparseMatrix.fromDiagonals(2, { 0: { re: 0, im: 1 } }));
expectError(square.add(Matrix.identity(3)));
expectError(Matrix.identity(3).mul(square));

// A matrix between two axes solves from one to the other.
const [Force, Motion] = [axis('Force', ['x', 'y']), axis('Motion', ['x', 'y'])];
const stiffness = SparseMatrix.builder(Force.dim, Motion.dim).build();
expectType<Vector<'f64', typeof Motion.dim>>(sparseLu(stiffness).solve(Matrix.zeros(Force.dim, 1)));
expectType<Vector<'f64', typeof Motion.dim>>(stiffness.solve(Matrix.zeros(Force.dim, 1)));
expectError(sparseCholesky(stiffness));

// Generic code needs no cast.
export function normalSolve<T extends FloatType, M extends Dim, N extends Dim>(
  a: SparseMatrix<T, M, N>,
  b: Vector<T, M>,
): Vector<T, N> {
  const normal = a.adMul(a).add(SparseMatrix.identity(a.ncols, a.dtype));
  return sparseCholesky(normal)
    .refactor(normal.scale(2))
    .solve(sparseLu(normal).solve(a.adMul(b)));
}

export function modes<T extends FloatType, N extends Dim, K extends Dim>(
  k: SparseMatrix<T, N, N>,
  m: Matrix<T, N, N>,
  count: K,
): [Matrix<T, N, K>, Vector<ComplexOf<T>, K>, Matrix<ComplexOf<T>, N, K>, Matrix<T, N, K>] {
  return [
    partialSymmetricEigen(k, count, { b: m, near: 0 }).eigenvectors,
    partialEigen(k, count).eigenvalues,
    partialPolynomialEigen([k, k, m], count).eigenvectors,
    partialSvd(k, count).u,
  ];
}

// Every sparse matrix is an AnySparseMatrix, and `instanceof` keeps its shape.
export function loosened<T extends FloatType, N extends Dim>(a: SparseMatrix<T, N, 3>): AnySparseMatrix {
  return a;
}
declare const either: Matrix<'f64', 2, 2> | SparseMatrix<'c64', 2, 3>;
if (either instanceof SparseMatrix) expectType<SparseMatrix<'c64', 2, 3>>(either);
else expectType<Matrix<'f64', 2, 2>>(either);
declare const anything: unknown;
if (anything instanceof SparseMatrix) expectType<SparseMatrix<FloatType>>(anything);
