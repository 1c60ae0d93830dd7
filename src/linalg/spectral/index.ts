export { bidiagonalize } from './bidiagonalize.js';
export { generalizedSymmetricEigen } from './generalized.js';
export { conditionNumber, nullSpace, pseudoInverse, rank } from './rank.js';
export { singularValues, svd } from './svd.js';
export { symmetricEigen, symmetricEigenvalues } from './symmetric-eigen.js';
export { symmetricTridiagonalize } from './tridiagonalize.js';
