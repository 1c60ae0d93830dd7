import { faceTowards, lookAtLh, lookAtRh, Matrix, vector } from 'conformable';
import { mat4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { expectEntries, expectRangeError, forRandomInput } from './support.js';

const vectors = (lists, dtype = 'f64') => lists.map((list) => vector(list, dtype));

it('agrees with gl-matrix', () => {
  forRandomInput((draw, dtype) => {
    const [eye, target, up] = [draw(3), draw(3), draw(3)];
    const input = vectors([eye, target, up], dtype);
    // gl-matrix points z away from the target, so the left-handed forms aim at its mirror image.
    const behind = eye.map((x, i) => 2 * x - target[i]);
    expectEntries(lookAtRh(...input), mat4.lookAt([], eye, target, up));
    expectEntries(lookAtLh(...input), mat4.lookAt([], eye, behind, up));
    expectEntries(faceTowards(...input), mat4.targetTo([], eye, behind, up));
  });
});

it('puts the target on the z axis, with the sign of its handedness', () => {
  const [eye, target, up] = vectors([
    [1, 2, 3],
    [4, 2, 7],
    [0, 1, 0],
  ]);
  expectEntries(lookAtRh(eye, target, up).transformPoint(target), [0, 0, -5]);
  expectEntries(lookAtLh(eye, target, up).transformPoint(target), [0, 0, 5]);
  expectEntries(faceTowards(eye, target, up).transformPoint(vector([0, 0, 5])), [4, 2, 7]);
});

describe.each([faceTowards, lookAtRh, lookAtLh].map((f) => [f.name, f]))('%s', (name, camera) => {
  const from = (target, up, dtype) => camera(...vectors([[0, 0, 0], target, up], dtype));

  it('stays orthogonal when up is nearly the view direction', () => {
    const frame = from([0.3, 0.7, 1.1], [0.3, 0.7, 1.1 + 1e-13]);
    expectEntries(frame.transpose().mul(frame), [...Matrix.identity(4).asSlice()], 4);
  });

  it.each([1e-7, 1e-20, 1e-40])('may look straight down but for %d', (hair) => {
    for (const dtype of ['f64', 'f32']) {
      const frame = from([0, -1, hair], [0, 1, 0], dtype);
      expectEntries(frame, [...from([0, -1, hair], [0, 0, 1], dtype).asSlice()], 1);
    }
  });

  it.each([2 ** -1070, 2 ** -600, 2 ** 600, 2 ** 1022])('gives the same axes at a scale of %d', (s) => {
    expect(from([s, 3 * s, 3 * s], [0, s, 0]).toArray()).toEqual(from([1, 3, 3], [0, 1, 0]).toArray());
  });

  it('refuses a degenerate frame', () => {
    expectRangeError(() => from([0, 0, 0], [0, 1, 0]), `${name}: eye and target coincide`);
    expectRangeError(() => from([0, 0, 1], [0, 0, 0]), `${name}: up is zero`);
    expectRangeError(() => from([0, 0, NaN], [0, 1, 0]), `${name}: entry (2, 0) is NaN`);
    for (const dtype of ['f64', 'f32']) {
      const parallel = () => from([0.1, 0.2, 0.7], [-0.3, -0.6, -2.1], dtype);
      expectRangeError(parallel, `${name}: up is parallel to the view direction`);
    }
  });
});
