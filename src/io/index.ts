export type { ReadOptions } from '../../types/loading.js';
export type { Bytes, WrittenBytes } from './input.js';
export { readMatrixMarket } from './matrix-market/read.js';
export { readSparseMatrixMarket } from './matrix-market/read-sparse.js';
export { type MatrixMarketOptions, writeMatrixMarket, writeMatrixMarketChunks } from './matrix-market/write.js';
export { readNpy } from './npy/read.js';
export { type NpyOptions, writeNpy } from './npy/write.js';
