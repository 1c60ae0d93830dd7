export type {
  AnySparseMatrix,
  CompressedColumns,
  SparseBuilder,
  SparseMatrixConstructor,
  SparseReadOptions,
  StoredSparseMatrix,
} from '../../types/sparse/constructors.js';
export type * from '../../types/sparse/factors.js';
export type {
  PartialEigen,
  PartialEigenOptions,
  PartialOptions,
  PartialSvd,
  PartialSymmetricEigen,
} from '../../types/sparse/partial.js';
export { SparseMatrix } from './class.js';
export { sparseCholesky, sparseLu } from './factorizations.js';
export { partialEigen, partialPolynomialEigen } from './partial/general.js';
export { partialSvd } from './partial/svd.js';
export { partialSymmetricEigen } from './partial/symmetric.js';
