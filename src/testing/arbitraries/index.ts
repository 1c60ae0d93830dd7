export type * from '../../../types/arbitraries.js';
export { complexNumbers, realNumbers } from './numbers.js';
export { matrices, squareMatrices, symmetricMatrices, vectors } from './plain.js';
export { isometries2, isometries3, rotations2, rotations3 } from './rigid.js';
export { sparseMatrices } from './sparse.js';
export { conditionedMatrices, orthogonalMatrices, positiveDefiniteMatrices } from './structured.js';
