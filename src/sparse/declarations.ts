// This entry point as the compiler sees it: see src/declarations.ts.
export * from './index.js';
export { SparseMatrix } from '../../types/sparse/matrix.js';
