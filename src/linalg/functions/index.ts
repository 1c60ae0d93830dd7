export { expm } from './expm.js';
