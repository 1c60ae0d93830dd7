// The arithmetic of unit quaternions, with no checks and no frames.
import type { QuaternionLike } from '../../../types/geometry/rigid.js';
import { arctangent, arctangentOfFraction, cis } from '../../kernel/scalar/trigonometry.js';
import { cross, directionOf, dot, largestOf, lengthOf, times, type Tuple } from '../space.js';

export function quaternion(vector: Tuple, w: number): QuaternionLike {
  return { x: vector[0], y: vector[1], z: vector[2], w };
}

/** The turn about a unit axis. */
export function aboutAxis(axis: Tuple, angle: number): QuaternionLike {
  const { re, im } = cis(angle / 2);
  return quaternion(times(axis, im), re);
}

export function coordinateAxis(k: number): Tuple {
  return [0, 1, 2].map((i) => (i === k ? 1 : 0));
}

/** Hamilton's product. The terms are paired so that a quaternion times its conjugate is exactly real. */
export function product(a: QuaternionLike, b: QuaternionLike): QuaternionLike {
  return {
    x: a.w * b.x + a.x * b.w + (a.y * b.z - a.z * b.y),
    y: a.w * b.y + a.y * b.w + (a.z * b.x - a.x * b.z),
    z: a.w * b.z + a.z * b.w + (a.x * b.y - a.y * b.x),
    w: a.w * b.w - a.x * b.x - (a.y * b.y + a.z * b.z),
  };
}

/**
 * The point a fraction t along the shorter great arc from a to ±b: the cosine of the arc covered times the nearer end, plus
 * its sine times the tangent there. The arc comes from the chord, which keeps its digits where a cosine would round to 1.
 */
export function slerp(a: QuaternionLike, b: QuaternionLike, t: number): QuaternionLike {
  const sign = a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w < 0 ? -1 : 1;
  const dx = sign * b.x - a.x;
  const dy = sign * b.y - a.y;
  const dz = sign * b.z - a.z;
  const dw = sign * b.w - a.w;
  const squaredChord = dx * dx + dy * dy + (dz * dz + dw * dw);
  const isNearB = t > 0.5;
  const fraction = isNearB ? t - 1 : t;
  const { re, im } = cis(2 * fraction * arctangentOfFraction(Math.sqrt(squaredChord / (4 - squaredChord))));
  // The tangent is the chord plus `bend` times the end, and its length is the sine of the whole arc.
  const { x, y, z, w } = isNearB ? b : a;
  const bend = ((isNearB ? -sign : 1) * squaredChord) / 2;
  const along = squaredChord > 0 ? im * (2 / Math.sqrt(squaredChord * (4 - squaredChord))) : fraction;
  const kept = isNearB ? sign * re : re;
  return {
    x: kept * x + along * (dx + bend * x),
    y: kept * y + along * (dy + bend * y),
    z: kept * z + along * (dz + bend * z),
    w: kept * w + along * (dw + bend * w),
  };
}

/** The angle, from 0 to π. Unlike the arccosine of w, the arctangent keeps its digits at both ends. */
export function angleOf({ x, y, z, w }: QuaternionLike): number {
  return 2 * arctangent(lengthOf([x, y, z]), Math.abs(w));
}

/** The unit axis that goes with `angleOf`, or zero for the identity. */
export function axisOf({ x, y, z, w }: QuaternionLike): Tuple {
  return directionOf(w < 0 ? [-x, -y, -z] : [x, y, z]);
}

/**
 * The smallest turn from the direction of u to that of v, not normalized. The largest entry of each must be near 1.
 * The tangent of half the angle is sin / (1 + cos) and also (1 − cos) / sin, and one of the two does not cancel.
 */
export function between(u: Tuple, v: Tuple): QuaternionLike {
  const normal = cross(u, v);
  const cosine = dot(u, v);
  const sum = lengthOf(u) * lengthOf(v) + Math.abs(cosine);
  if (cosine >= 0) return quaternion(normal, sum);
  // Between opposite vectors any perpendicular serves, and one across u's largest entry is never zero.
  const sine = lengthOf(normal);
  const axis = sine ? normal : cross(u, coordinateAxis(Math.abs(u[0]) === largestOf(u) ? 1 : 0));
  return quaternion(times(directionOf(axis), sum), sine);
}

/** The rows of the rotation matrix. Dividing by the squared length takes out what rounding has left in it. */
export function rowsOf({ x, y, z, w }: QuaternionLike): Tuple[] {
  const s = 2 / (x * x + y * y + z * z + w * w);
  return [
    [1 - s * (y * y + z * z), s * (x * y - z * w), s * (x * z + y * w)],
    [s * (x * y + z * w), 1 - s * (x * x + z * z), s * (y * z - x * w)],
    [s * (x * z - y * w), s * (y * z + x * w), 1 - s * (x * x + y * y)],
  ];
}

/**
 * The quaternion of a rotation matrix, not normalized. Each row below is a multiple of it, and the one with the largest
 * diagonal entry is the most accurate (Shepperd).
 */
export function ofRows([[a, b, c], [d, e, f], [g, h, i]]: readonly Tuple[]): QuaternionLike {
  const multiples = [
    [1 + a + e + i, h - f, c - g, d - b],
    [h - f, 1 + a - e - i, b + d, c + g],
    [c - g, b + d, 1 - a + e - i, f + h],
    [d - b, c + g, f + h, 1 - a - e + i],
  ];
  const diagonal = multiples.map((row, k) => row[k]);
  const [w, x, y, z] = multiples[diagonal.indexOf(Math.max(...diagonal))];
  return { x, y, z, w };
}
