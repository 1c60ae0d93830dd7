// Turning and shifting the columns of a matrix, in double precision with one rounding at the end.
import type { QuaternionLike } from '../../../types/geometry/rigid.js';
import { ShapeError } from '../../errors.js';
import {
  allocateLike,
  type Dense,
  fromPackedLike,
  operand,
  packedOf,
  rounded,
  shapeText,
  tagOf,
} from '../../matrix/index.js';
import { requireReal } from '../arguments.js';
import { rowsOf } from './quaternion.js';

/** An argument that must hold real points in n dimensions, one to a column. */
export function checkPoints(op: string, n: number, value: unknown): Dense {
  const points = requireReal(op, operand(op, value));
  if (points.nrows === n) return points;
  throw new ShapeError(`${op}: needs ${n} rows, not ${shapeText(points)}`);
}

/** Whether a value is one real point in n dimensions, which needs no further check and no loop. */
function isOnePoint(n: number, value: unknown): value is Dense {
  const tag = (value as Dense | undefined)?.tag;
  return tag === tagOf('f64', n, 1) || tag === tagOf('f32', n, 1);
}

export function moveInPlane(op: string, value: unknown, cos: number, sin: number, dx: number, dy: number): Dense {
  if (isOnePoint(2, value)) {
    const p = packedOf(value);
    return fromPackedLike(value, [cos * p[0] - sin * p[1] + dx, sin * p[0] + cos * p[1] + dy]);
  }
  const points = checkPoints(op, 2, value);
  const out = allocateLike(points);
  const { data, rowStep, colStep, ncols } = points;
  const moved = out.data;
  for (let k = 0, p = points.offset; k < 2 * ncols; k += 2, p += colStep) {
    moved[k] = cos * data[p] - sin * data[p + rowStep] + dx;
    moved[k + 1] = sin * data[p] + cos * data[p + rowStep] + dy;
  }
  return rounded(out);
}

export function moveInSpace(op: string, value: unknown, q: QuaternionLike, dx: number, dy: number, dz: number): Dense {
  if (isOnePoint(3, value)) return fromPackedLike(value, movePoint(q, packedOf(value), dx, dy, dz));
  return moveColumns(checkPoints(op, 3, value), q, dx, dy, dz);
}

function moveColumns(points: Dense, q: QuaternionLike, dx: number, dy: number, dz: number): Dense {
  const out = allocateLike(points);
  const { data, rowStep, colStep, ncols } = points;
  const moved = out.data;
  const [[a, b, c], [d, e, f], [g, h, i]] = rowsOf(q);
  for (let k = 0, p = points.offset; k < 3 * ncols; k += 3, p += colStep) {
    const x = data[p];
    const y = data[p + rowStep];
    const z = data[p + 2 * rowStep];
    moved[k] = a * x + b * y + c * z + dx;
    moved[k + 1] = d * x + e * y + f * z + dy;
    moved[k + 2] = g * x + h * y + i * z + dz;
  }
  return rounded(out);
}

/** R·p + (dx, dy, dz), with the bits that `moveColumns` gives. */
export function movePoint(q: QuaternionLike, p: readonly number[], dx: number, dy: number, dz: number): number[] {
  const r = rowsOf(q);
  const x = p[0];
  const y = p[1];
  const z = p[2];
  return [
    r[0][0] * x + r[0][1] * y + r[0][2] * z + dx,
    r[1][0] * x + r[1][1] * y + r[1][2] * z + dy,
    r[2][0] * x + r[2][1] * y + r[2][2] * z + dz,
  ];
}
