// The root entry point as the compiler sees it. `Matrix` and `Complex` come from types/, where each name is both
// an interface and a value; joining the two here would make the declaration bundler rename one of them.
export * from './index.js';
export { Complex } from '../types/complex.js';
export { Matrix } from '../types/matrix.js';
