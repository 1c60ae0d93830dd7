// A 4×4 transform as a scale, then a rotation, then a translation, and back.
import type { Matrix4, Vector3 } from '../../../types/aliases.js';
import type { DType, RealType } from '../../../types/dtype.js';
import type { QuaternionLike, RealOfShape } from '../../../types/geometry/rigid.js';
import type { Dim } from '../../../types/sizes/dim.js';
import type { DTypeArgument, DTypeOr } from '../../../types/rules/optional.js';
import { describe, typed } from '../../matrix/index.js';
import { checkFinite, coordinatesOf } from '../arguments.js';
import { affine, columnOf, cross, directionOf, lengthOf, times, type Tuple } from '../space.js';
import { frameOf, nearestRotation, orientationOf } from './matrices.js';
import { between, coordinateAxis, rowsOf } from './quaternion.js';
import { Rotation3 } from './rotation3.js';
import { checkKind } from './values.js';

/** A transform taken apart: it scales along the axes, then turns, then shifts. */
export interface TransformParts {
  /** The shift, which comes last. */
  readonly translation: Vector3;
  /** The turn. */
  readonly rotation: Rotation3;
  /** The factor for each axis, which comes first. */
  readonly scale: Vector3;
}

/** A rotation whose columns are these right-handed unit axes, wherever they are not zero. */
function rotationAlong(axes: readonly Tuple[]): QuaternionLike {
  const known = [0, 1, 2].filter((k) => lengthOf(axes[k]) > 0);
  if (known.length === 0) return Rotation3.identity();
  if (known.length === 1) return between(coordinateAxis(known[0]), axes[known[0]]);
  return nearestRotation(
    axes.map((axis, k) => (known.includes(k) ? axis : cross(axes[(k + 1) % 3], axes[(k + 2) % 3]))),
  );
}

/**
 * Takes a 4×4 transform apart as M = T·R·S, in double precision. A reflection gives a negative scale along x. An axis that
 * is flattened gives a scale of 0, and the rotation is then one of those that fit the other axes.
 *
 * @shapes 4×4 gives `translation` 3×1, a `rotation` and `scale` 3×1
 * @param options - `tolerance` is the distortion that counts as rounding: 1e-5 by default, and 1e-3 suits four
 * decimals. A number or a key in place of `options` is ignored, so the function can be passed to an array's `map`.
 * @throws `RangeError` if the matrix has perspective or shear beyond the tolerance, or an entry that is not finite.
 * @example
 * ```ts
 * import { decomposeTransform, scaling, vector } from 'conformable';
 *
 * const parts = decomposeTransform(scaling(4, 2).appendTranslation(vector([1, 0, 0])));
 * parts.translation; // => [1, 0, 0]
 * parts.scale; // => [2, 2, 2]
 * ```
 */
export function decomposeTransform<T extends DType, R extends Dim, C extends Dim>(
  m: RealOfShape<'decomposeTransform', 4, 4, T, R, C>,
  options?: { readonly tolerance?: number | undefined } | PropertyKey,
): TransformParts {
  const op = 'decomposeTransform';
  const { axes, origin } = frameOf(op, 3, m, options);
  const signs = [orientationOf(axes) < 0 ? -1 : 1, 1, 1];
  return {
    translation: typed(columnOf(origin)),
    rotation: Rotation3.of(rotationAlong(axes.map((axis, k) => times(directionOf(axis), signs[k])))),
    scale: typed(columnOf(checkFinite(op, ...axes.map((axis, k) => signs[k] * lengthOf(axis))))),
  };
}

/**
 * The 4×4 transform T·R·S, which is `'f64'` by default. It is the inverse of {@link decomposeTransform}.
 *
 * @shapes `translation` 3×1, a `rotation` and `scale` 3×1 give 4×4
 * @example
 * ```ts
 * import { composeTransform, Rotation3, vector } from 'conformable';
 *
 * const parts = { translation: vector([10, 0, 0]), rotation: Rotation3.identity(), scale: vector([1, 2, 3]) };
 * composeTransform(parts).transformPoint(vector([1, 1, 1])); // => [11, 2, 3]
 * ```
 */
export function composeTransform<
  U extends DType,
  R extends Dim,
  C extends Dim,
  V extends DType,
  R2 extends Dim,
  C2 extends Dim,
  T extends RealType | undefined = 'f64',
>(
  parts: {
    readonly translation: RealOfShape<'composeTransform', 3, 1, U, R, C>;
    readonly rotation: Rotation3;
    readonly scale: RealOfShape<'composeTransform', 3, 1, V, R2, C2>;
  },
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix4<DTypeOr<T, 'f64'>>;
export function composeTransform(parts: Record<keyof TransformParts, unknown>, dtype?: RealType): unknown {
  const op = 'composeTransform';
  if (!parts?.rotation) throw new TypeError(`${op}: expected { translation, rotation, scale }, got ${describe(parts)}`);
  const scale = coordinatesOf(op, 3, parts.scale);
  const rows = rowsOf(checkKind(op, 'Rotation3', parts.rotation)).map((row) => row.map((value, j) => value * scale[j]));
  return affine(op, dtype, rows, coordinatesOf(op, 3, parts.translation));
}
