// The pose, and perhaps the scale, that best carries one set of points onto another (Kabsch; Umeyama).
import type { DType } from '../../../types/dtype.js';
import type { PointWeights, RealColumns } from '../../../types/geometry/rigid.js';
import type { SameShape } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim, Dynamic } from '../../../types/sizes/dim.js';
import { ShapeError } from '../../errors.js';
import { hypot } from '../../kernel/machine/float.js';
import { listOf } from '../../kernel/machine/list.js';
import { svd } from '../../linalg/index.js';
import { checkFlag } from '../../linalg/input.js';
import {
  checkAtLeast,
  checkList,
  checkNamedOptions,
  type Dense,
  isDense,
  matrix,
  operand,
  positionOf,
  refuseEntry,
  requireShape,
  shapeText,
  transposed,
  vector,
} from '../../matrix/index.js';
import { checkNumber } from '../arguments.js';
import { cross, dot, lengthOf, plus, transpose, type Tuple } from '../space.js';
import { Isometry3 } from './isometry3.js';
import { checkPoints } from './points.js';
import { ofRows, rowsOf } from './quaternion.js';
import { Rotation3 } from './rotation3.js';

const op = 'alignPoints';

/** The fit that {@link alignPoints} finds: `to` ≈ scale·R·`from` + t. */
export interface Alignment {
  /** The rotation R and the translation t. Apply it to points that have been scaled. */
  readonly isometry: Isometry3;
  /** The scale, which is 1 unless it was asked for. */
  readonly scale: number;
  /** The root of the weighted mean of the squared distances that are left. */
  readonly rmsd: number;
}

/** A function that gives the weight of each point, still unchecked. */
function weightReader(weights: unknown, count: number): (k: number) => unknown {
  if (weights === undefined) return () => 1;
  if (isDense(weights)) {
    const row = weights.nrows === 1 ? weights : transposed(weights);
    if (row.nrows !== 1 || row.ncols !== count) {
      throw new ShapeError(`${op}: needs ${count} weights, not ${shapeText(weights)}`);
    }
    const { data, offset, colStep } = checkPoints(op, 1, row);
    return (k) => data[offset + k * colStep];
  }
  const list = checkList(op, weights);
  if (list.length !== count) throw new ShapeError(`${op}: needs ${count} weights, not ${list.length}`);
  return (k) => list[k];
}

/** The square roots of the weights, scaled so that the weights add up to 1, and the index of the heaviest point. */
interface Shares {
  readonly roots: Float64Array;
  readonly heaviest: number;
}

function sharesOf(weights: unknown, count: number): Shares {
  const given = weightReader(weights, count);
  const roots = new Float64Array(count);
  let heaviest = 0;
  for (let k = 0; k < count; k++) {
    const weight = given(k);
    if (typeof weight === 'number' && !Number.isFinite(weight)) throw new RangeError(`${op}: weight ${k} is ${weight}`);
    roots[k] = Math.sqrt(checkAtLeast(op, 'a weight', checkNumber(op, weight)));
    if (roots[k] > roots[heaviest]) heaviest = k;
  }
  const largest = roots[heaviest];
  if (!largest) throw new RangeError(`${op}: ${count ? 'every weight is zero' : 'there are no points'}`);
  // With a largest root of 1, their squares cannot overflow.
  let total = 0;
  for (let k = 0; k < count; k++) {
    roots[k] /= largest;
    total += roots[k] * roots[k];
  }
  const length = Math.sqrt(total);
  for (let k = 0; k < count; k++) roots[k] /= length;
  return { roots, heaviest };
}

/**
 * Points about their centroid, which is `anchor` + `mean`. The anchor is one of the points: offsets from it lose nothing
 * to a distant origin, and are exactly 0 if all coincide. `size` is the largest weighted offset from the centroid.
 */
interface Cloud {
  readonly points: Dense;
  readonly roots: Float64Array;
  readonly anchor: Tuple;
  readonly mean: Tuple;
  readonly size: number;
}

function cloudOf(points: Dense, { roots, heaviest }: Shares): Cloud {
  const { data, colStep } = points;
  const anchor = listOf(3, (i) => data[positionOf(points, i, heaviest)]);
  const mean: number[] = [];
  let size = 0;
  for (let i = 0; i < 3; i++) {
    const start = positionOf(points, i, 0);
    let sum = 0;
    for (let j = 0; j < roots.length; j++) {
      const value = data[start + j * colStep];
      if (!Number.isFinite(value)) refuseEntry(op, i, j, value);
      sum += (value - anchor[i]) * (roots[j] * roots[j]);
    }
    for (let j = 0; j < roots.length; j++) {
      size = Math.max(size, Math.abs((data[start + j * colStep] - anchor[i] - sum) * roots[j]));
    }
    mean.push(sum);
  }
  return { points, roots, anchor, mean, size: checkNumber(op, size) };
}

/** Writes the weighted offset of point j from the centroid. It is divided by the size to keep products in range. */
function readOffset({ points, roots, anchor, mean, size }: Cloud, j: number, out: Float64Array): void {
  const { data, offset, rowStep, colStep } = points;
  for (let i = 0, at = offset + j * colStep; i < 3; i++, at += rowStep) {
    out[i] = ((data[at] - anchor[i] - mean[i]) * roots[j]) / (size || 1);
  }
}

