// Reading rotations and poses out of matrices.
import type { QuaternionLike } from '../../../types/geometry/rigid.js';
import { EPSILON, MIN_NORMAL } from '../../kernel/machine/float.js';
import { listOf } from '../../kernel/machine/list.js';
import { requireSizes } from '../../linalg/input.js';
import { checkNamedOptions, type Dense, describe, epsilonOf, operand } from '../../matrix/index.js';
import { isFraction } from '../../surplus.js';
import { finiteEntry, requireReal } from '../arguments.js';
import { cross, directionOf, dot, largestOf, lengthOf, plus, type Tuple } from '../space.js';
import { ofRows } from './quaternion.js';

/** The distortion that counts as rounding by default. It admits a matrix that has been in single precision, or in six digits. */
const DISTORTION = 1e-5;
/** Three axes in one plane can have cosines as small as this, so a tolerance must stay below it. */
const COPLANAR_COSINE = 0.5;
/** Scaled, Newton's iteration takes under ten steps at any condition. */
const NEWTON_STEPS = 20;

/** The columns of a real n×n matrix of finite entries. */
export function columnsOf(op: string, n: number, value: unknown): Tuple[] {
  const m = requireReal(op, operand(op, value));
  requireSizes(op, m, n, n);
  return listOf(n, (j) => listOf(n, (i) => finiteEntry(op, m, i, j)));
}

/** The determinant of the directions of two or three axes. It is 0 if its terms cancel down to their rounding. */
export function orientationOf(axes: readonly Tuple[]): number {
  const [a, b, c] = axes.map(directionOf);
  const cofactors = c ? cross(b, c) : [b[1], -b[0]];
  const determinant = dot(a, cofactors);
  return Math.abs(determinant) > 4 * EPSILON * dot(a.map(Math.abs), cofactors.map(Math.abs)) ? determinant : 0;
}

export function requireRightHanded(op: string, axes: readonly Tuple[]): readonly Tuple[] {
  const orientation = orientationOf(axes);
  if (orientation > 0) return axes;
  throw new RangeError(`${op}: the matrix is ${orientation ? 'a reflection' : 'singular'}`);
}

/**
 * The rotation nearest to three right-handed columns, by Newton's iteration for the polar factor, X ← X + X⁻ᵀ, with both
 * terms scaled to a Frobenius norm of 1. A cofactor is a product of entries, so a tiny rotation keeps its digits.
 */
export function nearestRotation([a, b, c]: readonly Tuple[]): QuaternionLike {
  const split = (x: Tuple): Tuple[] => [x.slice(0, 3), x.slice(3, 6), x.slice(6)];
  let x = directionOf([...a, ...b, ...c]);
  // The error squares at each step, so the one after a change of 1e-9 would change nothing.
  for (let step = 0, change = 1; step < NEWTON_STEPS && change > 1e-9; step++) {
    [a, b, c] = split(x);
    const minors = [...cross(b, c), ...cross(c, a), ...cross(a, b)];
    // Two axes so much shorter than the third have lost their directions to underflow.
    if (largestOf(minors) < MIN_NORMAL) throw new RangeError('fromMatrix: the matrix is singular');
    const cofactors = directionOf(minors);
    change = largestOf(plus(x, cofactors, -1));
    x = directionOf(plus(x, cofactors));
  }
  const length = lengthOf(x) / Math.sqrt(3);
  // Columns taken as rows give the inverse.
  const inverse = ofRows(split(x.map((value) => value / length)));
  return { x: -inverse.x, y: -inverse.y, z: -inverse.z, w: inverse.w };
}

/** The option `tolerance`, if it is given. The index or key that a callback gets in the place of the options has none. */
function toleranceIn(op: string, options: unknown): number | undefined {
  if (isFraction(options)) checkNamedOptions(op, options, '{ tolerance }');
  const tolerance = (options as { readonly tolerance?: unknown } | null | undefined)?.tolerance;
  if (tolerance === undefined) return undefined;
  if (typeof tolerance === 'number' && tolerance >= 0 && tolerance < COPLANAR_COSINE) return tolerance;
  throw new RangeError(`${op}: tolerance is ${describe(tolerance)}, not a number from 0 to below ${COPLANAR_COSINE}`);
}

/** The axes and the origin of a homogeneous transform in n dimensions, which must have no perspective and no shear. */
export function frameOf(op: string, n: number, value: unknown, options: unknown): { axes: Tuple[]; origin: Tuple } {
  const columns = columnsOf(op, n + 1, value);
  const axes = columns.map((column) => column.slice(0, n));
  const origin = axes.pop()!;
  const given = toleranceIn(op, options);
  const tolerance = given ?? DISTORTION;
  // Rounding keeps a zero as it is, so by default the zeros of the last row are allowed only the noise of arithmetic.
  const noise = given ?? Math.min(DISTORTION, 4096 * epsilonOf((value as Dense).dtype));
  const isTilted = axes.some((axis, j) => Math.abs(columns[j][n]) > noise * Math.min(1, lengthOf(axis)));
  if (isTilted || Math.abs(columns[n][n] - 1) > tolerance) {
    throw new RangeError(`${op}: the matrix has perspective: its last row is not ${'0 '.repeat(n)}1`);
  }
  const directions = axes.map(directionOf);
  if (directions.some((axis, j) => Math.abs(dot(axis, directions[(j + 1) % n])) > tolerance)) {
    throw new RangeError(`${op}: the matrix has shear: its axes are not perpendicular`);
  }
  return { axes, origin };
}

/** `frameOf` for a transform that must only turn and shift. */
export function rigidFrameOf(
  op: string,
  n: number,
  value: unknown,
  options: unknown,
): { axes: Tuple[]; origin: Tuple } {
  const frame = frameOf(op, n, value, options);
  const tolerance = toleranceIn(op, options) ?? DISTORTION;
  const scale = frame.axes.map(lengthOf).find((length) => Math.abs(length - 1) > tolerance);
  if (scale !== undefined) throw new RangeError(`${op}: the matrix has a scale of ${scale}`);
  requireRightHanded(op, frame.axes);
  return frame;
}
