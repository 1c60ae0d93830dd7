// The frame of an observer, and the view matrices that undo it.
import type { Matrix4 } from '../../types/aliases.js';
import type { Dim } from '../../types/sizes/dim.js';
import type { DType } from '../../types/dtype.js';
import type { SpatialVector } from '../../types/geometry/transforms.js';
import { type Dense, epsilonOf, operand, typed } from '../matrix/index.js';
import { affine, coordinatesOf, cross, dot, type Tuple, unit } from './space.js';

interface Frame {
  readonly dtype: DType;
  readonly origin: Tuple;
  readonly axes: readonly Tuple[];
}

/** The orthonormal frame at the eye whose z axis points to the target, or away from it if the sign is −1. */
function frameOf(op: string, eye: unknown, target: unknown, up: unknown, sign: number): Frame {
  const { dtype } = operand(op, eye);
  const [origin, aim, upward] = [eye, target, up].map((v) => coordinatesOf(op, 3, v, dtype));
  const z = unit(
    op,
    aim.map((value, i) => sign * (value - origin[i])),
    'eye and target coincide',
  );
  const sideways = cross(unit(op, upward, 'up is zero'), z);
  // Rounding tilts a short `sideways` towards z, so x is taken from the other two axes.
  const y = unit(op, cross(z, sideways), 'up is parallel to the view direction', 4 * epsilonOf(dtype));
  return { dtype, origin, axes: [cross(y, z), y, z] };
}

function viewFrom(op: string, eye: unknown, target: unknown, up: unknown, sign: number): Dense {
  const { dtype, origin, axes } = frameOf(op, eye, target, up, sign);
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
 * @throws `RangeError` if `eye` and `target` coincide, or `up` is zero or parallel to the view direction.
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
): Matrix4<T> {
  const { dtype, origin, axes } = frameOf('faceTowards', eye, target, up, 1);
  const rows = origin.map((_, i) => axes.map((axis) => axis[i]));
  return typed(affine('faceTowards', dtype, rows, origin));
}

/**
 * The right-handed view matrix, which suits `perspective` and `orthographic`. It takes `eye` to the origin, `target` onto
 * the −z axis, and `up` as near to +y as it can be.
 *
 * @throws `RangeError` if `eye` and `target` coincide, or `up` is zero or parallel to the view direction.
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
): Matrix4<T> {
  return typed(viewFrom('lookAtRh', eye, target, up, -1));
}

/**
 * The left-handed view matrix. It takes `eye` to the origin, `target` onto the +z axis, and `up` as near to +y as it
 * can be.
 *
 * @throws `RangeError` if `eye` and `target` coincide, or `up` is zero or parallel to the view direction.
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
): Matrix4<T> {
  return typed(viewFrom('lookAtLh', eye, target, up, 1));
}
