// A Kalman filter that is generic in the size of its state, N, and of a measurement, M.
// Inside the functions the compiler keeps the two apart, so a missing transpose does not compile.
import assert from 'node:assert/strict';
import { Matrix, matrix, vector } from 'conformable';
import type { Dim, SquareMatrix, Vector } from 'conformable';

interface Estimate<N extends Dim> {
  mean: Vector<'f64', N>;
  covariance: SquareMatrix<'f64', N>;
}

function predict<N extends Dim>(
  { mean, covariance }: Estimate<N>,
  transition: SquareMatrix<'f64', N>,
  noise: SquareMatrix<'f64', N>,
): Estimate<N> {
  return { mean: transition.mul(mean), covariance: transition.mul(covariance).mul(transition.transpose()).add(noise) };
}

function update<N extends Dim, M extends Dim>(
  { mean, covariance }: Estimate<N>,
  sensor: Matrix<'f64', M, N>,
  noise: SquareMatrix<'f64', M>,
  reading: Vector<'f64', M>,
): Estimate<N> {
  const spread = sensor.mul(covariance).mul(sensor.transpose()).add(noise);
  const gain = spread.solve(sensor.mul(covariance)).transpose();
  const kept = Matrix.identity(mean.nrows).sub(gain.mul(sensor));
  return {
    mean: mean.add(gain.mul(reading.sub(sensor.mul(mean)))),
    // Joseph's form, which stays positive definite under rounding.
    covariance: kept.mul(covariance).mul(kept.transpose()).add(gain.mul(noise).mul(gain.transpose())),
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
let estimate = { mean: Matrix.zeros(4, 1), covariance: Matrix.identity(4).scale(100) };
for (const error of jitter.columnIter()) {
  truth = transition.mul(truth);
  estimate = predict(estimate, transition, Matrix.identity(4).scale(1e-6));
  estimate = update(estimate, sensor, Matrix.identity(2).unscale(12), sensor.mul(truth).add(error));
}

const velocity = estimate.mean.rows(2, 2);
console.log(`velocity (${velocity.x.toFixed(3)}, ${velocity.y.toFixed(3)}), truly (${truth.z}, ${truth.w})`);
assert.ok(velocity.metricDistance(truth.rows(2, 2)) < 0.02);
