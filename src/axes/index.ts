export { axis } from './axis.js';
export { diagonalOf, matrixOf, vectorOf } from './builders.js';
export { partsOf } from './parts.js';
