// The Jacobian J(i, j) = ∂fᵢ/∂xⱼ, by central differences. steps.ts chooses the step for each entry of J.
import type { MatrixView, Vector } from '../../types/aliases.js';
import type { DType } from '../../types/dtype.js';
import type { Matrix } from '../../types/matrix.js';
import type { Floating, OneColumn } from '../../types/rules/constraints.js';
import type { Dim } from '../../types/sizes/dim.js';
import { ShapeError } from '../errors.js';
import {
  allocate,
  checkFunction,
  copyOf,
  type Dense,
  epsilonOf,
  imagAt,
  operand,
  positionOf,
  requireFloating,
  requireOneColumn,
  rounded,
  shapeText,
} from '../matrix/index.js';
import { bestSlope, type Differences } from './steps.js';

const OP = 'jacobian';

/** An owned copy of an argument or a value of f, which may write to the one and use the other again. */
function checkedCopy(value: unknown): Dense {
  const v = operand(OP, value);
  requireFloating(OP, v);
  requireOneColumn(OP, v);
  return copyOf(v);
}

function requireFinite(v: Dense, noun: string): Dense {
  const at = v.data.findIndex((part) => !Number.isFinite(part));
  if (at < 0) return v;
  throw new RangeError(`${OP}: entry ${Math.floor(at / v.rowStep)} of ${noun} is ${v.data[at]}`);
}

/** One call of f, with one entry of x moved. */
interface Sample {
  /** The entry as it was stored, so that its rounding is no part of the error. */
  readonly entry: number;
  /** The parts of the result. There are none if f threw, as it may where a step has left its domain. */
  readonly values?: ArrayLike<number>;
  readonly thrown?: unknown;
}

function sampleAt(f: (x: Dense) => unknown, x: Dense, y: Dense, position: number, step: number): Sample {
  const moved = copyOf(x);
  moved.data[position] += step;
  const entry = rounded(moved).data[position];
  let result: unknown;
  try {
    result = f(moved);
  } catch (thrown) {
    return { entry, thrown };
  }
  const value = checkedCopy(result);
  if (value.nrows === y.nrows && value.dtype === y.dtype) return { entry, values: value.data };
  throw new ShapeError(`${OP}: f gave ${shapeText(y)} of ${y.dtype}, and then ${shapeText(value)} of ${value.dtype}`);
}

/** Writes column j of the Jacobian of f at x, where its value is y. The parts of a complex y count as real outputs. */
function writeColumn(f: (x: Dense) => unknown, x: Dense, y: Dense, j: number, out: Dense): void {
  const position = positionOf(x, j, 0);
  const size = Math.max(Math.abs(x.data[position]), Math.abs(imagAt(x, position)));
  const eps = Math.max(epsilonOf(x.dtype), epsilonOf(y.dtype));

  // All the outputs search the same steps, so they share the calls of f.
  const samples = new Map<number, Sample>();
  const sampleOnce = (step: number): Sample => {
    const sample = samples.get(step) ?? sampleAt(f, x, y, position, step);
    samples.set(step, sample);
    return sample;
  };

  for (let i = 0; i < y.data.length; i++) {
    const differences: Differences = (step) => {
      const right = sampleOnce(step);
      const left = sampleOnce(-step);
      const high = right.values?.[i] ?? NaN;
      const low = left.values?.[i] ?? NaN;
      const width = right.entry - left.entry;
      return { slope: (high - low) / width, rounding: (eps * Math.max(Math.abs(high), Math.abs(low))) / width };
    };
    const slope = bestSlope(differences, size, eps);
    if (Number.isNaN(slope)) {
      const cause = [...samples.values()].find(({ values }) => !values)?.thrown;
      throw new RangeError(`${OP}: f is not finite on both sides of entry ${j}`, { cause });
    }
    out.data[positionOf(out, 0, j) + i] = slope;
  }
}

/**
 * The M×N matrix of the derivatives at `x` of a smooth function from N entries to M, by central differences. It has
 * the entry type and the axis of f's values for its rows, and the axis of `x` for its columns.
 *
 * Each step starts in proportion to its entry, and is changed where the difference fails a check. That gives about
 * nine digits, or three in single precision, from four or more calls of `f` for each entry. A step at which `f` throws
 * or is not finite is passed over. A complex entry is stepped along the real line, which suits an analytic `f`.
 *
 * @shapes A function from N×1 to M×1, and N×1, give M×N
 * @throws `RangeError` if `x` or `f(x)` holds NaN or Infinity, or `f` has no finite values on both sides of an entry.
 * @example
 * ```ts
 * import { jacobian, vector } from 'conformable';
 *
 * const slope = jacobian((p) => vector([p.x * p.y, p.x + p.y, p.x * p.x]), vector([3, 4]));
 * slope; // => [[4, 3], [1, 1], [6, 0]]
 * ```
 */
export function jacobian<T extends DType, N extends Dim, C extends Dim, U extends DType, M extends Dim, C2 extends Dim>(
  // The rules for x are on f too. Were x itself refused, the compiler would blame f first, and lose the sentence.
  f: (
    x: Vector<T, N>,
  ) => Floating<
    'jacobian',
    T,
    OneColumn<'jacobian', N, C, OneColumn<'jacobian', M, C2, MatrixView<U, M, C2> & Floating<'jacobian', U>>>
  >,
  x: MatrixView<T, N, C>,
): Matrix<U, M, N>;
export function jacobian(f: (x: never) => unknown, x: unknown): unknown {
  const evaluate = checkFunction(OP, f) as (x: Dense) => unknown;
  const point = requireFinite(checkedCopy(x), 'x');
  const value = requireFinite(checkedCopy(evaluate(copyOf(point))), 'f(x)');
  const out = allocate(value.dtype, value.nrows, point.nrows, OP);
  for (let j = 0; j < point.nrows; j++) writeColumn(evaluate, point, value, j, out);
  return rounded(out);
}
