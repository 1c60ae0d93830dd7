// retract, localCoordinates and the Jacobians of exp.
import {
  expm,
  Isometry2,
  Isometry3,
  jacobian,
  Matrix,
  Rotation2,
  Rotation3,
  SingularMatrixError,
  vector,
} from 'conformable';
import { describe, expect, it } from 'vitest';
import { seeded } from '../support/random.js';
import { expectRangeError, expectRelative, expectSameMotion, expectTypeError } from './support.js';

const random = seeded(21);
const draw = (n) => vector(Array.from({ length: n }, () => 2 * random() - 1));
/** From no turn to past a half, on both sides of the change from series to closed forms. */
const ANGLES = [0, 1e-300, 1e-9, 1e-4, 0.03, 1, 2.4999, 2.5, 3, Math.PI - 1e-9, Math.PI, 4.5];

/** For each class: its exp, a twist that turns by an angle, and the matrix ad of a twist. */
const GROUPS = {
  Rotation2: { exp: (step) => Rotation2.fromAngle(step.x), twist: (angle) => vector([-angle]) },
  Rotation3: {
    exp: Rotation3.fromScaledAxis,
    twist: (angle) => draw(3).normalize().scale(angle),
    ad: (w) => w.crossMatrix(),
  },
  Isometry2: {
    exp: Isometry2.exp,
    twist: (angle) => Matrix.vstack(vector([random() < 0.5 ? angle : -angle]), draw(2)),
    ad: ({ x: w, y: vx, z: vy }) => Matrix.fromRowSlice(3, 3, [0, 0, 0, vy, 0, -w, -vx, w, 0]),
  },
  Isometry3: {
    exp: Isometry3.exp,
    twist: (angle) => Matrix.vstack(draw(3).normalize().scale(angle), draw(3)),
    ad(twist) {
      const [w, v] = [0, 3].map((start) => twist.rows(start, 3).crossMatrix());
      return Matrix.block([
        [w, Matrix.zeros(3, 3)],
        [v, w],
      ]);
    },
  },
};

describe.each(Object.entries(GROUPS))('%s', (name, { exp, twist }) => {
  it('retracts by a product with exp, which localCoordinates undoes', () => {
    for (const angle of [0.03, 1, 3, Math.PI - 1e-9]) {
      const [start, step] = [exp(twist(2)), twist(angle)];
      expectSameMotion(start.retract(step), start.mul(exp(step)), 0);
      expect(start.localCoordinates(start.retract(step)).metricDistance(step)).toBeLessThan(1e-14);
      expect(start.localCoordinates(start).amax()).toBe(0);
    }
  });

  it('names the call in its errors', () => {
    const start = exp(twist(1));
    expectRangeError(() => start.retract(twist(NaN)), 'retract: entry (0, 0) is NaN');
    expectTypeError(() => start.localCoordinates(1), `localCoordinates: expected ${name}, got 1`);
    expect(() => start.retract(twist(1), 0.1)).toThrow('retract: one argument too many');
  });
});

it('a rotation of the plane retracts by a number too', () => {
  expectRelative([Rotation2.fromAngle(1).retract(0.5).angle()], [1.5]);
});

it('localCoordinates keeps the digits of a short step far from the origin', () => {
  const turn = Rotation3.fromEuler('ZYX', [1, 2, 3]);
  const [here, there] = [0, 2 ** -20].map((shift) => Isometry3.fromParts(vector([6.4e6 + shift, 1e6, 0]), turn));
  expectRelative(here.localCoordinates(there).rows(3, 3), turn.inverse().transformVector(vector([2 ** -20, 0, 0])));
});

describe.each([Rotation3, Isometry2, Isometry3])('the Jacobians of $name', (Group) => {
  const { exp, twist, ad } = GROUPS[Group.name];

  it.each(ANGLES)('agree with their series, and with each other, at an angle of %d', (angle) => {
    const xi = twist(angle);
    const n = xi.nrows;
    // The top right block of this exponential is Σ (−ad)ᵏ / (k + 1)!.
    const whole = Matrix.vstack(Matrix.hstack(ad(xi).neg(), Matrix.identity(n)), Matrix.zeros(n, 2 * n));
    expectRelative(Group.rightJacobian(xi), expm(whole).view(0, n, n, n), 16);
    expectRelative(Group.rightJacobian(xi).mul(Group.rightJacobianInverse(xi)), Matrix.identity(n), 16);
  });

  it('give the step that a change of the twist makes', () => {
    const xi = twist(2);
    const slope = jacobian((moved) => exp(xi).localCoordinates(exp(moved)), xi);
    expect(slope.metricDistance(Group.rightJacobian(xi))).toBeLessThan(1e-8);
  });

  it('have no inverse at a whole turn', () => {
    expect(() => Group.rightJacobianInverse(twist(2 * Math.PI))).toThrow(SingularMatrixError);
    expect(Group.rightJacobian(twist(1e200)).amax()).toBeLessThanOrEqual(2);
  });
});

it('the entries that vanish with the angle keep their own digits', () => {
  const angle = 1e-7;
  const xi = vector([angle, 0, 0, 0, 1, 0]);
  expectRelative([Isometry3.rightJacobian(xi).get(3, 1)], [angle / 6 - angle ** 3 / 120]);
  expectRelative([Isometry3.rightJacobianInverse(xi).get(3, 1)], [angle / 12 + angle ** 3 / 720]);
});

it('toFramedMatrix is toMatrix', () => {
  for (const turn of [Rotation2.fromAngle(1), Rotation3.fromEuler('ZYX', [1, 2, 3])]) {
    for (const dtype of [undefined, 'f32']) expect(turn.toFramedMatrix(dtype).equals(turn.toMatrix(dtype))).toBe(true);
    expect(() => turn.toFramedMatrix('c64')).toThrow('toFramedMatrix: needs real entries');
  }
});
