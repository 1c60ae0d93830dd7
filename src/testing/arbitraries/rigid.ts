// Rotations and poses, with a share of the tiny turns and half turns at which code about them breaks.
import { type Arbitrary, constantFrom, tuple } from 'fast-check';
import { Isometry2, Isometry3, Rotation2, Rotation3 } from '../../geometry/index.js';
import { vector } from '../../matrix/index.js';
import { checkArbitrary } from './checks.js';
import { realNumbers } from './numbers.js';

/** A factor that is mostly 1, to which it shrinks, and now and then tiny. */
function sometimesTiny(): Arbitrary<number> {
  return constantFrom(1, 1, 1, 1, 1, 1, 1, 1e-9);
}

/**
 * Rotations of the plane, with a share of angles at or near 0, ±π/2 and π. They shrink toward the identity.
 *
 * @example
 * ```ts
 * import { vector } from 'conformable';
 * import { rotations2 } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [turn] = fc.sample(rotations2(), 1);
 * turn.transformVector(vector([3, 4])).norm(); // => 5
 * ```
 */
export function rotations2(): Arbitrary<Rotation2> {
  const part = tuple(realNumbers(), sometimesTiny()).map(([value, factor]) => value * factor);
  return tuple(part, part).map(([y, x]) => Rotation2.between(vector([1, 0]), vector([x || y ? x : 1, y])));
}

/**
 * Rotations of space, with a share of angles at or near 0 and π, and quaternions of either sign. They shrink toward the
 * identity, and are not uniformly distributed.
 *
 * @example
 * ```ts
 * import { vector } from 'conformable';
 * import { rotations3 } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [turn] = fc.sample(rotations3(), 1);
 * turn.transformVector(vector([1, 2, 2])).norm(); // => 3
 * ```
 */
export function rotations3(): Arbitrary<Rotation3> {
  const part = realNumbers();
  return tuple(part, part, part, part, sometimesTiny(), sometimesTiny()).map(([x, y, z, w, s, t]) =>
    Rotation3.fromQuaternion({ x: s * x, y: s * y, z: s * z, w: x || y || z || w ? t * w : 1 }),
  );
}

/**
 * Poses in the plane, whose rotations are those of {@link rotations2}.
 *
 * @param coordinates - The finite entries of the translation. By default {@link realNumbers}.
 * @example
 * ```ts
 * import { isometries2 } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [pose] = fc.sample(isometries2(), 1);
 * pose.inverse().transformPoint(pose.translation); // => [0, 0]
 * ```
 */
export function isometries2(coordinates: Arbitrary<number> = realNumbers()): Arbitrary<Isometry2> {
  checkArbitrary('isometries2', coordinates);
  return tuple(coordinates, coordinates, rotations2()).map(([x, y, turn]) => Isometry2.fromParts(vector([x, y]), turn));
}

/**
 * Poses in space, whose rotations are those of {@link rotations3}.
 *
 * @param coordinates - The finite entries of the translation. By default {@link realNumbers}.
 * @example
 * ```ts
 * import { isometries3 } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const [pose] = fc.sample(isometries3(), 1);
 * pose.inverse().transformPoint(pose.translation); // => [0, 0, 0]
 * ```
 */
export function isometries3(coordinates: Arbitrary<number> = realNumbers()): Arbitrary<Isometry3> {
  checkArbitrary('isometries3', coordinates);
  return tuple(coordinates, coordinates, coordinates, rotations3()).map(([x, y, z, turn]) =>
    Isometry3.fromParts(vector([x, y, z]), turn),
  );
}
