// The frame of an observer, and the view matrices that undo it.
import type { Matrix4 } from '../../types/aliases.js';
import type { DType } from '../../types/dtype.js';
import type { SpatialVector } from '../../types/geometry/transforms.js';
import type { Dim } from '../../types/sizes/dim.js';
import { type Dense, epsilonOf, operand } from '../matrix/index.js';
import { coordinatesOf, refuseAfterVectors } from './arguments.js';
import { affine, cross, directionOf, dot, transpose, type Tuple, unit } from './space.js';

interface Frame {
  readonly dtype: DType;
  readonly origin: Tuple;
  readonly axes: readonly Tuple[];
}

/**
 * Whether each entry of a × b is within what rounding the two vectors could give. Judged entry by entry, a direction that
 * is a hair away from a coordinate axis is not parallel to it.
 */
function areParallel(a: Tuple, b: Tuple, epsilon: number): boolean {
  return cross(a, b).every((value, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    return Math.abs(value) <= 3 * epsilon * (Math.abs(a[j] * b[k]) + Math.abs(a[k] * b[j]));
  });
}

/** The orthonormal frame at the eye whose z axis points to the target, or away from it if the sign is −1. */
function frameOf(op: string, vectors: readonly unknown[], args: ArrayLike<unknown>, sign: number): Frame {
  const { dtype } = operand(op, vectors[0]);
  refuseAfterVectors(op, args, 3, dtype, `${op}(eye, target, up)`);
  const [origin, aim, upward] = vectors.map((v) => coordinatesOf(op, 3, v, dtype));
  const z = unit(
    op,
    aim.map((value, i) => sign * (value - origin[i])),
    'eye and target coincide',
  );
  const up = unit(op, upward, 'up is zero');
  if (areParallel(up, z, epsilonOf(dtype))) throw new RangeError(`${op}: up is parallel to the view direction`);
  const x = directionOf(cross(up, z));
  return { dtype, origin, axes: [x, cross(z, x), z] };
}

function viewFrom(op: string, vectors: readonly unknown[], args: ArrayLike<unknown>, sign: number): Dense {
  const { dtype, origin, axes } = frameOf(op, vectors, args, sign);
  return affine(
    op,
    dtype,
    axes,
    axes.map((axis) => -dot(axis, origin)),
  );
}

/**
 * The transform that places an object at `eye`, with its +z axis pointing at `target` and its +y axis as near to `up` as
 * it can be. It is the inverse of `lookAtLh`.
 *
 * @shapes 3×1, 3×1 and 3×1 give 4×4
 * @throws `RangeError` if `eye` and `target` coincide, or `up` is zero or parallel to the view direction.
 * @example
 * ```ts
 * import { faceTowards, vector } from 'conformable';
 *
 * const placed = faceTowards(vector([5, 0, 0]), vector([0, 0, 0]), vector([0, 1, 0]));
 * // One step along the object's own z axis is one step toward the target.
 * placed.transformPoint(vector([0, 0, 1])); // => [4, 0, 0]
 * ```
 */
export function faceTowards<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  V extends DType,
  R3 extends Dim,
  C3 extends Dim,
>(
  eye: SpatialVector<'faceTowards', 3, T, T, R, C>,
  target: SpatialVector<'faceTowards', 3, T, U, R2, C2>,
  up: SpatialVector<'faceTowards', 3, T, V, R3, C3>,
): Matrix4<T>;
export function faceTowards(eye: unknown, target: unknown, up: unknown): unknown {
  const { dtype, origin, axes } = frameOf('faceTowards', [eye, target, up], arguments, 1);
  return affine('faceTowards', dtype, transpose(axes), origin);
}

/**
 * The right-handed view matrix, which suits `perspective` and `orthographic`. It takes `eye` to the origin, `target` onto
 * the −z axis, and `up` as near to +y as it can be.
 *
 * @shapes 3×1, 3×1 and 3×1 give 4×4
 * @throws `RangeError` if `eye` and `target` coincide, or `up` is zero or parallel to the view direction.
 * @example
 * ```ts
 * import { lookAtRh, vector } from 'conformable';
 *
 * const [eye, target, up] = [vector([5, 0, 0]), vector([0, 0, 0]), vector([0, 1, 0])];
 * lookAtRh(eye, target, up).transformPoint(target); // => [0, 0, -5]
 * ```
 */
export function lookAtRh<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  V extends DType,
  R3 extends Dim,
  C3 extends Dim,
>(
  eye: SpatialVector<'lookAtRh', 3, T, T, R, C>,
  target: SpatialVector<'lookAtRh', 3, T, U, R2, C2>,
  up: SpatialVector<'lookAtRh', 3, T, V, R3, C3>,
): Matrix4<T>;
export function lookAtRh(eye: unknown, target: unknown, up: unknown): unknown {
  return viewFrom('lookAtRh', [eye, target, up], arguments, -1);
}

/**
 * The left-handed view matrix. It takes `eye` to the origin, `target` onto the +z axis, and `up` as near to +y as it
 * can be.
 *
 * @shapes 3×1, 3×1 and 3×1 give 4×4
 * @throws `RangeError` if `eye` and `target` coincide, or `up` is zero or parallel to the view direction.
 * @example
 * ```ts
 * import { lookAtLh, vector } from 'conformable';
 *
 * const [eye, target, up] = [vector([5, 0, 0]), vector([0, 0, 0]), vector([0, 1, 0])];
 * lookAtLh(eye, target, up).transformPoint(target); // => [0, 0, 5]
 * ```
 */
export function lookAtLh<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  V extends DType,
  R3 extends Dim,
  C3 extends Dim,
>(
  eye: SpatialVector<'lookAtLh', 3, T, T, R, C>,
  target: SpatialVector<'lookAtLh', 3, T, U, R2, C2>,
  up: SpatialVector<'lookAtLh', 3, T, V, R3, C3>,
): Matrix4<T>;
export function lookAtLh(eye: unknown, target: unknown, up: unknown): unknown {
  return viewFrom('lookAtLh', [eye, target, up], arguments, 1);
}
