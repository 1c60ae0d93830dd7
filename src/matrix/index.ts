// What the layers above may use. Coming through here makes sure that the class has its methods.
export * from './checks.js';
export { Matrix } from './class.js';
export * from './copying.js';
export * from './dense.js';
export * from './entry.js';
export * from './entrywise.js';
export * from './erasure.js';
export * from './literals.js';
export * from './loading.js';
export * from './multiply.js';
export * from './transfer.js';