/** The rows of H = Σ q·pᵀ, and Σ |p|², over the offsets p of x and q of y. */
function momentsOf(x: Cloud, y: Cloud): { h: Tuple[]; spread: number } {
  const [p, q, squares, h] = [3, 3, 3, 9].map((length) => new Float64Array(length));
  for (let j = 0; j < x.roots.length; j++) {
    readOffset(x, j, p);
    readOffset(y, j, q);
    for (let i = 0; i < 3; i++) {
      squares[i] += p[i] * p[i];
      for (let k = 0; k < 3; k++) h[3 * i + k] += q[i] * p[k];
    }
  }
  return { h: listOf(3, (i) => [...h.subarray(3 * i, 3 * i + 3)]), spread: squares[0] + squares[1] + squares[2] };
}

/** The residuals are formed one by one, since the difference of two sums of squares would keep only half its digits. */
function rmsdOf(x: Cloud, y: Cloud, r: readonly Tuple[], scale: number): number {
  const [p, q, lengths] = listOf(3, () => new Float64Array(3));
  const map = Float64Array.from(r.flat(), (value) => scale * x.size * value);
  for (let j = 0; j < x.roots.length; j++) {
    readOffset(x, j, p);
    readOffset(y, j, q);
    for (let i = 0; i < 3; i++) {
      const residual = q[i] * y.size - map[3 * i] * p[0] - map[3 * i + 1] * p[1] - map[3 * i + 2] * p[2];
      lengths[i] = hypot(lengths[i], residual);
    }
  }
  return lengthOf([...lengths]);
}

/** The rotation that maximizes the trace of Rᵀ·H. With both bases made right-handed, U·Vᵀ is never a reflection. */
function bestRotation(h: readonly Tuple[]): Rotation3 {
  const { u, vh } = svd(matrix(h));
  const rightHanded = ([a, b]: readonly Tuple[]): Tuple[] => transpose([a, b, cross(a, b)]);
  const right = rightHanded(vh.toArray());
  return Rotation3.of(ofRows(rightHanded(transpose(u.toArray())).map((row) => right.map((other) => dot(row, other)))));
}

/**
 * Finds the pose that best carries the points `from` onto the matching points `to`. Each column is a point. The fit is
 * `to` ≈ scale·R·`from` + t, by least squares. R is never a reflection. If the points lie on a line, or are fewer than
 * three, the result is one of the best fits.
 *
 * @shapes 3×N and 3×N give an `isometry`, a `scale` and an `rmsd`, and `weights` is N×1 or 1×N
 * @param options - `scale: true` fits the scale too. `weights` has a weight for each point, as a list or a vector.
 * @throws `RangeError` if there are no points, a number is not finite, or the weights are all zero or one is negative.
 * @example
 * ```ts
 * import { alignPoints, matrix } from 'conformable';
 *
 * const model = matrix([[0, 1, 0], [0, 0, 1], [0, 0, 0]]);
 * const seen = matrix([[5, 5, 3], [0, 2, 0], [0, 0, 0]]);
 * const { isometry, scale } = alignPoints(model, seen, { scale: true });
 * scale; // => 2
 * isometry.translation; // => [5, 0, 0]
 * isometry.rotation.angle(); // => 1.570…
 * ```
 */
export function alignPoints<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
  W extends DType = 'f64',
  R3 extends Dim = Dynamic,
  C3 extends Dim = Dynamic,
>(
  from: RealColumns<'alignPoints', 3, T, R, C>,
  to: SameShape<'alignPoints', 3, C, 3, C2, RealColumns<'alignPoints', 3, U, R2, C2>>,
  options: {
    readonly scale?: boolean | undefined;
    readonly weights?: ArrayLike<number> | PointWeights<NoInfer<Agreed<C, C2>>, W, R3, C3> | undefined;
  } = {},
): Alignment {
  const source = checkPoints(op, 3, from);
  const target = operand(op, to);
  requireShape(op, source, target.nrows, target.ncols);
  checkNamedOptions(op, options, '{ scale, weights }');
  const { scale: fitsScale = false, weights } = options;
  checkFlag(op, 'scale', fitsScale);
  const shares = sharesOf(weights, source.ncols);
  const x = cloudOf(source, shares);
  const y = cloudOf(checkPoints(op, 3, target), shares);

  const { h, spread } = momentsOf(x, y);
  const rotation = bestRotation(h);
  const r = rowsOf(rotation);
  // If the points of `from` coincide, every scale fits as well as 1.
  const scale = fitsScale && x.size ? checkNumber(op, (dot(r.flat(), h.flat()) / spread) * (y.size / x.size)) : 1;
  const shift = plus(y.anchor, y.mean).map((value, i) => value - scale * dot(r[i], plus(x.anchor, x.mean)));
  return { isometry: Isometry3.fromParts(vector(shift), rotation), scale, rmsd: rmsdOf(x, y, r, scale) };
}
