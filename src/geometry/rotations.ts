// Rotations are right-handed, and angles are in radians.
import type { Matrix3, Matrix4 } from '../../types/aliases.js';
import type { DType, RealType } from '../../types/dtype.js';
import type { SpatialVector } from '../../types/geometry/transforms.js';
import type { DTypeArgument, DTypeOr } from '../../types/rules/optional.js';
import type { Dim } from '../../types/sizes/dim.js';
import { cis } from '../kernel/scalar/trigonometry.js';
import { isDense, operand } from '../matrix/index.js';
import { isNumber, refuseForeignCall } from '../surplus.js';
import { checkNumber, coordinatesOf, refuseAfterVectors } from './arguments.js';
import { affine, dot, lengthOf, planarRows, type Tuple, unit } from './space.js';

function inPlane(op: string, angle: number): Tuple[] {
  const { re, im } = cis(checkNumber(op, angle));
  return planarRows(re, im);
}

/** Rodrigues' formula about a unit axis. It takes 1 − cos θ as 2·sin²(θ/2), which keeps its digits for a small θ. */
function aboutAxis([x, y, z]: Tuple, angle: number): Tuple[] {
  const [s, half] = [cis(angle).im, cis(angle / 2).im];
  const t = 2 * half * half;
  // Written from 1 down, the diagonal leaves a coordinate axis exactly where it is.
  return [
    [1 - (y * y + z * z) * t, x * y * t - z * s, x * z * t + y * s],
    [x * y * t + z * s, 1 - (x * x + z * z) * t, y * z * t - x * s],
    [x * z * t - y * s, y * z * t + x * s, 1 - (x * x + y * y) * t],
  ];
}

function aboutScaledAxis(op: string, axisAngle: unknown): Tuple[] {
  const axis = coordinatesOf(op, 3, axisAngle);
  const angle = checkNumber(op, lengthOf(axis));
  return aboutAxis(
    axis.map((value) => value / (angle || 1)),
    angle,
  );
}

/**
 * The 3×3 homogeneous transform that turns the plane counterclockwise about the origin by an angle in radians.
 *
 * @shapes An angle gives 3×3
 * @example
 * ```ts
 * import { rotation } from 'conformable';
 *
 * // The zeros and ones are right to rounding, since π/2 is not exact.
 * rotation(Math.PI / 2); // => [[0, -1, 0], [1, 0, 0], [0, 0, 1]]
 * ```
 */
