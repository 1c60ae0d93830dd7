// The run-time twins of types/rules/constraints.ts, with the same sentences.
import type { DType } from '../../types/dtype.js';
import { ShapeError } from '../errors.js';
import { requireWithinLimit } from '../storage/allocation.js';
import { attached, type Dense } from '../storage/dense.js';
import { type Side, transposed } from '../storage/windows.js';
import { promote, requireStorable } from './mixing.js';
import { operand, shapeText } from './values.js';

type Sizes = Pick<Dense, 'nrows' | 'ncols'>;

export function requireSquare(op: string, m: Sizes): void {
  if (m.nrows !== m.ncols) throw new ShapeError(`${op}: ${shapeText(m)} is not square`);
}

export function requireOneColumn(op: string, m: Dense): void {
  if (m.ncols !== 1) throw new ShapeError(`${op}: ${shapeText(m)} is not a column vector`);
}

export function requireOneRow(op: string, m: Dense): void {
  if (m.nrows !== 1) throw new ShapeError(`${op}: ${shapeText(m)} is not a row vector`);
}

export function requireSide(op: string, side: Side, size: number, m: Dense): void {
  if (m[side] === size) return;
  throw new ShapeError(`${op}: the numbers of ${nounOf(side)}, ${size} and ${m[side]}, differ`);
}

export function nounOf(side: Side): string {
  return side === 'nrows' ? 'rows' : 'columns';
}

/** Checks that rows of entries or of blocks have one length. */
export function requireRectangular(op: string, rows: readonly ArrayLike<unknown>[]): void {
  for (let i = 1; i < rows.length; i++) {
    if (rows[i].length === rows[0].length) continue;
    throw new ShapeError(
      `${op}: rows differ in length: row 0 has ${rows[0].length} and row ${i} has ${rows[i].length}`,
    );
  }
}

export function requireVector(op: string, m: Dense): void {
  if (m.nrows !== 1 && m.ncols !== 1) throw new ShapeError(`${op}: ${shapeText(m)} is not a vector`);
}

export function requireColumnOf(op: string, n: number, m: Dense): void {
  if (m.nrows !== n || m.ncols !== 1) throw new ShapeError(`${op}: needs ${n}×1, not ${shapeText(m)}`);
}

export function requireShape(op: string, m: Sizes, nrows: number, ncols: number): void {
  if (m.nrows !== nrows || m.ncols !== ncols) {
    throw new ShapeError(`${op}: ${shapeText(m)} and ${nrows}×${ncols} differ`);
  }
}

/** Checks a second operand of the same shape, and gives the type of the result. */
export function checkAlike(op: string, a: Dense, b: Dense): DType {
  const dtype = promote(op, attached(a).dtype, operand(op, b).dtype);
  requireShape(op, a, b.nrows, b.ncols);
  return dtype;
}

/** Checks an operand whose entries go into `target`. */
export function checkSource(op: string, target: Dense, source: Dense): Dense {
  requireStorable(op, target.dtype, operand(op, source).dtype);
  requireShape(op, target, source.nrows, source.ncols);
  return source;
}

/** Checks the right-hand sides of a system, and gives the type of the solution. */
export function checkRightSide(op: string, a: Pick<Dense, 'dtype' | 'nrows' | 'ncols'>, b: Dense): DType {
  const dtype = promote(op, a.dtype, operand(op, b).dtype);
  if (a.nrows !== b.nrows) throw new ShapeError(`${op}: cannot solve ${shapeText(a)} for ${shapeText(b)}`);
  return dtype;
}

export function requireMutable(op: string, m: Dense): void {
  if (attached(m).storage === 'view') throw new TypeError(`${op}: cannot write through a read-only view`);
}

/** Checks the `out` of an `xTo` method against the result that it is to hold. */
export function requireOutput(op: string, out: Dense, dtype: DType, nrows: number, ncols: number): void {
  requireStorable(op, operand(op, out).dtype, dtype);
  if (out.nrows !== nrows || out.ncols !== ncols) {
    throw new ShapeError(`${op}: cannot write ${nrows}×${ncols} to ${shapeText(out)}`);
  }
  requireMutable(op, out);
}

/** Checks the right factor of A·B, and gives the type of the product. */
export function checkFactor(op: string, a: Dense, b: Dense): DType {
  const dtype = promote(op, attached(a).dtype, operand(op, b).dtype);
  if (a.ncols !== b.nrows) throw cannotMultiply(op, a, b);
  requireWithinLimit(op, a.nrows, b.ncols);
  return dtype;
}

export function cannotMultiply(op: string, a: Sizes, b: Sizes): ShapeError {
  return new ShapeError(`${op}: cannot multiply ${shapeText(a)} by ${shapeText(b)}`);
}

/** The transpose of `m`, as a window, once `out` is known to take it. */
export function checkTransposedSource(op: string, m: Dense, out: Dense): Dense {
  requireOutput(op, out, m.dtype, m.ncols, m.nrows);
  return transposed(m);
}
