import type { MatrixView } from '../../types/aliases.js';
import type { ComplexLike } from '../../types/complex.js';
import type { Alike } from '../../types/rules/constraints.js';
import type { Dim } from '../../types/sizes/dim.js';
import type { DType, RealType } from '../../types/dtype.js';
import type { Comparator, EntryMismatch, MatrixComparison } from '../../types/testing.js';
import {
  allocate,
  checkAlike,
  checkEntry,
  complexOf,
  type Dense,
  describe,
  operand,
  writeEntry,
} from '../matrix/index.js';
import { compare, type Comparison, criterionText, failureText, pairText } from './comparison.js';
import { checkComparator } from './rules.js';

/** Test runners know a failed assertion by this name. */
class AssertionError extends Error {
  override readonly name = 'AssertionError';
}

function compareChecked(op: string, x: unknown, y: unknown, options: unknown): Comparison {
  const first = operand(op, x);
  const second = operand(op, y);
  checkAlike(op, first, second);
  return compare(op, first, second, checkComparator(op, first, options));
}

/**
 * Compares two matrices as {@link assertMatrixEq} does, and gives every mismatch as data.
 *
 * @shapes R×C is compared with R×C
 * @throws `ShapeError` if the shapes differ.
 * @example
 * ```ts
 * import { matrix } from 'conformable';
 * import { compareMatrices } from 'conformable/testing';
 *
 * const { equal, mismatches } = compareMatrices(matrix([[1, 2]]), matrix([[1, 5]]));
 * equal; // => false
 * mismatches; // => [{ row: 0, col: 1, x: 2, y: 5, error: 3 }]
 * ```
 */
export function compareMatrices<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(
  x: MatrixView<T, R, C>,
  y: Alike<'compareMatrices', T, R, C, U, R2, C2>,
  options?: Comparator<NoInfer<T>>,
): MatrixComparison<T, U> {
  const { mismatches, rule } = compareChecked('compareMatrices', x, y, options);
  return { equal: mismatches.length === 0, mismatches: mismatches as EntryMismatch<T, U>[], criterion: rule.criterion };
}

/**
 * Checks that two matrices are equal: exactly, unless a comparator is given. A real matrix may be compared with a complex
 * one of the same precision.
 *
 * @shapes R×C is compared with R×C
 * @throws An error named `AssertionError` that lists the worst entries, or `ShapeError` if the shapes differ.
 * @example
 * ```ts
 * import { matrix } from 'conformable';
 * import { assertMatrixEq } from 'conformable/testing';
 *
 * // This returns, where an exact comparison would throw.
 * assertMatrixEq(matrix([[0.1 + 0.2, 1]]), matrix([[0.3, 1]]), { comp: 'ulp', tol: 1 }); // => undefined
 * ```
 */
export function assertMatrixEq<
  T extends DType,
  R extends Dim,
  C extends Dim,
  U extends DType,
  R2 extends Dim,
  C2 extends Dim,
>(x: MatrixView<T, R, C>, y: Alike<'assertMatrixEq', T, R, C, U, R2, C2>, options?: Comparator<NoInfer<T>>): void {
  const comparison = compareChecked('assertMatrixEq', x, y, options);
  if (comparison.mismatches.length > 0) throw new AssertionError(failureText('assertMatrixEq', comparison));
}

function oneByOne(op: string, value: unknown, precision: RealType): Dense {
  const m = allocate(typeof value === 'number' ? precision : complexOf(precision), 1, 1);
  writeEntry(m, 0, checkEntry(op, m.dtype, value));
  return m;
}

/**
 * Checks that two real or complex numbers are equal, with the comparators of {@link assertMatrixEq}.
 * A `precision` of `'f32'` rounds both to single precision and counts ulps there.
 *
 * @throws An error named `AssertionError`.
 * @example
 * ```ts
 * import { assertScalarEq } from 'conformable/testing';
 *
 * // Both return, where an exact comparison of doubles would throw.
 * assertScalarEq(0.1 + 0.2, 0.3, { comp: 'ulp', tol: 1 }); // => undefined
 * assertScalarEq(0.1 + 0.2, 0.3, { comp: 'exact' }, 'f32'); // => undefined
 * ```
 */
export function assertScalarEq(
  x: number | ComplexLike,
  y: number | ComplexLike,
  options?: Comparator,
  precision: RealType = 'f64',
): void {
  const op = 'assertScalarEq';
  if (precision !== 'f64' && precision !== 'f32') {
    throw new TypeError(`${op}: ${describe(precision)} is not one of f64, f32`);
  }
  const comparison = compareChecked(op, oneByOne(op, x, precision), oneByOne(op, y, precision), options);
  if (comparison.mismatches.length > 0) {
    throw new AssertionError(`${op}: ${pairText(comparison, comparison.mismatches[0])}\n${criterionText(comparison)}`);
  }
}
