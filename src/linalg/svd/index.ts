export { bidiagonalize } from './bidiagonalize.js';
export { conditionNumber, nullSpace, pseudoInverse, rank } from './rank.js';
export { singularValues, svd } from './svd.js';
