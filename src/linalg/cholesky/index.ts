export { cholesky, tryCholesky } from './cholesky.js';
