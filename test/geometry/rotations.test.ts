import {
  Matrix,
  rotation,
  rotationFromAxisAngle,
  rotationFromEulerAngles,
  rotationWrtPoint,
  vector,
} from 'conformable';
import { mat3, mat4, quat, vec2 } from 'gl-matrix';
import { expect, it } from 'vitest';
import { expectEntries, expectRangeError, expectTypeError, forRandomInput } from './support.js';

it('agrees with gl-matrix in the plane', () => {
  forRandomInput((draw, dtype) => {
    const [[angle], center, point] = [draw(1), draw(2), draw(2)];
    expectEntries(rotation(angle, dtype), mat3.fromRotation([], angle));
    const turned = rotationWrtPoint(angle, vector(center, dtype)).transformPoint(vector(point, dtype));
    expectEntries(turned, vec2.rotate([], point, center, angle));
  });
});

it('agrees with gl-matrix in space', () => {
  forRandomInput((draw, dtype) => {
    const [[angle], axis, center] = [draw(1), draw(3), draw(3)];
    const length = Math.hypot(...axis);
    expectEntries(rotationFromAxisAngle(vector(axis, dtype), angle), mat4.fromRotation([], angle, axis));
    expectEntries(rotation(vector(axis, dtype)), mat4.fromRotation([], length, axis));
    const turn = quat.setAxisAngle(
      [],
      axis.map((x) => x / length),
      length,
    );
    expectEntries(
      rotationWrtPoint(vector(axis, dtype), vector(center, dtype)),
      mat4.fromRotationTranslationScaleOrigin([], turn, [0, 0, 0], [1, 1, 1], center),
    );
  });
});

it('applies roll, then pitch, then yaw', () => {
  forRandomInput((draw, dtype) => {
    const [roll, pitch, yaw] = draw(3);
    const expected = mat4.rotateX([], mat4.rotateY([], mat4.fromZRotation([], yaw), pitch), roll);
    expectEntries(rotationFromEulerAngles(roll, pitch, yaw, dtype), expected);
  });
});

it('gives exactly the identity for no turn, with no −0', () => {
  const identity = Matrix.identity(4).toArray();
  expect(rotation(vector([0, 0, 0])).toArray()).toEqual(identity);
  expect(rotationWrtPoint(vector([0, 0, 0]), vector([1, -2, 3])).toArray()).toEqual(identity);
  expect(rotationFromEulerAngles(0, 0, 0).toArray()).toEqual(identity);
  expect(rotation(0).toArray()).toEqual(Matrix.identity(3).toArray());
});

it('keeps the digits of a tiny turn', () => {
  expect(rotation(vector([0, 0, 1e-200])).get(1, 0)).toBe(1e-200);
  expect(rotation(vector([3e-10, 4e-10, 0])).get(0, 1) / 6e-20).toBeCloseTo(1, 14);
});

it.each([1e-320, 1e-200, 1e200, 1.7e308])('takes an axis whose entries are %d', (size) => {
  expectEntries(rotationFromAxisAngle(vector([size, size, 0]), 1), mat4.fromRotation([], 1, [1, 1, 0]));
});

it('takes its type from a strided view', () => {
  const axis = Matrix.wrapStrided(3, 1, Float32Array.of(1, NaN, 2, NaN, 3), 2, 1);
  expect(rotation(axis).asSlice()).toEqual(rotation(vector([1, 2, 3], 'f32')).asSlice());
  expect(rotation(axis).dtype).toBe('f32');
});

it('refuses bad input', () => {
  expectRangeError(() => rotationFromAxisAngle(vector([0, 0, 0]), 1), 'rotationFromAxisAngle: the axis is zero');
  expect(() => rotation(vector([1, 2]))).toThrow('rotation: needs 3×1, not 2×1');
  expect(() => rotationWrtPoint(1, vector([1, 2, 3]))).toThrow('rotationWrtPoint: needs 2×1, not 3×1');
  expectRangeError(() => rotation(NaN), 'rotation: NaN is not finite');
  expectRangeError(() => rotation(vector([0, Infinity, 0])), 'rotation: entry (1, 0) is Infinity');
  expectTypeError(() => rotation('1'), "rotation: '1' is not a number");
  expectTypeError(() => rotation([0, 0, 1]), 'rotation: expected a matrix, got an array');
  expectTypeError(() => rotation(1, 'c128'), 'rotation: needs real entries, not c128');
  expectTypeError(() => rotationFromEulerAngles(1, 2), 'rotationFromEulerAngles: undefined is not a number');
});
