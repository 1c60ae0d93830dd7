export type * from '../../types/testing.js';
export { assertMatrixEq, assertScalarEq, compareMatrices } from './assertions.js';
export { toEqualMatrix } from './matcher.js';
