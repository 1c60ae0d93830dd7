// What the layers above may use. Coming through here makes sure that the class has its methods.
export * from '../checks/index.js';
export { Matrix } from './class.js';
export * from '../storage/copying.js';
export * from '../storage/dense.js';
export * from '../storage/entry.js';
export * from '../operations/entrywise.js';
export * from '../storage/erasure.js';
export * from './literals.js';
export * from '../checks/loading.js';
export * from '../operations/products.js';
export * from '../storage/transfer.js';
export { revive } from './json.js';
