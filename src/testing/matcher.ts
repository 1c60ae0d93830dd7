import type { AnyMatrix } from '../../types/aliases.js';
import type { DType } from '../../types/dtype.js';
import type { Comparator, MatcherVerdict } from '../../types/testing.js';
import { operand, promote, shapeText } from '../matrix/index.js';
import { compare, criterionText, failureText } from './comparison.js';
import { checkComparator } from './rules.js';

/**
 * A matcher for vitest and jest. Register it with `expect.extend({ toEqualMatrix })`, and merge {@link MatrixMatchers}
 * into the runner's types. Matrices of different shapes do not match. Misuse throws, so that `.not` cannot hide it.
 */
export function toEqualMatrix(received: unknown, expected: AnyMatrix, options?: Comparator<DType>): MatcherVerdict {
  const op = 'toEqualMatrix';
  const x = operand(op, received);
  const y = operand(op, expected);
  promote(op, x.dtype, y.dtype);
  const settings = checkComparator(op, x, options);
  if (x.nrows !== y.nrows || x.ncols !== y.ncols) {
    return { pass: false, message: () => `${op}: ${shapeText(x)} and ${shapeText(y)} differ` };
  }
  const comparison = compare(x, y, settings);
  return comparison.mismatches.length > 0
    ? { pass: false, message: () => failureText(op, comparison) }
    : { pass: true, message: () => `${op}: the matrices match, and should not.\n\n${criterionText(comparison)}` };
}
