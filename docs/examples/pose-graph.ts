// Optimizes a graph of 3,000 poses by Gauss-Newton steps. A robot drives 30 laps of a yard with poor odometry, and on each
// lap it recognizes places from the lap before. Every measurement ties two poses, so the normal equations are sparse, and
// their pattern stays the same from step to step.
import assert from 'node:assert/strict';
import { Isometry2, Matrix, seededRandom, vector } from 'conformable';
import { sparseCholesky, SparseMatrix } from 'conformable/sparse';

const [POSES, LAP] = [3000, 100];
const UNKNOWNS = 3 * POSES;
/** The standard deviations of a measurement: its angle in radians, and then its x and y in metres. */
const deviations = vector([0.002, 0.02, 0.02]);
const whiten = Matrix.fromDiagonal(deviations).inverse();

interface Edge {
  readonly from: number;
  readonly to: number;
  /** Where the second pose was seen from the first. */
  readonly measured: Isometry2;
}

const truth = [Isometry2.identity()];
while (truth.length < POSES) truth.push(truth[truth.length - 1].retract(vector([(2 * Math.PI) / LAP, 1, 0])));

const random = seededRandom(1);
function measure(from: number, to: number): Edge {
  const noise = random.normal(3, 1).componentMul(deviations);
  return { from, to, measured: truth[from].inverse().mul(truth[to]).retract(noise) };
}
const odometry = truth.slice(1).map((_, k) => measure(k, k + 1));
const edges = [...odometry, ...truth.slice(LAP).map((_, k) => measure(k, k + LAP))];

/** Jᵀ·J, Jᵀ·r and rᵀ·r for the whitened residuals r, where J is their derivative by a twist of each pose. */
function linearize(poses: readonly Isometry2[]) {
  const hessian = SparseMatrix.builder(UNKNOWNS, UNKNOWNS);
  const gradient = Matrix.zeros(UNKNOWNS, 1);
  let cost = 0;
  for (const { from, to, measured } of edges) {
    const relative = poses[from].inverse().mul(poses[to]);
    const error = measured.localCoordinates(relative);
    const byTo = whiten.mul(Isometry2.rightJacobianInverse(error));
    const jacobian = Matrix.hstack(byTo.mul(relative.inverse().adjoint()).neg(), byTo);
    const residual = whiten.mul(error);
    const places = [from, to].flatMap((pose) => [3 * pose, 3 * pose + 1, 3 * pose + 2]);
    hessian.addAt(places, places, jacobian.trMul(jacobian));
    gradient.addAtMut(places, [0], jacobian.trMul(residual));
    cost += residual.normSquared();
  }
  // Measurements are all relative, so a stiff spring holds the first pose in place.
  hessian.addAt([0, 1, 2], [0, 1, 2], Matrix.identity(3).scale(1e9));
  return { hessian: hessian.build(), gradient, cost };
}

const worstError = (poses: readonly Isometry2[]) =>
  Math.max(...poses.map((pose, k) => pose.translation.sub(truth[k].translation).norm()));

let poses = [truth[0]];
for (const { measured } of odometry) poses.push(poses[poses.length - 1].mul(measured));
console.log(`by odometry alone, a pose is off by up to ${worstError(poses).toFixed(2)} m`);

const start = performance.now();
let system = linearize(poses);
let factors = sparseCholesky(system.hessian);
for (let step = 1; step <= 10; step++) {
  const twists = factors.solve(system.gradient).neg();
  poses = poses.map((pose, k) => pose.retract(twists.rows(3 * k, 3)));
  const before = system.cost;
  system = linearize(poses);
  console.log(`step ${step}: cost ${system.cost.toFixed(1)}`);
  if (Math.abs(before - system.cost) < 1e-6 * before) break;
  factors = factors.refactor(system.hessian);
}
console.log(`after ${(performance.now() - start).toFixed(0)} ms, it is off by up to ${worstError(poses).toFixed(2)} m`);

// At the optimum the cost is about the number of measured values less the number of unknowns.
assert.ok(Math.abs(system.cost / (3 * edges.length - UNKNOWNS) - 1) < 0.05);
assert.ok(worstError(poses) < 0.5);
