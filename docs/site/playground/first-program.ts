import { matrix, vector } from 'conformable';

// Fit a line to three points, by the normal equations.
const a = matrix([
  [1, 0],
  [1, 1],
  [1, 2],
]);
const b = vector([1, 3, 5]);

// This should be Aᵀ·A. Put .transpose() after the first a, and press Run.
const gram = a.mul(a);

console.log('Aᵀ·A is', gram);
console.log('The intercept and the slope are', gram.solve(a.trMul(b)));
