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

/** R·p + (dx, dy, dz). With u the vector part of q and t = 2·u × p, R·p is p + w·t + u × t. */
export function movePoint(q: QuaternionLike, p: readonly number[], dx: number, dy: number, dz: number): number[] {
  const { x, y, z, w } = q;
  const { 0: px, 1: py, 2: pz } = p;
  const tx = 2 * (y * pz - z * py);
  const ty = 2 * (z * px - x * pz);
  const tz = 2 * (x * py - y * px);
  return [
    px + w * tx + (y * tz - z * ty) + dx,
    py + w * ty + (z * tx - x * tz) + dy,
    pz + w * tz + (x * ty - y * tx) + dz,
  ];
}

/** `movePoint` for every column, with the same bits. Calling it for each would take three times as long. */
function moveColumns(points: Dense, { x, y, z, w }: QuaternionLike, dx: number, dy: number, dz: number): Dense {
  const out = allocateLike(points);
  const { data, rowStep, colStep, ncols } = points;
  const moved = out.data;
  for (let k = 0, p = points.offset; k < 3 * ncols; k += 3, p += colStep) {
    const px = data[p];
    const py = data[p + rowStep];
    const pz = data[p + 2 * rowStep];
    const tx = 2 * (y * pz - z * py);
    const ty = 2 * (z * px - x * pz);
    const tz = 2 * (x * py - y * px);
    moved[k] = px + w * tx + (y * tz - z * ty) + dx;
    moved[k + 1] = py + w * ty + (z * tx - x * tz) + dy;
    moved[k + 2] = pz + w * tz + (x * ty - y * tx) + dz;
  }
  return rounded(out);
}
