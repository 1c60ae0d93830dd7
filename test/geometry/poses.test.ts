// The laws that rotations and poses share, in the plane and in space, checked against their homogeneous matrices.
import { expm, Isometry2, Isometry3, Matrix, matrix, Rotation2, Rotation3, scaling, vector } from 'conformable';
import { isometries2, isometries3, realNumbers, rotations2, vectors } from 'conformable/arbitraries';
import { describe, expect, it } from 'vitest';
import { randomMatrix, seeded } from '../support/random.js';
import {
  expectEntries,
  expectRangeError,
  expectRelative,
  expectSameMotion,
  expectTypeError,
  forAll,
} from './support.js';

// prettier-ignore
const inPlane = ([w, x, y]) => matrix([[0, -w, x], [w, 0, y], [0, 0, 0]]);
// prettier-ignore
const inSpace = ([a, b, c, x, y, z]) => matrix([[0, -c, b, x], [c, 0, -a, y], [-b, a, 0, z], [0, 0, 0, 0]]);

describe.each([
  { n: 2, Isometry: Isometry2, Rotation: Rotation2, poses: isometries2(), generator: inPlane, axis: [-1] },
  {
    n: 3,
    Isometry: Isometry3,
    Rotation: Rotation3,
    poses: isometries3(),
    generator: inSpace,
    axis: [2 / 7, -3 / 7, 6 / 7],
  },
])('in $n dimensions', ({ n, Isometry, Rotation, poses, generator, axis }) => {
  const twistOf = (angle) => vector([...axis.map((value) => value * angle), ...[1, -2, 3].slice(0, n)]);
  const pose = Isometry.exp(twistOf(1));

  it('multiplies and inverts as matrices do', () => {
    forAll(poses, poses, (p, q) => {
      for (const [a, b] of [
        [p, q],
        [p.rotation, q.rotation],
      ]) {
        expectSameMotion(a.mul(b), a.toHomogeneous().mul(b.toHomogeneous()), 64);
        expectSameMotion(a.inverse(), a.toHomogeneous().inverse());
      }
      expect(p.mul(Isometry.identity()).equals(p)).toBe(true);
      expect(p.rotation.angleTo(p.rotation)).toBe(0);
    });
  });

  it('reads back from its parts and its matrices', () => {
    forAll(poses, (p) => {
      expect(Isometry.fromParts(p.translation, p.rotation)).toEqual(p);
      expectSameMotion(Isometry.fromHomogeneous(p.toHomogeneous()), p);
      expectSameMotion(Isometry.fromHomogeneous(p.toHomogeneous('f32').cast('f64')), p, 2 ** 30);
      expectSameMotion(Rotation.fromMatrix(p.rotation.toMatrix().scale(1e300)), p.rotation);
    });
  });

  it.each([0, 1e-300, 1e-9, 1e-4, 1, 3, Math.PI - 1e-9])('has exp and log at an angle of %d', (angle) => {
    const twist = twistOf(angle);
    expectSameMotion(Isometry.exp(twist), expm(generator(twist)));
    const found = [...Isometry.exp(twist).log()];
    expectRelative(found.slice(0, -n), [...twist].slice(0, -n));
    expectRelative(found.slice(-n), [...twist].slice(-n));
  });

  it('undoes log with exp, at a half turn too', () => {
    forAll(poses, (p) => expectSameMotion(Isometry.exp(p.log()), p));
  });

  it('carries a twist to the other frame with the adjoint', () => {
    forAll(poses, vectors(axis.length + n), (p, twist) => {
      const m = p.toHomogeneous();
      expectEntries(generator(p.adjoint().mul(twist)), [...m.mul(generator(twist)).mul(m.inverse())], 256);
    });
  });

  it('interpolates each part, exactly at the ends', () => {
    forAll(poses, poses, realNumbers({ min: -1, max: 2 }), (p, q, t) => {
      expectSameMotion(
        p.lerpSlerp(q, t),
        Isometry.fromParts(p.translation.lerp(q.translation, t), p.rotation.slerp(q.rotation, t)),
        64,
      );
      for (const same of [p.lerpSlerp(q, 0), q.lerpSlerp(p, 1), p.lerpSlerp(p, t)]) expect(same.equals(p)).toBe(true);
    });
  });

  it.each([0, 1, 2, 700])('moves %i columns of a view, and rounds single precision once', (count) => {
    const points = randomMatrix(seeded(count), count + 1, n + 1, 'f32')
      .view(1, 1, count, n)
      .transpose();
    const strided = Matrix.wrapStrided(n, count, points.transpose().asSlice(), Math.max(count, 1), 1);
    for (const method of ['transformPoint', 'transformVector']) {
      const moved = pose[method](points.cast('f64'));
      expect(moved.shape).toEqual([n, count]);
      for (const input of [points, strided]) expect(pose[method](input).toArray()).toEqual(moved.cast('f32').toArray());
      expect(pose[method](points).dtype).toBe('f32');
      for (let j = 0; j < count; j += 99) {
        const point = points.cast('f64').column(j);
        expectEntries(moved.column(j).clone(), [...pose.toHomogeneous()[method](point)]);
        expect(pose[method](point).equals(moved.column(j))).toBe(true);
        expect([...pose[method](points.column(j))]).toEqual([...moved.column(j)].map(Math.fround));
      }
    }
  });

  it('shares no vector with its caller', () => {
    const shift = pose.translation;
    const copy = Isometry.fromParts(shift, pose.rotation);
    shift.set(0, 0, 99);
    copy.translation.set(0, 0, 99);
    expect(copy).toEqual(pose);
  });

  it('refuses a matrix that is not rigid', () => {
    const changed = (i, j, value) => () =>
      Isometry.fromHomogeneous(Matrix.identity(n + 1).map((x, r, c) => (r === i && c === j ? value : x)));
    expectRangeError(() => Isometry.fromHomogeneous(scaling(n + 1, 2)), 'fromHomogeneous: the matrix has a scale of 2');
    expectRangeError(changed(0, 0, -1), 'fromHomogeneous: the matrix is a reflection');
    expectRangeError(changed(0, n, NaN), `fromHomogeneous: entry (0, ${n}) is NaN`);
    expect(changed(0, 1, 1e-3)).toThrow('has shear');
    expect(changed(n, 0, 1e-9)).toThrow('has perspective');
    expect(changed(n, n, 2)).toThrow('has perspective');
  });

  it('refuses bad input', () => {
    const far = Isometry.fromParts(Matrix.zeros(n, 1).addScalar(1e308), Rotation.identity());
    expectRangeError(() => far.mul(far), `Isometry${n}: the translation overflows`);
    expectRangeError(() => Isometry.exp(twistOf(NaN)), 'exp: entry (0, 0) is NaN');
    expectRangeError(() => pose.lerpSlerp(pose, NaN), 'lerpSlerp: NaN is not finite');
    expect(() => pose.rotation.angle(pose.rotation)).toThrow('use angleTo(other)');
    expect(() => Isometry.exp(twistOf(1), 0.5)).toThrow('use exp(twist.scale(time))');
    expect(() => Isometry.fromParts(pose.translation, pose.rotation, 2)).toThrow('a pose has no scale');
    expectTypeError(() => pose.mul(pose.rotation), `mul: expected Isometry${n}, got Rotation${n}`);
    expectTypeError(() => Isometry.fromParts(pose.translation), `fromParts: expected Rotation${n}, got undefined`);
  });
});

