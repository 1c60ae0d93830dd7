export { generalizedSymmetricEigen } from './generalized.js';
export { symmetricEigen, symmetricEigenvalues } from './symmetric-eigen.js';
export { symmetricTridiagonalize } from './tridiagonalize.js';
