import { composeTransform, decomposeTransform, Isometry3, Matrix, Rotation3, vector } from 'conformable';
import { mat3, mat4, quat, vec3 } from 'gl-matrix';
import { Euler, Matrix4, Quaternion, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { expectEntries, expectRelative, forRandomInput } from './support.js';

const fromList = ([x, y, z, w]) => Rotation3.fromQuaternion({ x, y, z, w });
const expectQuat = (turn, q, epsilons) => expectEntries(turn.toMatrix(), mat3.fromQuat([], q), epsilons);

it('agrees with gl-matrix', () => {
  forRandomInput((draw, dtype) => {
    const [p, q] = [draw(4), draw(4)].map((parts) => quat.normalize([], parts));
    const [v, shift, scale, [angle]] = [draw(3), draw(3), draw(3), draw(1)];
    expectQuat(fromList(p).mul(fromList(q)), quat.multiply([], p, q));
    expectQuat(fromList(p).inverse(), quat.invert([], p));
    expectQuat(fromList(p).slerp(fromList(q), angle / 4), quat.slerp([], p, q, angle / 4), 64);
    expectQuat(Rotation3.fromAxisAngle(vector(v, dtype), angle), quat.setAxisAngle([], vec3.normalize([], v), angle));
    expectEntries(fromList(p).transformVector(vector(v, dtype)), vec3.transformQuat([], v, p));

    const pose = Isometry3.fromParts(vector(shift, dtype), fromList(p));
    expectEntries(pose.toHomogeneous(dtype), mat4.fromRotationTranslation([], p, shift));
    const parts = { translation: pose.translation, rotation: pose.rotation, scale: vector(scale, dtype) };
    expectEntries(composeTransform(parts, dtype), mat4.fromRotationTranslationScale([], p, shift, scale));
  });
});

it('exchanges quaternions with three.js as they are', () => {
  const theirs = new Quaternion().setFromEuler(new Euler(0.1, 0.2, 0.3));
  expect(new Quaternion().copy(Rotation3.fromQuaternion(theirs).toQuaternion()).equals(theirs)).toBe(true);
});

it('agrees with three.js on Euler angles, on between, and on taking a transform apart', () => {
  forRandomInput((draw) => {
    const [euler, u, v] = [new Euler(...draw(3)), draw(3), draw(3)];
    for (const order of ['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX']) {
      const angles = [...order.toLowerCase()].map((axis) => euler[axis]);
      euler.order = order;
      expectQuat(Rotation3.fromEuler(order, angles), new Quaternion().setFromEuler(euler).toArray());
    }
    const turn = new Quaternion().setFromUnitVectors(...[u, v].map((list) => new Vector3(...list).normalize()));
    expectQuat(Rotation3.between(vector(u), vector(v)), turn.toArray(), 256);

    const m = new Matrix4().compose(new Vector3(...u), turn, new Vector3(...v));
    const [position, quaternion, scale] = [new Vector3(), new Quaternion(), new Vector3()];
    m.decompose(position, quaternion, scale);
    const parts = decomposeTransform(Matrix.fromColumnSlice(4, 4, m.elements));
    expectRelative([...parts.translation, ...parts.scale], [...position, ...scale]);
    expectQuat(parts.rotation, quaternion.toArray());
  });
});

it('takes the Euler angles of gl-matrix as the order ZYX', () => {
  const [x, y, z] = [10, 20, 30].map((degrees) => (degrees * Math.PI) / 180);
  expectQuat(Rotation3.fromEuler('ZYX', [z, y, x]), quat.fromEuler([], 10, 20, 30));
});
