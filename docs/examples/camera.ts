// Draws a corner of a crate on an 800×600 screen, then finds the point on the ground under a mouse click.
import assert from 'node:assert/strict';
import { lookAtRh, perspective, rotationFromAxisAngle, scaling, vector } from 'conformable';
import type { Vector3 } from 'conformable';

const [width, height] = [800, 600];
const up = vector([0, 1, 0]);
const eye = vector([0, 3, 4]);

const view = lookAtRh(eye, vector([0, 0, 0]), up);
const lens = perspective(width / height, Math.PI / 2, 0.1, 100, { depth: 'zero-to-one' });

// Clip space runs from −1 to 1 with y up. Pixels count from the top left.
const worldToScreen = lens
  .mul(view)
  .appendTranslation(vector([1, -1, 0]))
  .appendNonuniformScaling(vector([width / 2, -height / 2, 1]));

// The crate is a unit cube, doubled in size, given a quarter turn, and moved to the right.
const crateToWorld = rotationFromAxisAngle(up, Math.PI / 2)
  .mul(scaling(4, 2))
  .appendTranslation(vector([1, 0, 0]));

const corner = worldToScreen.mul(crateToWorld).transformPoint(vector([0, 0, 1]));

/** Where the ray through a pixel meets the ground, y = 0. */
function pick(x: number, y: number): Vector3 {
  const onRay = worldToScreen.inverse().transformPoint(vector([x, y, 0.5]));
  return eye.lerp(onRay, eye.dot(up) / eye.sub(onRay).dot(up));
}

const picked = pick(400, 450);
const show = (v: Vector3): string =>
  v
    .toArray()
    .flat()
    .map((value) => value.toFixed(3))
    .join(', ');
console.log(`The corner is drawn at (x, y, depth) = (${show(corner)}).`);
console.log(`The pixel (400, 450) shows the ground at (${show(picked)}).`);

// The corner lies at (3, 0, 0): 3 to the right of the line of sight, and 5 along it.
assert.ok(corner.sub(vector([400 + (300 * 3) / 5, 300, (100 * (5 - 0.1)) / (5 * (100 - 0.1))])).norm() < 1e-9);
assert.ok(picked.sub(vector([0, 0, 2.5])).norm() < 1e-9);
