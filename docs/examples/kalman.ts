// A Kalman filter that is generic in the size of its state, N, and of a measurement, M.
// Inside the functions the compiler keeps the two apart, so a missing transpose does not compile.
import assert from 'node:assert/strict';
import { Matrix, matrix, vector } from 'conformable';
import type { Dim, SquareMatrix, Vector } from 'conformable';
import { calc } from 'conformable/formula';

/** The mean of the state, and its covariance. */
interface Estimate<N extends Dim> {
  x: Vector<'f64', N>;
  P: SquareMatrix<'f64', N>;
}

/** One step of the transition F, which adds noise of covariance Q. */
function predict<N extends Dim>(
  { x, P }: Estimate<N>,
  F: SquareMatrix<'f64', N>,
  Q: SquareMatrix<'f64', N>,
): Estimate<N> {
  return { x: calc('F * x', { F, x }), P: calc("F * P * F' + Q", { F, P, Q }) };
}

/** Takes in z, a measurement of H·x with noise of covariance R. */
function update<N extends Dim, M extends Dim>(
  { x, P }: Estimate<N>,
  H: Matrix<'f64', M, N>,
  R: SquareMatrix<'f64', M>,
  z: Vector<'f64', M>,
): Estimate<N> {
  const I = Matrix.identity(x.nrows);
  const K = calc("P * H' / (H * P * H' + R)", { P, H, R });
  return {
    x: calc('x + K * (z - H * x)', { x, K, z, H }),
    // Joseph's form, which stays positive definite under rounding.
    P: calc("(I - K * H) * P * (I - K * H)' + K * R * K'", { I, K, H, P, R }),
  };
}

// A target moves in the plane at a steady velocity, and only its position is measured.
const step = matrix([
  [1, 1],
  [0, 1],
]);
const transition = step.kronecker(Matrix.identity(2)); // Matrix<'f64', 4, 4>
const sensor = Matrix.identity(2, 4);
const jitter = Matrix.random(2, 200, { seed: 1 }).addScalar(-0.5);

let truth = vector([0, 0, 1.5, -0.5]);
let estimate = { x: Matrix.zeros(4, 1), P: Matrix.identity(4).scale(100) };
for (const error of jitter.columnIter()) {
  truth = transition.mul(truth);
  estimate = predict(estimate, transition, Matrix.identity(4).scale(1e-6));
  estimate = update(estimate, sensor, Matrix.identity(2).unscale(12), sensor.mul(truth).add(error));
}

const velocity = estimate.x.rows(2, 2);
console.log(`velocity (${velocity.x.toFixed(3)}, ${velocity.y.toFixed(3)}), truly (${truth.z}, ${truth.w})`);
assert.ok(velocity.metricDistance(truth.rows(2, 2)) < 0.02);
