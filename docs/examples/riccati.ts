// Optimal control of a cart. The gain K minimizes the sum of xᵀ·Q·x + uᵀ·R·u over all steps of x ← A·x + B·u, and comes
// from the discrete algebraic Riccati equation, X = Aᵀ·X·(A − B·K) + Q.
import assert from 'node:assert/strict';
import { Matrix, matrix, solveLyapunov, solveRiccati, vector } from 'conformable';

// The cart's position and speed, with a force that acts one step late. The delay makes A singular.
const a = matrix([
  [1, 0.1, 0.005],
  [0, 1, 0.1],
  [0, 0, 0],
]);
const b = matrix([[0], [0], [1]]);
const q = Matrix.identity(3);
const r = matrix([[0.5]]);

const { solution, gain, eigenvalues } = solveRiccati(a, b, q, r, { discrete: true }); // the gain is 1×3
const closedLoop = a.sub(b.mul(gain));
const radius = eigenvalues.abs().max();

// The cost of any stable feedback solves a Lyapunov equation. For the best one it is X.
const costOfStep = q.add(gain.trMul(r).mul(gain));
const cost = solveLyapunov(closedLoop.transpose(), costOfStep, { discrete: true });
const gap = cost.sub(solution).norm() / solution.norm();

const start = vector([1, 0, 0]);
console.log(gain);
console.log(`closed-loop spectral radius ${radius.toFixed(4)}`);
console.log(
  `least cost from 1 m away ${start.dot(solution.mul(start)).toFixed(4)}, checked to ${gap.toExponential(1)}`,
);
assert.ok(gap < 1e-13);
assert.ok(radius < 1);
