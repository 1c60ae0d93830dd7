export type * from '../../../types/arbitraries.js';
export { complexNumbers, realNumbers } from './numbers.js';
export { matrices, squareMatrices, symmetricMatrices, vectors } from './plain.js';
export { conditionedMatrices, orthogonalMatrices, positiveDefiniteMatrices } from './structured.js';
