import { Matrix, trackedDim, vector } from 'conformable';
import {
  partialEigen,
  partialPolynomialEigen,
  partialSvd,
  partialSymmetricEigen,
  sparseCholesky,
  sparseLu,
  SparseMatrix,
} from 'conformable/sparse';

const square = SparseMatrix.identity(3);
const wide = SparseMatrix.builder(2, 3).build();
const design = SparseMatrix.builder(trackedDim('samples', 4), trackedDim('features', 5)).build();

export default [
  () => wide.mul(wide),
  () => wide.mul(vector([1, 2])),
  () => wide.trMul(square),
  () => design.adMul(Matrix.zeros(design.ncols, 1)),
  () => square.mul(Matrix.identity(3, 'f32')),
  () => square.add(wide),
  () => square.get(3, 0),
  () => square.selectRows([0, 3]),
  () => square.asShape(3, 2),
  () => wide.solve(vector([1, 2])),
  () => square.solve(vector([1, 2])),
  () => SparseMatrix.identity(-1),
  () => SparseMatrix.fromDense(Matrix.identity(2, 'i32')),
  () => SparseMatrix.builder(3, 3).addAt([0, 1], [0], Matrix.identity(2)),
  () => sparseCholesky(design),
  () => sparseCholesky(square).solve(vector([1, 2])),
  () => sparseCholesky(square).refactor(SparseMatrix.identity(2)),
  () => sparseLu(wide),
  () => sparseLu(square).refactor(square.cast('c128')),
  () => partialEigen(wide, 1),
  () => partialEigen(square, 4),
  () => partialEigen(Matrix.identity(3, 'i32'), 1),
  () => partialSymmetricEigen(square, 1, { b: SparseMatrix.identity(2) }),
  () => partialPolynomialEigen([square, Matrix.identity(2)], 1),
  () => partialSvd(wide, 3),
  () => square.add(square.toDense()),
  () => square.mul(2),
  () => square.add(2),
  () => square.toDense().mul(square),
];
