// In plain JavaScript, a call as another library takes it must not give a plausible wrong answer.
import * as lib from 'conformable';
import { expect, it } from 'vitest';

const [two, x, y, z] = [
  [1, 2],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
].map((list) => lib.vector(list));

it.each([
  ['rotation', [z, 1.5], 'rotationFromAxisAngle(axis, angle)'],
  ['rotation', [1, z], 'rotationFromAxisAngle(axis, angle)'],
  ['rotation', [z, x], 'rotationWrtPoint(axisAngle, point)'],
  ['rotation', [1, 2, 3], 'rotationFromEulerAngles(roll, pitch, yaw)'],
  ['rotation', [z, 'f32'], 'cast()'],
  ['rotationWrtPoint', [1, two, 'f32'], 'cast()'],
  ['rotationWrtPoint', [z, x, 1.5], 'rotationWrtPoint(axisAngle, point)'],
  ['rotationFromAxisAngle', [z, 1, 'f32'], 'cast()'],
  ['rotationFromAxisAngle', [z, 1, x], 'rotationWrtPoint(axisAngle, point)'],
  ['translation', [x, 'f32'], 'cast()'],
  ['translation', [x, y], 'mul()'],
  ['nonuniformScaling', [x, 'f32'], 'cast()'],
  ['scaling', [2, 3, 4], 'nonuniformScaling(factors)'],
  ['lookAtRh', [x, y, z, 'f32'], 'cast()'],
  ['lookAtLh', [x, y, z, x], 'lookAtLh(eye, target, up)'],
  ['orthographic', [0, 1, 0, 1, 0, 1, lib.Matrix.zeros(4, 4)], '{ depth, dtype }'],
])('%s names the right call (%#)', (name, args, advice) => {
  expect(() => lib[name](...args)).toThrow(TypeError);
  expect(() => lib[name](...args)).toThrow(advice);
});

it('lets a function serve Array.map and Array.from, and a vector’s own type be named again', () => {
  for (const f of [lib.rotation, lib.translation, lib.nonuniformScaling]) {
    expect([x, y].map(f)).toEqual([f(x), f(y)]);
    expect(Array.from([x, y], f)).toEqual([f(x), f(y)]);
  }
  expect([x].map(lib.Rotation3.fromScaledAxis)).toEqual([lib.Rotation3.fromScaledAxis(x)]);
  expect(lib.rotation(z, 'f64')).toEqual(lib.rotation(z, undefined));
});
