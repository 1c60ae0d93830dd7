// `transformVector` divides by a real perspective, and never by rounding noise.
import { lookAtRh, matrix, nonuniformScaling, perspective, rotationFromAxisAngle, vector } from 'conformable';
import { expect, it } from 'vitest';
import { seeded } from '../support/random.js';

it.each([
  ['f64', 0.1, 1],
  ['f64', 0.001, 1],
  ['f64', 0.1, 1e9],
  ['f64', 0.1, 1e-9],
  ['f32', 0.1, 1],
])('an undone projection in %s, with znear %f and units of %f, is affine', (dtype, znear, unit) => {
  const random = seeded(7);
  const point = () => vector([9 * random(), 9 * random(), 1 + random()], dtype);
  const lens = perspective(1.5, 1, znear, 100, { dtype });
  for (let k = 0; k < 50; k++) {
    const view = lookAtRh(point(), vector([0, 0, 0], dtype), vector([0, 1, 0], dtype)).prependScaling(unit);
    const v = point();
    const wanted = view.transformVector(v);
    const error = lens.inverse().mul(lens.mul(view)).transformVector(v).metricDistance(wanted);
    expect(error).toBeLessThan((dtype === 'f32' ? 1e-4 : 1e-9) * wanted.norm());
  }
});

it('a direction across the line of sight has no vanishing point', () => {
  const camera = perspective(1, Math.PI / 2, 0.1, 100).mul(rotationFromAxisAngle(vector([0, 1, 0]), Math.PI / 2));
  expect(camera.transformVector(vector([0, 0, 1])).x).toBeCloseTo(1, 14);
});

it('a weak perspective, or one in small units, still projects', () => {
  const homography = matrix([
    [1, 0, 5],
    [0, 1, 0],
    [2 ** -30, 0, 1],
  ]);
  expect(homography.transformVector(vector([1, 0])).x).toBe(2 ** 30);
  const lens = perspective(1, 1, 0.1, 100).mul(nonuniformScaling(vector([1e-20, 1e-20, 1e-20])));
  expect(lens.transformVector(vector([0, 0, -1])).z).toBeCloseTo(100.1 / 99.9, 14);
});
