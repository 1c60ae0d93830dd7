export type { Fit, FitOptions } from '../../../types/linalg/fit.js';
export { fit } from './fit.js';
export { leastSquares } from './least-squares.js';