describe('Rotation2', () => {
  it('has signed angles, and goes the short way round', () => {
    const [a, b] = [Rotation2.fromAngle(3), Rotation2.fromAngle(-3)];
    expectEntries(vector([b.angle(), a.angleTo(b), b.angleTo(a)]), [-3, 2 * Math.PI - 6, 6 - 2 * Math.PI]);
    for (const t of [0.25, 0.75]) expectSameMotion(a.slerp(b, t), Rotation2.fromAngle(3 + t * (2 * Math.PI - 6)));
  });

  it('turns one direction into another', () => {
    forAll(rotations2(), (turn) => {
      const u = vector([3e200, -4e200]);
      expectSameMotion(Rotation2.between(u, turn.transformVector(u)), turn);
    });
    expectRelative([Rotation2.between(vector([1, 1]), vector([1, 1 + 2 ** -52])).angle()], [2 ** -53]);
    expectRangeError(() => Rotation2.between(vector([0, 0]), vector([1, 0])), 'between: a vector is zero');
  });

  it('stays of unit length through a million products', () => {
    const step = Rotation2.fromAngle(0.75);
    let turn = Rotation2.identity();
    for (let k = 0; k < 1e6; k++) turn = turn.mul(step);
    expectRelative([turn.toMatrix().column(0).norm()], [1], 3);
    expect(Math.abs(turn.angleTo(Rotation2.fromAngle(750000)))).toBeLessThan(1e-9);
  });
});
