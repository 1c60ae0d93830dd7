// Steers the tool of a seven-joint arm to a pose that a camera has seen, by damped least squares.
import assert from 'node:assert/strict';
import { cholesky, Isometry3, Matrix, Rotation3, vector } from 'conformable';
import type { Dim, Vector } from 'conformable';

/** An arm of N joints in a row. Each lies `rise` metres along the z axis of the link before it. */
interface Arm<N extends Dim> {
  /** Column j is the twist (ω, v) of joint j in its own link's frame. */
  readonly screws: Matrix<'f64', 6, N>;
  readonly rises: Vector<'f64', N>;
  readonly worldFromBase: Isometry3<'world', 'base'>;
  readonly flangeFromTool: Isometry3<'flange', 'tool'>;
}

const raised = (rise: number): Isometry3 => Isometry3.fromParts(vector([0, 0, rise]), Rotation3.identity());

/** The tool's pose, and the Jacobian that takes the joints' rates to the tool's twist in its own frame. */
function forward<N extends Dim>(arm: Arm<N>, angles: Vector<'f64', N>) {
  const inBase = Matrix.zeros(6, angles.nrows);
  let baseFromLink = Isometry3.identity();
  for (let j = 0; j < angles.nrows; j++) {
    const screw = arm.screws.column(j);
    baseFromLink = baseFromLink.mul(raised(arm.rises.get(j))).mul(Isometry3.exp(screw.scale(angles.get(j))));
    inBase.setColumn(j, baseFromLink.adjoint().mul(screw));
  }
  const baseFromTool = baseFromLink.withFrames('base', 'flange').mul(arm.flangeFromTool);
  const jacobian: Matrix<'f64', 6, N> = baseFromTool.inverse().adjoint().mul(inBase);
  return { worldFromTool: arm.worldFromBase.mul(baseFromTool), jacobian };
}

/** One step Jᵀ·(J·Jᵀ + λ²·I)⁻¹·e. The damping λ keeps it short where the arm is stretched out and J loses rank. */
function step<N extends Dim>(arm: Arm<N>, angles: Vector<'f64', N>, worldFromGoal: Isometry3<'world', 'goal'>) {
  const { worldFromTool, jacobian } = forward(arm, angles);
  const toolFromGoal: Isometry3<'tool', 'goal'> = worldFromTool.inverse().mul(worldFromGoal);
  const error = toolFromGoal.log();
  const damping = 0.2 * error.norm() + 1e-6;
  const gram = jacobian.mul(jacobian.transpose()).add(Matrix.identity(6).scale(damping ** 2));
  return angles.add(jacobian.trMul(cholesky(gram).solve(error)));
}

const [twist, bend] = [vector([0, 0, 1, 0, 0, 0]), vector([0, 1, 0, 0, 0, 0])];
const arm: Arm<7> = {
  screws: Matrix.hstack(twist, bend, twist, bend, twist, bend, twist),
  rises: vector([0.15, 0.19, 0.2, 0.2, 0.2, 0.2, 0.13]),
  worldFromBase: raised(0.8).withFrames('world', 'base'),
  flangeFromTool: raised(0.1).withFrames('flange', 'tool'),
};

// A camera on the ceiling looks straight down, and sees where the tool should be.
const lookingDown = Rotation3.fromAxisAngle(vector([1, 0, 0]), Math.PI).withFrames('world', 'camera');
const worldFromCamera = Isometry3.fromParts(vector([0.5, 0, 2.5]), lookingDown);
const tilt = Rotation3.fromEuler('ZYX', [0.4, 0.2, 0]).withFrames('camera', 'goal');
const cameraFromGoal = Isometry3.fromParts(vector([0, -0.2, 1.4]), tilt);
// The other order does not compile: "mul: the frames goal and world differ".
const worldFromGoal = worldFromCamera.mul(cameraFromGoal);

let angles = vector([0, 0.3, 0, 0.8, 0, 0.8, 0]);
let steps = 0;
const hasArrived = (): boolean =>
  forward(arm, angles).worldFromTool.withFrames('world', 'goal').relativeEq(worldFromGoal, 1e-10);
for (; steps < 50 && !hasArrived(); steps++) angles = step(arm, angles, worldFromGoal);

console.log(`After ${steps} steps the tool is at ${forward(arm, angles).worldFromTool}.`);
console.log(`The joints are at ${[...angles].map((angle) => angle.toFixed(3)).join(', ')} rad.`);
assert.ok(hasArrived());

// The Jacobian predicts what a small move of the joints does to the tool.
const nudge = vector([1, -2, 3, -1, 2, -3, 1]).scale(1e-7);
const [before, after] = [forward(arm, angles), forward(arm, angles.add(nudge))];
const moved = before.worldFromTool.inverse().mul(after.worldFromTool).log();
assert.ok(moved.sub(before.jacobian.mul(nudge)).norm() < 1e-12);
