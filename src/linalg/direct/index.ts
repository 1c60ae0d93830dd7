export { cholesky, tryCholesky } from './cholesky.js';
export { expm } from './expm.js';
export { leastSquares } from './least-squares.js';
export { fullPivLu, lu } from './lu.js';
export { colPivQr, qr } from './qr.js';
