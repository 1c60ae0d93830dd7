import type { Dim } from '../../types/sizes/dim.js';
import type { DType } from '../../types/dtype.js';
import type { CheckedSize, WholeSize } from '../../types/loading.js';
import type { MatrixSchema, SchemaOptions, SchemaResult } from '../../types/schema.js';
import { checkClaim, checkDtype, checkNamedOptions, checkSize, type Dense } from '../matrix/index.js';
import { fromInput } from './inputs.js';
import { issuesOf, OP } from './issues.js';

/**
 * A Standard Schema for a matrix of this type and shape, for request and form validators. A size of `null` admits any.
 *
 * It takes stored JSON, rows, the entries of a vector, any of those as JSON text, or a matrix. An entry may be a number,
 * `{ re, im }`, or the text of either, such as `'1.5'` or `'1-2i'`. Such entries are rounded to single precision if need
 * be; no other loss is allowed.
 *
 * @shapes The sizes R and C give a schema for R×C
 * @example
 * ```ts
 * import { matrixSchema } from 'conformable';
 *
 * const { validate } = matrixSchema('f64', null, 2)['~standard'];
 * validate([[1, 2], [3, '4']]); // => { value: [[1, 2], [3, 4]] }
 * validate([[1, 2], [3, 'x']]).issues?.[0].path; // => [1, 1]
 * ```
 */
export function matrixSchema<T extends DType, R extends Dim | null, C extends Dim | null>(
  dtype: T,
  nrows: R & WholeSize<'matrixSchema', CheckedSize<R>>,
  ncols: C & WholeSize<'matrixSchema', CheckedSize<C>>,
  options?: SchemaOptions,
): MatrixSchema<T, CheckedSize<R>, CheckedSize<C>>;
export function matrixSchema(dtype: DType, nrows: Dim | null, ncols: Dim | null, options: SchemaOptions = {}): unknown {
  const size = (n: Dim | null): Dim | null => (n === null ? n : checkSize(OP, n));
  checkNamedOptions(OP, options, '{ finite, maxEntries }');
  const demands = { ...options, dtype: checkDtype(OP, dtype), shape: [size(nrows), size(ncols)] as const };
  // A bad limit is the programmer's fault, so it throws now and does not become an issue later.
  checkClaim(OP, nrows ?? 0, ncols ?? 0, demands);

  function validate(input: unknown): SchemaResult<Dense> {
    try {
      return { value: fromInput(input, demands) };
    } catch (error) {
      return { issues: issuesOf(error) };
    }
  }

  return { '~standard': { version: 1, vendor: 'conformable', validate } };
}
