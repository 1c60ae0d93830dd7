export type { Balanced, BalancedPencil } from '../../../types/linalg/balance.js';
export type { EigenOptions } from '../../../types/linalg/nonsymmetric.js';
export type { PolynomialEigen } from '../../../types/linalg/polynomial.js';
export { balance } from './balance.js';
export { eigen, eigenvalues, eigenvectors, generalizedEigen } from './eigen.js';
export { hessenberg } from './hessenberg.js';
export { polynomialEigen } from './polynomial.js';
export { qz, schur } from './schur.js';
