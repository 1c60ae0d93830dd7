import { Matrix, matrix, Rotation3, svd, vector } from 'conformable';
import { realNumbers, rotations3 } from 'conformable/arbitraries';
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

const axis = vector([2, -3, 6]).unscale(7);
const about = (angle) => Rotation3.fromAxisAngle(axis, angle);
const ANGLES = [1e-300, 1e-20, 1e-9, 1e-4, 1, 3, Math.PI - 1e-8, Math.PI - 1e-14];

it.each(ANGLES)('keeps the digits of a turn by %d, through a matrix too', (angle) => {
  const v = axis.scale(angle);
  for (const turn of [Rotation3.fromScaledAxis(v), Rotation3.fromMatrix(about(angle).toMatrix())]) {
    expectRelative(turn.scaledAxis(), v);
    expectRelative([turn.angle(), turn.angleTo(Rotation3.identity())], [angle, angle]);
  }
});

it('gives the short way round as the scaled axis', () => {
  expectRelative(about(5).scaledAxis(), axis.scale(5 - 2 * Math.PI));
  expect(
    Rotation3.fromScaledAxis(vector([0, 0, 0]))
      .scaledAxis()
      .toArray(),
  ).toEqual([[0], [0], [0]]);
});

it('stays of unit length through a million products', () => {
  const step = about(0.7).mul(Rotation3.fromEuler('xyz', [0.1, 0.2, 0.3]));
  let turn = Rotation3.identity();
  for (let k = 0; k < 1e6; k++) turn = turn.mul(step);
  expectRelative([Math.hypot(...Object.values(turn.toQuaternion()))], [1], 3);
  expect(turn.angleTo(Rotation3.fromScaledAxis(step.scaledAxis().scale(1e6)))).toBeLessThan(1e-9);
});

it.each([1e-320, 1e-200, 1, 1e200, 4e307])('takes a quaternion or an axis of size %d', (s) => {
  expectSameMotion(
    Rotation3.fromQuaternion({ x: s, y: s, z: s, w: s }),
    Rotation3.fromEuler('xyz', [Math.PI / 2, 0, Math.PI / 2]),
  );
  expectSameMotion(Rotation3.fromAxisAngle(vector([s, s, 0]), 1), Rotation3.fromAxisAngle(vector([1, 1, 0]), 1));
});

describe('between', () => {
  it.each([0, 1e-17, 1e-15, 1e-12, 1e-8, 1e-3, 1])('turns u into a vector %d away from ±u', (gap) => {
    const random = seeded(3);
    for (let trial = 0; trial < 40; trial++) {
      const u = randomMatrix(random, 3, 1);
      const v = u.scale(trial % 2 ? 3 : -3).add(randomMatrix(random, 3, 1).scale(gap));
      const turn = Rotation3.between(u.scale(2 ** 900), v.scale(2 ** -900));
      expectRelative(turn.transformVector(u.normalize()), v.normalize());
      expectRelative([turn.angle()], [u.angle(v)]);
    }
  });

  it('gives a half turn between opposite coordinate axes', () => {
    for (const k of [0, 1, 2]) {
      const u = Matrix.identity(3).column(k);
      expect(Rotation3.between(u, u.neg()).transformVector(u).equals(u.neg())).toBe(true);
    }
  });
});

describe('slerp', () => {
  it('moves at a steady rate along the shorter arc', () => {
    forAll(rotations3(), rotations3(), realNumbers({ min: 0, max: 1 }), (p, q, t) => {
      const [between, angle] = [p.slerp(q, t), p.angleTo(q)];
      expectEntries(vector([p.angleTo(between), between.angleTo(q)]), [t * angle, (1 - t) * angle]);
    });
  });

  it('is exact at both ends, between equal ends, and from q to −q', () => {
    forAll(rotations3(), rotations3(), realNumbers(), (p, q, t) => {
      const { x, y, z, w } = p.toQuaternion();
      const negative = Rotation3.fromQuaternion({ x: -x, y: -y, z: -z, w: -w });
      for (const same of [p.slerp(q, 0), q.slerp(p, 1), p.slerp(p, t), p.slerp(negative, t)]) {
        expect(same.equals(p)).toBe(true);
      }
    });
  });

  it.each(ANGLES)('keeps the digits of a turn by %d, and carries on past the ends', (angle) => {
    for (const t of [0.3, 0.8, -0.5]) {
      expectRelative(Rotation3.identity().slerp(about(angle), t).scaledAxis(), axis.scale(t * angle));
    }
    expectSameMotion(Rotation3.identity().slerp(about(angle), 2.5), about(2.5 * angle));
  });
});

