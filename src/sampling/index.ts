export { jacobian } from './jacobian.js';
export { linspace } from './linspace.js';
export { seededRandom } from './random.js';
