import { alignPoints, composeTransform, decomposeTransform, Isometry3, Matrix, perspective, vector } from 'conformable';
import { isometries3 } from 'conformable/arbitraries';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomMatrix, seeded } from '../support/random.js';
import { expectRangeError, expectRelative, expectSameMotion, expectTypeError, forAll } from './support.js';

const pose = Isometry3.exp(vector([0.5, -1, 2, 1, 2, 3]));

describe('decomposeTransform', () => {
  const factor = fc.constantFrom(1, 0, -1, 2.5, -1e-200, 1e200);

  it('is undone by composeTransform, for negative, zero and extreme scales', () => {
    forAll(isometries3(), factor, factor, factor, ({ translation, rotation }, ...factors) => {
      const m = composeTransform({ translation, rotation, scale: vector(factors) });
      const parts = decomposeTransform(m);
      for (const j of [0, 1, 2, 3]) expectRelative(composeTransform(parts).column(j), m.column(j));
      const [x, ...others] = parts.scale;
      expect(x < 0).toBe(factors.reduce((sign, value) => sign * Math.sign(value), 1) < 0);
      expect(Math.min(...others)).toBeGreaterThanOrEqual(0);
    });
  });

  it('takes rounding for no shear or perspective', () => {
    const lens = perspective(1.5, 1, 0.1, 100);
    expectSameMotion(
      decomposeTransform(lens.inverse().mul(lens.mul(pose.toHomogeneous()))).rotation,
      pose.rotation,
      64,
    );
    expectSameMotion(decomposeTransform(pose.toHomogeneous('f32')).rotation, pose.rotation, 2 ** 30);
  });

  it('names shear and perspective', () => {
    const sheared = pose.toHomogeneous().appendNonuniformScaling(vector([1, 1.01, 1]));
    for (const m of [sheared, sheared.prependNonuniformScaling(vector([1e-100, 1, 1e100]))]) {
      expectRangeError(
        () => decomposeTransform(m),
        'decomposeTransform: the matrix has shear: its axes are not perpendicular',
      );
    }
    const message = 'decomposeTransform: the matrix has perspective: its last row is not 0 0 0 1';
    expectRangeError(() => decomposeTransform(perspective(1, 1, 1, 2)), message);
  });
});

describe('alignPoints', () => {
  const cloud = randomMatrix(seeded(1), 3, 9);

  it.each([3, 2, 1, 0])('fits points that span %i dimensions, with no reflection', (rank) => {
    const from = pose.transformPoint(cloud.map((x, i) => (i < rank ? x : 0)));
    forAll(isometries3(), (truth) => {
      const to = truth.transformPoint(from);
      const { isometry, scale, rmsd } = alignPoints(from, to);
      expect(scale).toBe(1);
      expect(Math.max(rmsd, isometry.transformPoint(from).sub(to).amax())).toBeLessThan(1e-13);
      if (rank > 1) expectSameMotion(isometry, truth, 256);
    });
  });

  it('turns a mirror image about its thinnest axis', () => {
    const from = Matrix.fromFn(3, 6, (i, j) => (j >> 1 === i ? (3 - i) * (-1) ** j : 0));
    const { isometry, scale, rmsd } = alignPoints(from, pose.transformPoint(from.map((x, i) => (i === 2 ? -x : x))), {
      scale: true,
    });
    expectSameMotion(isometry, pose);
    expectRelative([scale, rmsd], [12 / 14, Math.sqrt((14 - 144 / 14) / 3)]);
  });

  it.each([1e-150, 2.5, 1e150])('finds a scale of %d, in any units', (size) => {
    const { isometry, scale } = alignPoints(cloud.scale(size), pose.transformPoint(cloud).scale(size * size), {
      scale: true,
    });
    expectRelative([scale], [size]);
    expectRelative(isometry.translation, pose.translation.scale(size * size));
    expectSameMotion(isometry.rotation, pose.rotation);
  });

  it('loses nothing to a distant origin', () => {
    const from = cloud.map((x) => Math.round(64 * x));
    expectSameMotion(alignPoints(from.addScalar(2 ** 50), pose.transformVector(from)).isometry.rotation, pose.rotation);
  });

  it('counts a weight as a repeat', () => {
    const [to, weights] = [randomMatrix(seeded(2), 3, 9), [2, 0, 1, 1, 1, 1, 1, 1, 1]];
    const repeated = (m) => m.map((x, i, j) => (j === 1 ? m.get(i, 0) : x));
    const expected = alignPoints(repeated(cloud), repeated(to), { scale: true });
    for (const form of [weights, vector(weights, 'f32'), vector(weights).transpose().scale(8e307)]) {
      const { isometry, scale, rmsd } = alignPoints(cloud, to, { scale: true, weights: form });
      expectSameMotion(isometry, expected.isometry, 64);
      expectRelative([scale, rmsd], [expected.scale, expected.rmsd]);
    }
  });

  it('fits a million points in views with no copy of them', () => {
    const table = Matrix.random(1_000_000, 4, { seed: 1 }).transpose();
    const [from, to] = [table.rows(1, 3), pose.transformPoint(table.rows(1, 3))];
    const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    const before = used();
    const { isometry, rmsd } = alignPoints(from, to);
    expect(used() - before).toBeLessThan(48e6);
    expect(isometry.relativeEq(pose, 1e-12)).toBe(true);
    expect(rmsd).toBeLessThan(1e-12);
  });

  it('only shifts a single point', () => {
    const { isometry, ...rest } = alignPoints(vector([1, 2, 3], 'f32'), vector([2, 2, 2]), { scale: true });
    expect([`${isometry}`, rest]).toEqual(['Isometry3([1, 0, -1], Rotation3(0 rad))', { scale: 1, rmsd: 0 }]);
  });

  it('refuses bad input', () => {
    const pair = cloud.view(0, 0, 3, 2);
    expectRangeError(() => alignPoints(Matrix.zeros(3, 0), Matrix.zeros(3, 0)), 'alignPoints: there are no points');
    expectRangeError(() => alignPoints(pair, pair.scale(NaN)), 'alignPoints: entry (0, 0) is NaN');
    expectRangeError(() => alignPoints(pair, pair, { weights: [1, Infinity] }), 'alignPoints: weight 1 is Infinity');
    expectRangeError(() => alignPoints(pair, pair, { weights: [0, 0] }), 'alignPoints: every weight is zero');
    expectRangeError(
      () => alignPoints(pair, pair, { weights: [1, -1] }),
      'alignPoints: a weight must be at least 0, not -1',
    );
    expectTypeError(() => alignPoints(pair, pair, { scale: 2 }), 'alignPoints: scale is 2, not true or false');
    expect(() => alignPoints(pair, pair, { weights: [1] })).toThrow('alignPoints: needs 2 weights, not 1');
    for (const weights of [[1, 2], vector([1, 2]), Float64Array.of(1, 2)])
      expect(() => alignPoints(pair, pair, weights)).toThrow(TypeError);
  });
});
