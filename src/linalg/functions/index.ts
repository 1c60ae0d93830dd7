export { expm } from './expm.js';
export { logm } from './logm.js';
export { sqrtm } from './sqrtm.js';
