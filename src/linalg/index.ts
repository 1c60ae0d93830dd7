export * from './direct/index.js';
export * from './generalized/index.js';
export * from './nonsymmetric/index.js';
export * from './spectral/index.js';