describe('Euler angles', () => {
  const orders = ['xyz', 'xzy', 'yxz', 'yzx', 'zxy', 'zyx', 'xyx', 'xzx', 'yxy', 'yzy', 'zxz', 'zyz'];

  it.each([...orders, ...orders.map((order) => order.toUpperCase())])('%s reads back, at gimbal lock too', (order) => {
    const locks = order[0] === order[2] ? [0, Math.PI] : [-Math.PI / 2, Math.PI / 2];
    const random = seeded(4);
    const outer = () => 6 * random() - 3;
    const angles = [outer(), locks[0] + 0.5 + 2 * random(), outer()];
    expectRelative(Rotation3.fromEuler(order, angles).toEuler(order), angles);
    for (const lock of locks) {
      for (const gap of [0, 1e-16, -1e-15, 1e-12, -1e-8, 1e-7, 1e-4]) {
        const turn = Rotation3.fromEuler(order, [outer(), lock + gap, outer()]);
        const found = turn.toEuler(order);
        expectSameMotion(Rotation3.fromEuler(order, found), turn);
        expect(found[1] >= locks[0] && found[1] <= locks[1]).toBe(true);
        if (gap === 0) expect(found[2]).toBe(0);
      }
    }
    expect(Rotation3.identity().toEuler(order)).toEqual([0, 0, 0]);
  });

  it('takes small letters as fixed axes', () => {
    expectSameMotion(Rotation3.fromEuler('xyz', [1, 2, 3]), Rotation3.fromEuler('ZYX', [3, 2, 1]), 0);
  });

  it('keeps the digits of tiny angles', () => {
    expectRelative(Rotation3.fromEuler('ZYX', [1e-30, 2e-30, -3e-30]).toEuler('ZYX'), [1e-30, 2e-30, -3e-30]);
    expectRelative(Rotation3.fromEuler('ZYZ', [1, 2e-30, -1]).toEuler('ZYZ').slice(0, 1), [1]);
  });
});

describe('fromMatrix', () => {
  it('gives the polar factor of any matrix of positive determinant', () => {
    const random = seeded(5);
    for (let trial = 0; trial < 50; trial++) {
      const a = randomMatrix(random, 3, 3);
      const m = a.determinant() > 0 ? a : a.neg();
      const { u, vh } = svd(m);
      expectEntries(Rotation3.fromMatrix(m).toMatrix(), [...u.mul(vh)], 64);
    }
  });

  it.each([[[1e-300, 1e-300, 1e-300]], [[1e300, 1e300, 1e300]], [[1e-9, 1, 1e9]], [[1, 1e-60, 1e-60]]])(
    'drops the scales %j of rows or columns',
    (scales) => {
      const [r, d] = [about(2).toMatrix(), Matrix.fromDiagonal(vector(scales))];
      for (const m of [r.mul(d), d.mul(r)]) expectSameMotion(Rotation3.fromMatrix(m), about(2));
    },
  );

  it('refuses a reflection and a singular matrix', () => {
    expectRangeError(() => Rotation3.fromMatrix(about(1).toMatrix().neg()), 'fromMatrix: the matrix is a reflection');
    const needle = about(1)
      .toMatrix()
      .mul(Matrix.fromDiagonal(vector([1e200, 1e-200, 1e-200])));
    for (const m of [Matrix.zeros(3, 3), needle, Matrix.fromFn(3, 3, (i, j) => 3 * i + j + 1)]) {
      expectRangeError(() => Rotation3.fromMatrix(m), 'fromMatrix: the matrix is singular');
    }
  });
});

it('refuses bad input', () => {
  const [zero, turn] = [vector([0, 0, 0]), about(1)];
  expectRangeError(() => Rotation3.fromAxisAngle(zero, 1), 'fromAxisAngle: the axis is zero');
  expectRangeError(() => about(NaN), 'fromAxisAngle: NaN is not finite');
  expectRangeError(
    () => Rotation3.fromQuaternion({ x: 0, y: 0, z: 0, w: 0 }),
    'fromQuaternion: the quaternion is zero',
  );
  expectRangeError(() => Rotation3.fromQuaternion({ x: NaN, y: 0, z: 0, w: 1 }), 'fromQuaternion: NaN is not finite');
  expectRangeError(() => Rotation3.fromEuler('xyz', [0, NaN, 0]), 'fromEuler: NaN is not finite');
  expectRangeError(() => Rotation3.fromScaledAxis(vector([NaN, 0, 0])), 'fromScaledAxis: entry (0, 0) is NaN');
  expectRangeError(
    () =>
      Rotation3.fromMatrix(
        matrix([
          [1, 0, 0],
          [0, 1, 0],
          [0, 0, NaN],
        ]),
      ),
    'fromMatrix: entry (2, 2) is NaN',
  );
  expectRangeError(() => Rotation3.between(axis, zero), 'between: a vector is zero');
  expectRangeError(() => turn.slerp(turn, NaN), 'slerp: NaN is not finite');
  expectTypeError(
    () => Rotation3.fromQuaternion([0, 0, 0, 1]),
    'fromQuaternion: expected { x, y, z, w }, got an array',
  );
  expectTypeError(() => turn.mul(axis), 'mul: expected Rotation3, got a 3×1 matrix');
  expectTypeError(() => turn.toMatrix('c64'), 'toMatrix: needs real entries, not c64');
  expectTypeError(() => new Rotation3(), 'Rotation3: use a static method, not new');
  expect(() => Rotation3.fromScaledAxis(axis, 1)).toThrow('use fromAxisAngle(axis, angle)');
  expect(() => Rotation3.fromEuler('xyz', [90, 0, 0], true)).toThrow('in radians');
  for (const order of ['XXY', 'xYz', 'xy', 'abc', undefined])
    expect(() => turn.toEuler(order)).toThrow('is not an order of axes');
});