export function rotation<T extends RealType | undefined = 'f64'>(
  angle: number,
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix3<DTypeOr<T, 'f64'>>;
/**
 * The 4×4 homogeneous transform that turns space about a vector, by its length in radians and by the right-hand rule.
 * The zero vector gives the identity.
 *
 * @shapes 3×1 gives 4×4
 * @example
 * ```ts
 * import { rotation, vector } from 'conformable';
 *
 * rotation(vector([0, 0, Math.PI / 2])).transformVector(vector([1, 0, 0])); // => [0, 1, 0]
 * ```
 */
export function rotation<T extends DType, R extends Dim, C extends Dim>(
  axisAngle: SpatialVector<'rotation', 3, T, T, R, C>,
): Matrix4<T>;
export function rotation(turn: unknown, second?: unknown): unknown {
  const op = 'rotation';
  if (typeof turn === 'object') {
    const { dtype } = operand(op, turn);
    refuseAfterVectors(
      op,
      arguments,
      1,
      dtype,
      'rotationFromAxisAngle(axis, angle) or rotationWrtPoint(axisAngle, point)',
    );
    return affine(op, dtype, aboutScaledAxis(op, turn));
  }
  refuseForeignCall(op, arguments, 1, isDense, 'rotationWrtPoint(angle, point) or rotationFromAxisAngle(axis, angle)');
  refuseForeignCall(op, arguments, 2, isNumber, 'rotationFromEulerAngles(roll, pitch, yaw)');
  return affine(op, second, inPlane(op, turn as number));
}

/**
 * The 3×3 homogeneous transform that turns the plane counterclockwise about a point by an angle in radians.
 *
 * @shapes An angle and 2×1 give 3×3
 * @example
 * ```ts
 * import { rotationWrtPoint, vector } from 'conformable';
 *
 * rotationWrtPoint(Math.PI / 2, vector([1, 1])).transformPoint(vector([2, 1])); // => [1, 2]
 * ```
 */
export function rotationWrtPoint<T extends DType, R extends Dim, C extends Dim>(
  angle: number,
  point: SpatialVector<'rotationWrtPoint', 2, T, T, R, C>,
): Matrix3<T>;
/**
 * The 4×4 homogeneous transform that turns space as `rotation(axisAngle)` does, but about an axis through `point`.
 *
 * @shapes 3×1 and 3×1 give 4×4
 */
export function rotationWrtPoint<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(
  axisAngle: SpatialVector<'rotationWrtPoint', 3, T, T, R, C>,
  point: SpatialVector<'rotationWrtPoint', 3, T, U, R2, C2>,
): Matrix4<T>;
export function rotationWrtPoint(turn: unknown, point: unknown): unknown {
  const op = 'rotationWrtPoint';
  const isPlanar = typeof turn !== 'object';
  const rows = isPlanar ? inPlane(op, turn as number) : aboutScaledAxis(op, turn);
  const { dtype } = operand(op, isPlanar ? point : turn);
  refuseAfterVectors(op, arguments, 2, dtype, `${op}(angle, point) or ${op}(axisAngle, point)`);
  const center = coordinatesOf(op, rows.length, point, dtype);
  return affine(
    op,
    dtype,
    rows,
    rows.map((row, i) => center[i] - dot(row, center)),
  );
}

/**
 * The 4×4 homogeneous transform that turns space about `axis` by an angle in radians, by the right-hand rule.
 * The length of the axis does not matter.
 *
 * @shapes 3×1 and an angle give 4×4
 * @throws `RangeError` if the axis is zero.
 * @example
 * ```ts
 * import { rotationFromAxisAngle, vector } from 'conformable';
 *
 * rotationFromAxisAngle(vector([0, 0, 5]), Math.PI / 2).transformVector(vector([1, 0, 0])); // => [0, 1, 0]
 * ```
 */
export function rotationFromAxisAngle<T extends DType, R extends Dim, C extends Dim>(
  axis: SpatialVector<'rotationFromAxisAngle', 3, T, T, R, C>,
  angle: number,
): Matrix4<T>;
export function rotationFromAxisAngle(axis: unknown, angle: unknown): unknown {
  const op = 'rotationFromAxisAngle';
  const { dtype } = operand(op, axis);
  refuseAfterVectors(op, arguments, 2, dtype, `${op}(axis, angle) or rotationWrtPoint(axisAngle, point)`);
  const direction = unit(op, coordinatesOf(op, 3, axis), 'the axis is zero');
  return affine(op, dtype, aboutAxis(direction, checkNumber(op, angle)));
}

/**
 * The 4×4 homogeneous transform that turns by `roll` about the x axis, then by `pitch` about y, then by `yaw` about z.
 * The axes stay fixed, and the angles are in radians.
 *
 * @shapes Three angles give 4×4
 * @example
 * ```ts
 * import { rotationFromEulerAngles, vector } from 'conformable';
 *
 * // The roll takes z to −y, and the yaw takes that to x.
 * rotationFromEulerAngles(Math.PI / 2, 0, Math.PI / 2).transformVector(vector([0, 0, 1])); // => [1, 0, 0]
 * ```
 */
export function rotationFromEulerAngles<T extends RealType | undefined = 'f64'>(
  roll: number,
  pitch: number,
  yaw: number,
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix4<DTypeOr<T, 'f64'>>;
export function rotationFromEulerAngles(roll: unknown, pitch: unknown, yaw: unknown, dtype?: unknown): unknown {
  const op = 'rotationFromEulerAngles';
  const turns = [roll, pitch, yaw].map((angle) => cis(checkNumber(op, angle)));
  const [cr, cp, cy] = turns.map(({ re }) => re);
  const [sr, sp, sy] = turns.map(({ im }) => im);
  return affine(op, dtype, [
    [cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr],
    [sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr],
    [-sp, cp * sr, cp * cr],
  ]);
}
