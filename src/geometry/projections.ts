// Projections are right-handed: the camera looks down −z, and znear and zfar are distances in front of it.
import type { Matrix4 } from '../../types/aliases.js';
import type { RealType } from '../../types/dtype.js';
import type { ProjectionOptions } from '../../types/geometry/transforms.js';
import type { OptionOr, OptionsArgument } from '../../types/rules/optional.js';
import { cis } from '../kernel/scalar/trigonometry.js';
import { checkNamedOptions, type Dense, describe } from '../matrix/index.js';
import { checkFinite } from './arguments.js';
import { fromRows, type Tuple } from './space.js';

/** The signed distance between two opposite planes. */
function extent(op: string, names: string, from: number, to: number): number {
  if (from !== to) return to - from;
  throw new RangeError(`${op}: ${names} are both ${from}`);
}

/** A projection from rows that give depths from 0 to 1. The depth 2·z − w runs from −1 to 1 instead. */
function projection(op: string, options: ProjectionOptions<RealType> = {}, [x, y, z, w]: readonly Tuple[]): Dense {
  checkNamedOptions(op, options, '{ depth, dtype }');
  const { depth = 'negative-one-to-one', dtype } = options;
  if (depth === 'zero-to-one') return fromRows(op, dtype, [x, y, z, w]);
  if (depth === 'negative-one-to-one') return fromRows(op, dtype, [x, y, z.map((value, j) => 2 * value - w[j]), w]);
  throw new TypeError(`${op}: ${describe(depth)} is not one of negative-one-to-one, zero-to-one`);
}

/**
 * The projection that maps a box onto clip space with no foreshortening. The camera looks down −z, so the box runs from
 * z = −znear to z = −zfar.
 *
 * @shapes Six numbers give 4×4
 * @param znear - The distance to the plane of least depth.
 * @param zfar - The distance to the plane of depth 1.
 * @throws `RangeError` if two opposite sides coincide, or one is not finite.
 * @example
 * ```ts
 * import { orthographic, vector } from 'conformable';
 *
 * const screen = orthographic(0, 800, 0, 600, 1, 11);
 * // The middle of the right edge, on the near plane.
 * screen.transformPoint(vector([800, 300, -1])); // => [1, 0, -1]
 * ```
 */
export function orthographic<T extends RealType = 'f64', Passed = never>(
  left: number,
  right: number,
  bottom: number,
  top: number,
  znear: number,
  zfar: number,
  ...options: OptionsArgument<ProjectionOptions<T>, 'dtype', T, 'f64', Passed>
): Matrix4<OptionOr<'dtype', T, 'f64', Passed>>;
export function orthographic(
  left: number,
  right: number,
  bottom: number,
  top: number,
  znear: number,
  zfar: number,
  options?: unknown,
): unknown {
  const op = 'orthographic';
  checkFinite(op, left, right, bottom, top, znear, zfar);
  const width = extent(op, 'left and right', left, right);
  const height = extent(op, 'bottom and top', bottom, top);
  const depth = extent(op, 'znear and zfar', znear, zfar);
  return projection(op, options as ProjectionOptions<RealType>, [
    [2 / width, 0, 0, -(left + right) / width],
    [0, 2 / height, 0, -(bottom + top) / height],
    [0, 0, -1 / depth, -znear / depth],
    [0, 0, 0, 1],
  ]);
}

/**
 * The perspective projection of a camera that looks down −z. The aspect comes first, as in nalgebra and unlike gl-matrix.
 * Either distance may be `Infinity`, and exchanging the two reverses the depths.
 *
 * @shapes Four numbers give 4×4
 * @param aspect - The width of the view divided by its height.
 * @param fovy - The vertical field of view, in radians.
 * @param znear - The distance to the plane of least depth.
 * @param zfar - The distance to the plane of depth 1.
 * @throws `RangeError` if the aspect is zero, `fovy` is not between 0 and π, or the distances are equal or not positive.
 * @example
 * ```ts
 * import { perspective, vector } from 'conformable';
 *
 * // The top right corner of the near plane, with the depths of WebGL and then of WebGPU.
 * const corner = vector([2, 1, -1]);
 * perspective(2, Math.PI / 2, 1, 10).transformPoint(corner); // => [1, 1, -1]
 * perspective(2, Math.PI / 2, 1, 10, { depth: 'zero-to-one' }).transformPoint(corner); // => [1, 1, 0]
 * ```
 */
export function perspective<T extends RealType = 'f64', Passed = never>(
  aspect: number,
  fovy: number,
  znear: number,
  zfar: number,
  ...options: OptionsArgument<ProjectionOptions<T>, 'dtype', T, 'f64', Passed>
): Matrix4<OptionOr<'dtype', T, 'f64', Passed>>;
export function perspective(aspect: number, fovy: number, znear: number, zfar: number, options?: unknown): unknown {
  const op = 'perspective';
  checkFinite(op, aspect, fovy, ...[znear, zfar].filter((distance) => distance !== Infinity));
  if (aspect === 0) throw new RangeError(`${op}: the aspect is 0`);
  if (fovy <= 0 || fovy >= Math.PI) throw new RangeError(`${op}: fovy ${fovy} is not between 0 and π radians`);
  if (znear <= 0 || zfar <= 0) throw new RangeError(`${op}: znear ${znear} and zfar ${zfar} are not both positive`);
  const depth = extent(op, 'znear and zfar', znear, zfar);
  const { re, im } = cis(fovy / 2);
  const focal = re / im;
  const slope = zfar === Infinity ? -1 : -zfar / depth;
  return projection(op, options as ProjectionOptions<RealType>, [
    [focal / aspect, 0, 0, 0],
    [0, focal, 0, 0],
    [0, 0, slope, znear === Infinity ? zfar : znear * slope],
    [0, 0, -1, 0],
  ]);
}
