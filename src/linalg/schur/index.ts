export { eigen, eigenvalues, eigenvectors, generalizedEigen } from './eigen.js';
export { hessenberg } from './hessenberg.js';
export { qz, schur } from './schur.js';
