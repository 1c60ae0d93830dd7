// The discrete algebraic Riccati equation of optimal control,
//   X = Aᵀ·X·A − Aᵀ·X·B·(R + Bᵀ·X·B)⁻¹·Bᵀ·X·A + Q,
// solved from the stable deflating subspace of a pencil (Pappas, Laub and Sandell). A may be singular.
import assert from 'node:assert/strict';
import { eigenvalues, Matrix, matrix, qz } from 'conformable';
import type { Dim, SquareMatrix } from 'conformable';

function solveRiccati<N extends Dim, M extends Dim>(
  a: SquareMatrix<'f64', N>,
  b: Matrix<'f64', N, M>,
  q: SquareMatrix<'f64', N>,
  r: SquareMatrix<'f64', M>,
): SquareMatrix<'f64', N> {
  const n = a.nrows;
  const [zero, one] = [Matrix.zeros(n, n), Matrix.identity(n)];
  const left = Matrix.vstack(Matrix.hstack(a, zero), Matrix.hstack(q.neg(), one));
  const right = Matrix.vstack(Matrix.hstack(one, b.mul(r.solve(b.transpose()))), Matrix.hstack(zero, a.transpose()));

  const { z, selectedCount } = qz(left, right).reorder((eigenvalue) => eigenvalue.abs() < 1);
  if (selectedCount !== n) throw new Error('there is no stabilizing solution');
  // X = Z₂₁·Z₁₁⁻¹, and X is symmetric.
  return z
    .view(0, 0, n, n)
    .transpose()
    .solve(z.view(n, 0, n, n).transpose());
}

// A cart's position and speed, with a force that acts one step late. The delay makes A singular.
const a = matrix([
  [1, 0.1, 0.005],
  [0, 1, 0.1],
  [0, 0, 0],
]);
const b = matrix([[0], [0], [1]]);
const q = Matrix.identity(3);
const r = matrix([[0.5]]);

const x = solveRiccati(a, b, q, r); // Matrix<'f64', 3, 3>
const gain = r.add(b.trMul(x).mul(b)).solve(b.trMul(x).mul(a)); // Matrix<'f64', 1, 3>
const closedLoop = a.sub(b.mul(gain));
const residual = a.trMul(x).mul(closedLoop).add(q).sub(x).norm() / x.norm();
const radius = eigenvalues(closedLoop).abs().max();

console.log(x);
console.log(`relative residual ${residual.toExponential(1)}, closed-loop spectral radius ${radius.toFixed(4)}`);
assert.ok(residual < 1e-13);
assert.ok(radius < 1);
