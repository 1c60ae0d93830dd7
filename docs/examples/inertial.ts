// An error-state Kalman filter for an inertial unit and satellite fixes. Every block is placed and read by name, so the
// compiler refuses one in the wrong place, a rotation the wrong way round, and a vector in the wrong frame.
import assert from 'node:assert/strict';
import { axis, cholesky, diagonalOf, Matrix, matrixOf, partsOf, Rotation3, seededRandom, vectorOf } from 'conformable';
import type { AnyAxis, Dim, SquareMatrix, Vector } from 'conformable';
import { calc } from 'conformable/formula';

const World = axis('world', ['east', 'north', 'up']);
const Body = axis('body', ['forward', 'left', 'up']);
const errors = { position: World, velocity: World, attitude: Body, forceBias: Body, rateBias: Body };
/** The errors of the estimate, before a step and after it. Two axes tell F·P·Fᵀ from F·P·F. */
const [State, Next] = [axis('State', errors), axis('Next', errors)];
const Fix = axis('Fix', { position: World });

type InWorld = Vector<'f64', typeof World.dim>;
type InBody = Vector<'f64', typeof Body.dim>;

interface Motion {
  position: InWorld;
  velocity: InWorld;
  attitude: Rotation3<'world', 'body'>;
}

interface Estimate extends Motion {
  forceBias: InBody;
  rateBias: InBody;
  covariance: SquareMatrix<'f64', typeof State.dim>;
}

const DT = 0.02;
const GRAVITY = vectorOf(World, { east: 0, north: 0, up: -9.81 });
/** The standard deviations of one reading, and of the drift of a bias in one step. */
const NOISE = { force: 0.05, rate: 0.002, fix: 0.5, forceBias: 1e-5, rateBias: 1e-6 };
/** The antenna's place on the body. */
const ANTENNA = vectorOf(Body, { forward: 0.4, left: 0, up: 1.2 });

function move({ position, velocity, attitude }: Motion, force: InBody, rate: InBody): Motion {
  const change = attitude.transformVector(force).add(GRAVITY).scale(DT);
  return {
    position: position.add(velocity.add(change.scale(0.5)).scale(DT)),
    velocity: velocity.add(change),
    attitude: attitude.retract(rate.scale(DT)),
  };
}

function antennaOf({ position, attitude }: Motion): Vector<'f64', typeof Fix.dim> {
  return vectorOf(Fix, { position: position.add(attitude.transformVector(ANTENNA)) });
}

/** What is next becomes what is now. */
const advance = matrixOf(State, Next, {
  position: { position: 1 },
  velocity: { velocity: 1 },
  attitude: { attitude: 1 },
  forceBias: { forceBias: 1 },
  rateBias: { rateBias: 1 },
});

const Q = diagonalOf(Next, {
  position: 0,
  velocity: (NOISE.force * DT) ** 2,
  attitude: (NOISE.rate * DT) ** 2,
  forceBias: NOISE.forceBias ** 2,
  rateBias: NOISE.rateBias ** 2,
});
const R = diagonalOf(Fix, { position: NOISE.fix ** 2 });

function predict(estimate: Estimate, forceReading: InBody, rateReading: InBody): Estimate {
  const [force, rate] = [forceReading.sub(estimate.forceBias), rateReading.sub(estimate.rateBias)];
  const worldFromBody = estimate.attitude.toFramedMatrix();
  const turn = rate.scale(DT);
  const F = matrixOf(Next, State, {
    position: { position: 1, velocity: DT },
    velocity: {
      velocity: 1,
      attitude: worldFromBody.mul(force.crossMatrix()).scale(-DT),
      forceBias: worldFromBody.scale(-DT),
    },
    attitude: {
      attitude: Rotation3.fromScaledAxis(turn).inverse().toMatrix(),
      rateBias: Rotation3.rightJacobian(turn).scale(-DT),
    },
    forceBias: { forceBias: 1 },
    rateBias: { rateBias: 1 },
  });
  const covariance = calc("advance * (F * P * F' + Q) * advance'", { advance, F, P: estimate.covariance, Q });
  return { ...estimate, ...move(estimate, force, rate), covariance };
}

