export { leastSquares } from './least-squares.js';
