export type {
  Comparator,
  EntryMismatch,
  ExactComparator,
  FloatComparator,
  MatcherVerdict,
  MatrixComparison,
  MatrixMatchers,
  ToleranceComparator,
} from '../../types/testing.js';
export { assertMatrixEq, assertScalarEq, compareMatrices } from './assertions.js';
export { toEqualMatrix } from './matcher.js';
