export * from './cholesky/index.js';
export * from './functions/index.js';
export * from './least-squares/index.js';
export * from './lu/index.js';
export * from './qr/index.js';
export * from './schur/index.js';
export * from './svd/index.js';
export * from './symmetric-eigen/index.js';
