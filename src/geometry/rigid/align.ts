// The pose, and perhaps the scale, that best carries one set of points onto another (Kabsch; Umeyama).
import type { DType } from '../../../types/dtype.js';
import type { PointWeights, RealColumns } from '../../../types/geometry/rigid.js';
import type { SameShape } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim, Dynamic } from '../../../types/sizes/dim.js';
import { ShapeError } from '../../errors.js';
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
  requireShape,
  shapeText,
  transposed,
  vector,
} from '../../matrix/index.js';
import { checkNumber } from '../arguments.js';
import {
  cross,
  directionOf,
  dot,
  largestOf,
  lengthOf,
  plus,
  rescaled,
  times,
  transpose,
  type Tuple,
} from '../space.js';
import { Isometry3 } from './isometry3.js';
import { checkPoints } from './points.js';
import { ofRows, rowsOf } from './quaternion.js';
import { Rotation3 } from './rotation3.js';

const op = 'alignPoints';

/** The fit to ≈ scale·R·from + t that {@link alignPoints} finds. */
export interface Alignment {
  /** The rotation R and the translation t. Apply it to points that have been scaled. */
  readonly isometry: Isometry3;
  /** The scale, which is 1 unless it was asked for. */
  readonly scale: number;
  /** The root of the weighted mean of the squared distances that are left. */
  readonly rmsd: number;
}

function rowOf(m: Dense, i: number): Tuple {
  return listOf(m.ncols, (j) => checkNumber(op, m.data[positionOf(m, i, j)]));
}

function readWeights(weights: unknown, count: number): Tuple {
  if (isDense(weights)) {
    const row = weights.nrows === 1 ? weights : transposed(weights);
    if (row.nrows === 1 && row.ncols === count) return rowOf(checkPoints(op, 1, row), 0);
    throw new ShapeError(`${op}: needs ${count} weights, not ${shapeText(weights)}`);
  }
  const list = checkList(op, weights);
  if (list.length !== count) throw new ShapeError(`${op}: needs ${count} weights, not ${list.length}`);
  return listOf(count, (k) => checkNumber(op, list[k]));
}

/** The square roots of the weights, scaled so that the weights add up to 1. */
function rootShares(weights: unknown, count: number): Tuple {
  const list = weights === undefined ? listOf(count, () => 1) : readWeights(weights, count);
  const roots = list.map((weight) => Math.sqrt(checkAtLeast(op, 'a weight', weight)));
  return directionOf(rescaled(op, roots, count ? 'every weight is zero' : 'there are no points'));
}

/** The centroid, and the rows of weighted offsets from it, which have been divided by `size` to keep their products in range. */
function centred(points: Dense, roots: Tuple): { centre: Tuple; rows: Tuple[]; size: number } {
  // Offsets from one of the points lose nothing to a distant origin, and are exactly 0 if all coincide.
  const anchor = roots.indexOf(largestOf(roots));
  const shares = roots.map((root) => root * root);
  const centre: number[] = [];
  const rows = listOf(3, (i) => {
    const row = rowOf(points, i);
    const offsets = row.map((value) => value - row[anchor]);
    const mean = dot(offsets, shares);
    centre.push(row[anchor] + mean);
    return offsets.map((value, j) => (value - mean) * roots[j]);
  });
  const size = checkNumber(op, largestOf(rows.map(largestOf)));
  return { centre, rows: rows.map((row) => row.map((value) => value / (size || 1))), size };
}

/** The rotation that maximizes the trace of Rᵀ·H. With both bases made right-handed, U·Vᵀ is never a reflection. */
function bestRotation(h: readonly Tuple[]): Rotation3 {
  const { u, vh } = svd(matrix(h));
  const rightHanded = ([a, b]: readonly Tuple[]): Tuple[] => transpose([a, b, cross(a, b)]);
  const right = rightHanded(vh.toArray());
  return Rotation3.of(ofRows(rightHanded(transpose(u.toArray())).map((row) => right.map((other) => dot(row, other)))));
}

/**
 * Fits to ≈ scale·R·from + t by least squares, for two 3×N matrices of matching points. R is never a reflection. If the
 * points lie on a line, or are fewer than three, the result is one of the best fits.
 *
 * @param options - `scale: true` fits the scale too. `weights` has a weight for each point, as a list or a vector.
 *
 * @example
 * ```ts
 * import { alignPoints, matrix } from 'conformable';
 *
 * const model = matrix([[0, 1, 0], [0, 0, 1], [0, 0, 0]]);
 * const seen = matrix([[5, 5, 3], [0, 2, 0], [0, 0, 0]]);
 * const { isometry, scale, rmsd } = alignPoints(model, seen, { scale: true }); // a quarter turn, 2, and about 0
 * ```
 *
 * @throws `RangeError` if there are no points, a number is not finite, or the weights are all zero or one is negative.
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
  to: SameShape<'alignPoints', R, C, R2, C2, RealColumns<'alignPoints', 3, U, R2, C2>>,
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
  const roots = rootShares(weights, source.ncols);
  const x = centred(source, roots);
  const y = centred(checkPoints(op, 3, target), roots);

  const h = y.rows.map((row) => x.rows.map((other) => dot(row, other)));
  const rotation = bestRotation(h);
  const r = rowsOf(rotation);
  const spread = x.rows.reduce((sum, row) => sum + dot(row, row), 0);
  // If the points of `from` coincide, every scale fits as well as 1.
  const scale = fitsScale && x.size ? checkNumber(op, (dot(r.flat(), h.flat()) / spread) * (y.size / x.size)) : 1;
  // The residuals are formed one by one, since the difference of two sums of squares would keep only half its digits.
  const residuals = r.map((turn, i) =>
    lengthOf(turn.reduce((rest, value, k) => plus(rest, x.rows[k], -scale * x.size * value), times(y.rows[i], y.size))),
  );
  const shift = y.centre.map((value, i) => value - scale * dot(r[i], x.centre));
  return { isometry: Isometry3.fromParts(vector(shift), rotation), scale, rmsd: lengthOf(residuals) };
}
