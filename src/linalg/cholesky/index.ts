export { cholesky, tryCholesky } from './cholesky.js';
export { ldl } from './ldl.js';
export type { Ldl } from '../../../types/linalg/ldl.js';
