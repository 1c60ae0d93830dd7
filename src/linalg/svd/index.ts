export type { Polar } from '../../../types/linalg/polar.js';
export { bidiagonalize } from './bidiagonalize.js';
export { operatorNorm } from './operator-norm.js';
export { polar } from './polar.js';
export { conditionNumber, nullSpace, pseudoInverse, rank } from './rank.js';
export { singularValues, svd } from './svd.js';
