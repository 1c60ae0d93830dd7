import type { AnyMatrix } from '../../types/aliases.js';
import type { DType } from '../../types/dtype.js';
import type { AnySparseMatrix } from '../../types/sparse/constructors.js';
import type { Comparator, MatcherVerdict } from '../../types/testing.js';
import { type Dense, promote, shapeText } from '../matrix/index.js';
import { eitherOperand, type Sparse } from '../sparse/stored.js';
import { compare, criterionText, failureText } from './comparison.js';
import { checkComparator } from './rules.js';

/** Both runners tell a matcher whether its assertion is on a `promise`. An asymmetric matcher is in no assertion. */
function isAssertion(context: unknown): boolean {
  return typeof context === 'object' && context !== null && 'promise' in context;
}

/**
 * A matcher for vitest and jest. Register it with `expect.extend({ toEqualMatrix })`, and merge {@link MatrixMatchers}
 * into the runner's types. Either matrix may be dense or sparse. Matrices of different shapes do not match. Misuse
 * throws, so that `.not` cannot hide it. The asymmetric form, `expect.toEqualMatrix(a)`, may meet any value. So it does
 * not throw on one that it cannot compare with `a`, but fails to match.
 *
 * @shapes R×C is compared with R×C
 * @example
 * ```ts
 * import { vector } from 'conformable';
 * import { type MatrixMatchers, toEqualMatrix } from 'conformable/testing';
 * import { expect } from 'expect';
 *
 * declare module 'expect' {
 *   interface Matchers<R, T> extends MatrixMatchers<R, T> {}
 * }
 * expect.extend({ toEqualMatrix });
 * expect(vector([1, 2])).not.toEqualMatrix(vector([1, 3]));
 * ```
 */
export function toEqualMatrix(
  this: unknown,
  received: unknown,
  expected: AnyMatrix | AnySparseMatrix,
  options?: Comparator<DType>,
): MatcherVerdict {
  const op = 'toEqualMatrix';
  const y = eitherOperand(op, expected);
  const settings = checkComparator(op, y, options);
  let x: Sparse | Dense;
  try {
    x = eitherOperand(op, received);
    promote(op, x.dtype, y.dtype);
  } catch (error) {
    if (isAssertion(this)) throw error;
    return { pass: false, message: () => (error as TypeError).message };
  }
  if (x.nrows !== y.nrows || x.ncols !== y.ncols) {
    return { pass: false, message: () => `${op}: ${shapeText(x)} and ${shapeText(y)} differ` };
  }
  const comparison = compare(op, x, y, settings);
  return comparison.mismatches.length > 0
    ? { pass: false, message: () => failureText(op, comparison) }
    : { pass: true, message: () => `${op}: the matrices match, and should not.\n\n${criterionText(comparison)}` };
}
