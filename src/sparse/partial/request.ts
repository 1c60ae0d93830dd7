// The arguments that the partial solvers share.
import type { DType } from '../../../types/dtype.js';
import type { PartialEigenOptions, PartialOptions } from '../../../types/sparse/partial.js';
import { isComplexLike } from '../../complex/checks.js';
import { ConvergenceError } from '../../errors.js';
import { EPSILON } from '../../kernel/machine/float.js';
import { type Pair, real } from '../../kernel/scalar/pair.js';
import type { Compressed } from '../../kernel/sparse/compressed.js';
import { basisSize, type Search } from '../../kernel/spectral/krylov/krylov-schur.js';
import { iterationCap } from '../../linalg/input.js';
import {
  checkOptions,
  checkSize,
  type Dense,
  describe,
  isDense,
  isSingle,
  promote,
  requireFloating,
  requireShape,
  requireSquare,
  requireWithinLimit,
  seededUniform,
} from '../../matrix/index.js';
import { nonzerosOf } from '../constructors.js';
import { eitherOperand, isSparse, requireFiniteEntries, type Sparse } from '../stored.js';

const DEFAULT_STEPS = 3000;
/** Rounding over many restarts can come near this residual, so no smaller one is promised. */
const LEAST_TOLERANCE = 1e-12;
const SINGLE_TOLERANCE = 1e-7;
/** The iteration aims this far below the tolerance, since it sees the residuals of another operator than the caller's. */
const MARGIN = 64;

export type Either = Sparse | Dense;

export interface Request {
  readonly op: string;
  readonly dtype: DType;
  /** The largest backward error that a pair may have. */
  readonly tolerance: number;
  readonly search: Search;
}

export function eitherInput(op: string, a: unknown): Either {
  const m = eitherOperand(op, a);
  requireFloating(op, m);
  return m;
}

/** Square matrices of one size, and the type that they promote to. */
export function checkCoefficients(op: string, list: readonly unknown[]): { matrices: Either[]; dtype: DType } {
  const matrices = Array.from(list, (m) => eitherInput(op, m));
  const [first] = matrices;
  requireSquare(op, first);
  const dtype = matrices.reduce((type, m) => promote(op, type, m.dtype), first.dtype);
  for (const m of matrices) requireShape(op, first, m.nrows, m.ncols);
  return { matrices, dtype };
}

export function finiteEntriesOf(op: string, m: Either): Compressed {
  return requireFiniteEntries(op, isSparse(m) ? m.entries : nonzerosOf(op, m));
}

export function requireBasisWithinLimit(op: string, size: number, count: number): void {
  requireWithinLimit(`${op}: the basis`, size, Math.min(size, basisSize(count)));
}

/** `total` is the number of pairs that the problem has. */
export function checkRequest(
  op: string,
  dtype: DType,
  given: number,
  total: number,
  options?: PartialOptions,
): Request {
  const count = checkSize(op, given, 'count');
  if (count > total) throw new RangeError(`${op}: count ${count} is more than the ${total} that there are`);
  requireBasisWithinLimit(op, total, count);
  const cap = iterationCap(op, options, DEFAULT_STEPS);
  const asked = options?.tolerance ?? (isSingle(dtype) ? SINGLE_TOLERANCE : 0);
  if (!(Number.isFinite(asked) && asked >= 0)) {
    throw new RangeError(`${op}: tolerance is ${describe(asked)}, not a finite number from 0 up`);
  }
  const tolerance = Math.max(asked, LEAST_TOLERANCE);
  let steps = 0;
  const countStep = (): void => {
    if (++steps > cap) throw new ConvergenceError(`${op}: no convergence in ${cap} iterations`);
  };
  const search = { count, tolerance: Math.max(EPSILON, tolerance / MARGIN), random: seededUniform(1), countStep };
  return { op, dtype, tolerance, search };
}

/** Other libraries take B, the shift or the choice of eigenvalues in ways that would be silently ignored here. */
export function checkEigenOptions<Options>(op: string, options: Options, known: readonly string[]): Options {
  if (isSparse(options) || isDense(options)) throw new TypeError(`${op}: expected options such as { b }, got a matrix`);
  const all = [...known, 'tolerance', 'maxIterations'];
  const stray = Object.keys(checkOptions(op, options) ?? {}).find((key) => !all.includes(key));
  if (stray === undefined) return options;
  throw new TypeError(`${op}: ${describe(stray)} is not one of the options ${all.join(', ')}`);
}

export function checkNear(
  op: string,
  options: PartialEigenOptions | undefined,
  mayBeComplex: boolean,
): Pair | undefined {
  const near = options?.near;
  if (near === undefined) return undefined;
  const point = typeof near === 'number' ? real(near) : mayBeComplex && isComplexLike(near) && near;
  if (!point) throw new TypeError(`${op}: near is ${describe(near)}, not a ${mayBeComplex ? '' : 'real '}number`);
  if (Number.isFinite(point.re) && Number.isFinite(point.im)) return { re: point.re, im: point.im };
  throw new RangeError(`${op}: near is not finite`);
}

export function aboveTolerance({ op, tolerance }: Request, error: number): ConvergenceError {
  const found = error < Infinity ? `the best residual was ${error.toExponential(1)}` : 'the iteration broke down';
  return new ConvergenceError(`${op}: no convergence to a tolerance of ${tolerance}: ${found}`);
}
