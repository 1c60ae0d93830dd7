export * from './direct/index.js';
export * from './nonsymmetric/index.js';
export * from './spectral/index.js';
