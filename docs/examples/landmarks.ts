// A Kalman filter whose state grows and shrinks. A robot drives along a street with poor odometry. Its state is its own
// position and then those of the landmarks in sight: each joins when it is first seen, and leaves once it is passed.
import assert from 'node:assert/strict';
import { Matrix, subDims, vector } from 'conformable';
import type { Dim, DimAdd, DimSub, Dynamic, SquareMatrix, Vector, Vector2View } from 'conformable';

interface Estimate<N extends Dim> {
  mean: Vector<'f64', N>;
  covariance: SquareMatrix<'f64', N>;
}

// The errors are uniform over these widths, so each variance is a twelfth of a square.
const [ODOMETRY_ERROR, SENSOR_ERROR] = [0.6, 0.02];
const noiseOf = (width: number) => Matrix.identity(2).scale(width ** 2 / 12);
const plane = Matrix.identity(2);

/** The 2×N matrix that picks out the point at a place in the state. The robot is at place 0. */
function pick<N extends Dim>(size: N, place: number): Matrix<'f64', 2, N> {
  const picker = Matrix.zeros(2, size);
  picker.setAt([0, 1], [2 * place, 2 * place + 1], plane);
  return picker;
}

function drive<N extends Dim>({ mean, covariance }: Estimate<N>, step: Vector2View): Estimate<N> {
  // The noise is (2 + (N − 2))-square, which the compiler knows to be N.
  const rest = subDims(mean.nrows, 2);
  const noise = Matrix.blockDiagonal(noiseOf(ODOMETRY_ERROR), Matrix.zeros(rest, rest));
  return { mean: mean.add(Matrix.vstack(step, Matrix.zeros(rest, 1))), covariance: covariance.add(noise) };
}

/** A new landmark lies at `offset` from the robot, so it shares the robot's error. */
function grow<N extends Dim>({ mean, covariance }: Estimate<N>, offset: Vector2View): Estimate<DimAdd<N, 2>> {
  const robot = pick(mean.nrows, 0);
  const shared = covariance.mulTr(robot);
  return {
    mean: Matrix.vstack(mean, robot.mul(mean).add(offset)),
    covariance: Matrix.block([
      [covariance, shared],
      [shared.transpose(), robot.mul(shared).add(noiseOf(SENSOR_ERROR))],
    ]),
  };
}

function observe<N extends Dim>({ mean, covariance }: Estimate<N>, place: number, offset: Vector2View): Estimate<N> {
  const sensor = pick(mean.nrows, place).sub(pick(mean.nrows, 0));
  const seen = sensor.mul(covariance);
  const gain = seen.mulTr(sensor).add(noiseOf(SENSOR_ERROR)).solve(seen).transpose();
  return {
    mean: mean.add(gain.mul(offset.sub(sensor.mul(mean)))),
    covariance: covariance.sub(gain.mul(seen)).symmetricPart(),
  };
}

/** To forget part of a Gaussian is to drop its rows and columns. These are the oldest landmark's. */
function shrink<N extends Dim>({ mean, covariance }: Estimate<N>): Estimate<DimSub<N, 2>> {
  return { mean: mean.removeRowsAt([2, 3]), covariance: covariance.removeRowsAt([2, 3]).removeColumnsAt([2, 3]) };
}

const jitter = Matrix.random(2, 1000, { seed: 1 }).addScalar(-0.5);
let draws = 0;
const measured = (exact: Vector2View, width: number) => exact.add(jitter.column(draws++).scale(width));

const stride = vector([1, 0]);
const inSight: Vector2View[] = [];
let [truth, reckoned] = [vector([0, 0]), vector([0, 0])];
let estimate: Estimate<Dynamic> = {
  mean: Matrix.zeros<Dynamic, 1>(2, 1),
  covariance: Matrix.zeros<Dynamic, Dynamic>(2, 2),
};

for (let metre = 0; metre < 100; metre++) {
  if (metre % 4 === 0) {
    const landmark = vector([metre + 6, metre % 8 ? 3 : -3]);
    inSight.push(landmark);
    estimate = grow(estimate, measured(landmark.sub(truth), SENSOR_ERROR));
  }
  if (inSight[0].x < truth.x - 4) {
    inSight.shift();
    estimate = shrink(estimate);
  }
  const step = measured(stride, ODOMETRY_ERROR);
  [truth, reckoned] = [truth.add(stride), reckoned.add(step)];
  estimate = inSight.reduce(
    (state, landmark, k) => observe(state, k + 1, measured(landmark.sub(truth), SENSOR_ERROR)),
    drive(estimate, step),
  );
}

const error = estimate.mean.rows(0, 2).metricDistance(truth);
const drift = reckoned.metricDistance(truth);
console.log(`after 100 m the filter is ${error.toFixed(3)} m off, and odometry alone ${drift.toFixed(3)} m`);
assert.equal(estimate.mean.nrows, 2 + 2 * inSight.length);
assert.ok(error < 0.05 && error < drift / 10);
