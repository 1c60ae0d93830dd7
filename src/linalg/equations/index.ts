export type { EquationOptions, RiccatiOptions, RiccatiSolution } from '../../../types/linalg/equations.js';
export { solveLyapunov } from './lyapunov.js';
export { solveRiccati } from './riccati.js';
export { solveSylvester } from './sylvester.js';
