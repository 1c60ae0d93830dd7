// The run-time twins of types/rules/constraints.ts and types/rules/bounds.ts, with the same sentences.
// Each returns at once when it holds, and builds its message only when it does not.
import type { DType } from '../../types/dtype.js';
import { ShapeError, SingularMatrixError } from '../errors.js';
import { allocate, attached, type Dense, isDense, realOf, widthOf } from '../storage/dense.js';

export const DTYPES: readonly DType[] = ['f64', 'f32', 'c128', 'c64', 'i32'];

export function shapeText(m: { readonly nrows: number; readonly ncols: number }): string {
  return `${m.nrows}×${m.ncols}`;
}

/** A value as a message names it. It never runs the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return isDense(value) ? `a ${shapeText(value)} matrix` : Array.isArray(value) ? 'an array' : 'an object';
}

/** An argument that must be a matrix. */
export function operand(op: string, value: unknown): Dense {
  if (isDense(value)) return attached(value);
  throw new TypeError(`${op}: expected a matrix, got ${describe(value)}`);
}

/** Gives the list's own string, so that later comparisons are by identity. */
export function checkDtype(op: string, dtype: unknown = 'f64'): DType {
  const known = DTYPES[DTYPES.indexOf(dtype as DType)];
  if (known) return known;
  throw new TypeError(`${op}: ${describe(dtype)} is not one of ${DTYPES.join(', ')}`);
}

export function checkSize(op: string, size: number, noun: string = 'size', least: number = 0): number {
  // Adding 0 turns −0 into 0.
  if (Number.isSafeInteger(size) && size >= least) return size + 0;
  throw new RangeError(`${op}: ${noun} ${describe(size)} is not a whole number from ${least} up`);
}

export function isIndex(index: number, size: number): boolean {
  return Number.isInteger(index) && index >= 0 && index < size;
}

export function checkIndex(op: string, index: number, size: number): number {
  if (isIndex(index, size)) return index;
  throw new RangeError(`${op}: index ${describe(index)} is outside a size of ${size}`);
}

/** Checks that `length` consecutive indices from `start` lie below `size`. */
export function requireSpan(op: string, start: number, length: number, size: number): void {
  if (isIndex(start, size - length + 1)) return;
  throw new RangeError(`${op}: a span of ${length} from index ${describe(start)} does not fit in a size of ${size}`);
}

/** A real argument, such as a tolerance, with a lower bound. */
export function checkAtLeast(op: string, name: string, value: number, least: number = 0): number {
  if (typeof value === 'number' && value >= least) return value;
  throw new RangeError(`${op}: ${name} must be at least ${least}, not ${describe(value)}`);
}

export function checkFunction<F>(op: string, f: F): F {
  if (typeof f === 'function') return f;
  throw new TypeError(`${op}: expected a function, got ${describe(f)}`);
}

/** A matrix of zeros, for sizes and a type that come from the caller. */
export function allocateChecked(op: string, nrows: number, ncols: number, dtype: unknown): Dense {
  return allocate(checkDtype(op, dtype), checkSize(op, nrows), checkSize(op, ncols), op);
}

/** The type of a result whose operands have these types. */
export function promote(op: string, a: DType, b: DType): DType {
  if (a === b || b === realOf(a)) return a;
  if (a === realOf(b)) return b;
  throw new TypeError(`${op}: ${a} and ${b} do not mix; use cast()`);
}

export function requireStorable(op: string, target: DType, source: DType): void {
  if (source !== target && source !== realOf(target)) {
    throw new TypeError(`${op}: cannot store ${source} in ${target}; use cast()`);
  }
}

export function requireSquare(op: string, m: Dense): void {
  if (m.nrows !== m.ncols) throw new ShapeError(`${op}: ${shapeText(m)} is not square`);
}

export function requireOneColumn(op: string, m: Dense): void {
  if (m.ncols !== 1) throw new ShapeError(`${op}: ${shapeText(m)} is not a column vector`);
}

export function requireVector(op: string, m: Dense): void {
  if (m.nrows !== 1 && m.ncols !== 1) throw new ShapeError(`${op}: ${shapeText(m)} is not a vector`);
}

export function requireShape(op: string, m: Dense, nrows: number, ncols: number): void {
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

export function requireFloating(op: string, m: Dense): void {
  if (m.dtype === 'i32') throw new TypeError(`${op}: needs floating-point entries, not i32; use cast()`);
}

export function requireNotComplex(op: string, m: Dense): void {
  if (widthOf(m.dtype) === 2) throw new TypeError(`${op}: needs real entries, not ${m.dtype}`);
}

/** Throws unless the index of the first negligible pivot is −1. */
export function requireRegular(op: string, pivot: number): void {
  if (pivot >= 0) throw singularAt(op, pivot);
}

export function singularAt(op: string, pivot: number): SingularMatrixError {
  return new SingularMatrixError(`${op}: the matrix is singular at pivot ${pivot}`, pivot);
}

export function requireColumnOf(op: string, n: number, m: Dense): void {
  if (m.nrows !== n || m.ncols !== 1) throw new ShapeError(`${op}: needs ${n}×1, not ${shapeText(m)}`);
}

/** A number or a flag in the place of the options is a mistake, and ignoring it would give a plausible wrong answer. */
export function checkOptions<Options>(op: string, options: Options): Options {
  if (options === undefined || (typeof options === 'object' && options && !Array.isArray(options))) return options;
  throw new TypeError(`${op}: expected an object of options, got ${describe(options)}`);
}