/** The estimate after a fix, and the squared length of the innovation in units of its own covariance. */
function correct(estimate: Estimate, fix: Vector<'f64', typeof Fix.dim>): [Estimate, surprise: number] {
  const P = estimate.covariance;
  const lever = estimate.attitude.toFramedMatrix().mul(ANTENNA.crossMatrix()).neg();
  const H = matrixOf(Fix, State, { position: { position: 1, attitude: lever } });
  const S = cholesky(calc("H * P * H' + R", { H, P, R }));
  const K = S.solve(H.mul(P)).transpose();
  const innovation = fix.sub(antennaOf(estimate));
  const error = partsOf(State, K.mul(innovation));
  const kept = Matrix.identity(State.dim).sub(K.mul(H));
  const corrected = {
    position: estimate.position.add(error.position),
    velocity: estimate.velocity.add(error.velocity),
    attitude: estimate.attitude.retract(error.attitude),
    forceBias: estimate.forceBias.add(error.forceBias),
    rateBias: estimate.rateBias.add(error.rateBias),
    covariance: calc("kept * P * kept' + K * R * K'", { kept, P, K, R }),
  };
  return [corrected, innovation.dot(S.solve(innovation))];
}

// A simulated vehicle weaves and rocks for two minutes, with five fixes a second.
const random = seededRandom(1);
const noise = <D extends Dim>({ dim }: AnyAxis<D>, deviation: number) => random.normal(dim, 1).scale(deviation);

let truth: Motion = {
  position: vectorOf(World, { east: 0, north: 0, up: 0 }),
  velocity: vectorOf(World, { east: 5, north: 0, up: 0 }),
  attitude: Rotation3.identity(),
};
const [forceBias, rateBias] = [noise(Body, 0.1), noise(Body, 0.005)];
let estimate: Estimate = {
  position: truth.position.add(noise(World, 2)),
  velocity: truth.velocity.add(noise(World, 0.5)),
  attitude: truth.attitude.retract(noise(Body, 0.05)),
  forceBias: Matrix.zeros(Body.dim, 1),
  rateBias: Matrix.zeros(Body.dim, 1),
  covariance: diagonalOf(State, {
    position: 2 ** 2,
    velocity: 0.5 ** 2,
    attitude: 0.05 ** 2,
    forceBias: 0.1 ** 2,
    rateBias: 0.005 ** 2,
  }),
};

const surprises: number[] = [];
for (let step = 1; step * DT <= 120; step++) {
  const t = step * DT;
  const acceleration = vectorOf(World, { east: Math.sin(t / 2), north: 2 * Math.cos(t / 3), up: 0.2 * Math.sin(t) });
  const force = truth.attitude.inverse().transformVector(acceleration.sub(GRAVITY));
  const rate = vectorOf(Body, { forward: 0.1 * Math.cos(t), left: 0.1 * Math.sin(t / 2), up: 0.3 * Math.sin(t / 5) });
  truth = move(truth, force, rate);
  estimate = predict(
    estimate,
    force.add(forceBias).add(noise(Body, NOISE.force)),
    rate.add(rateBias).add(noise(Body, NOISE.rate)),
  );
  if (step % 10 !== 0) continue;
  const [corrected, surprise] = correct(estimate, antennaOf(truth).add(noise(Fix, NOISE.fix)));
  estimate = corrected;
  surprises.push(surprise);
}

// If the filter is right about its own errors, each surprise is χ² with a degree of freedom for each entry of a fix.
const mean = surprises.reduce((sum, surprise) => sum + surprise) / surprises.length;
const allowed = 3 * Math.sqrt((2 * Fix.dim) / surprises.length);
const miss = estimate.position.metricDistance(truth.position);
const spread = Math.sqrt(estimate.covariance.at(State.position, State.position).trace());
const tilt = estimate.attitude.localCoordinates(truth.attitude).norm();
console.log(`mean squared innovation: ${mean.toFixed(2)}, where ${Fix.dim} ± ${allowed.toFixed(2)} is expected`);
console.log(`position error: ${miss.toFixed(2)} m, where the filter expects ${spread.toFixed(2)} m`);
console.log(`attitude error: ${(1000 * tilt).toFixed(1)} mrad`);
assert.ok(Math.abs(mean - Fix.dim) < allowed);
assert.ok(miss < 3 * spread);
assert.ok(estimate.rateBias.metricDistance(rateBias) < rateBias.norm() / 10);
