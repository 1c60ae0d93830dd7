import { orthographic, perspective, vector } from 'conformable';
import { mat4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { expectEntries, expectRangeError, expectTypeError, forRandomInput } from './support.js';

describe.each([
  [undefined, 'NO', -1],
  ['negative-one-to-one', 'NO', -1],
  ['zero-to-one', 'ZO', 0],
])('with depth %s', (depth, suffix, least) => {
  it('agrees with gl-matrix', () => {
    forRandomInput((draw, dtype) => {
      const box = draw(6);
      expectEntries(orthographic(...box, { depth, dtype }), mat4[`ortho${suffix}`]([], ...box));
      const [aspect, fovy, znear, zfar] = draw(4).map((x) => Math.abs(x) * 0.75);
      for (const far of [zfar, Infinity]) {
        const lens = perspective(aspect, fovy, znear, far, { depth, dtype });
        expect(lens.dtype).toBe(dtype);
        expectEntries(lens, mat4[`perspective${suffix}`]([], fovy, aspect, znear, far));
      }
    });
  });

  it('maps the corners of the frustum to those of clip space', () => {
    const lens = perspective(2, Math.PI / 2, 1, 10, { depth });
    expectEntries(lens.transformPoint(vector([-2, -1, -1])), [-1, -1, least]);
    expectEntries(lens.transformPoint(vector([20, 10, -10])), [1, 1, 1]);
  });

  it('reverses the depths, out to infinity', () => {
    const lens = perspective(1, 1, Infinity, 0.5, { depth });
    expectEntries(lens.transformPoint(vector([0, 0, -0.5])), [0, 0, 1]);
    expectEntries(lens.transformPoint(vector([0, 0, -1e30])), [0, 0, least]);
  });
});

it('refuses a degenerate view', () => {
  expectRangeError(() => orthographic(1, 1, 0, 1, 0, 1), 'orthographic: left and right are both 1');
  expectRangeError(() => orthographic(0, 1, 2, 2, 0, 1), 'orthographic: bottom and top are both 2');
  expectRangeError(() => orthographic(0, 1, 0, 1, 3, 3), 'orthographic: znear and zfar are both 3');
  expectRangeError(() => orthographic(0, 1, 0, 1, 0, Infinity), 'orthographic: Infinity is not finite');
  expectRangeError(() => perspective(1, 1, 2, 2), 'perspective: znear and zfar are both 2');
  expectRangeError(() => perspective(1, 1, Infinity, Infinity), 'perspective: znear and zfar are both Infinity');
  expectRangeError(() => perspective(1, 1, 0, 2), 'perspective: znear 0 and zfar 2 are not both positive');
  expectRangeError(() => perspective(0, 1, 1, 2), 'perspective: the aspect is 0');
  expectRangeError(() => perspective(NaN, 1, 1, 2), 'perspective: NaN is not finite');
  expectRangeError(() => perspective(1, 60, 1, 2), 'perspective: fovy 60 is not between 0 and π radians');
});

it('refuses arguments of the wrong kind', () => {
  expectTypeError(() => perspective(1, 1, 1), 'perspective: undefined is not a number');
  expectTypeError(
    () => perspective(1, 1, 1, 2, 'f32'),
    "perspective: expected an object of options, got 'f32'; call perspective(…, { dtype: 'f32' })",
  );
  expectTypeError(
    () => perspective(1, 1, 1, 2, { depth: 'webgpu' }),
    "perspective: 'webgpu' is not one of negative-one-to-one, zero-to-one",
  );
  expectTypeError(
    () => perspective(1, 1, 1, 2, { dtype: 'i32' }),
    'perspective: needs floating-point entries, not i32; use cast()',
  );
});
