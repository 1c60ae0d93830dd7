// Sizes as values that keep their type.
import type { Check, IsAtMost, Size } from '../../types/rules/bounds.js';
import type { DimAdd, DimMul, DimSub } from '../../types/sizes/arithmetic.js';
import type { Dim, SizeText } from '../../types/sizes/dim.js';
import type { Tracked } from '../../types/sizes/tracked.js';
import { checkSize } from '../checks/bounds.js';
import { describe } from '../checks/values.js';

/**
 * Names a size that is known only at run time. The compiler keeps it apart from other sizes, and follows it through
 * sums, differences and literal multiples. The value is the number itself.
 *
 * @example
 * ```ts
 * import { Matrix, trackedDim } from 'conformable';
 *
 * const x = Matrix.zeros(trackedDim('samples', 20), trackedDim('features', 3));
 * const design = x.insertColumn(0, 1);
 * design.removeColumn(0).add(x).shape; // => [20, 3]
 * design.add(x); // error: samples×(features+1) and samples×features differ
 * ```
 */
export function trackedDim<const Name extends string, N extends number = number>(
  name: Name,
  size: Size<'trackedDim', N>,
): Tracked<Name> {
  if (typeof name !== 'string') throw new TypeError(`trackedDim: expected a name, got ${describe(name)}`);
  return checkSize('trackedDim', size) as Tracked<Name>;
}

/**
 * The sum of two sizes, with the type that stacking gives: `a + b` is only a `number`.
 *
 * @example
 * ```ts
 * import { addDims, Matrix } from 'conformable';
 *
 * const n = addDims(2, 3); // => 5
 * Matrix.identity(n); // Matrix<'f64', 5, 5>
 * ```
 */
export function addDims<A extends Dim, B extends Dim>(a: Size<'addDims', A>, b: Size<'addDims', B>): DimAdd<A, B> {
  const op = 'addDims';
  return checkSize(op, checkSize(op, a) + checkSize(op, b)) as DimAdd<A, B>;
}

/**
 * The difference of two sizes, with the type that removing rows gives: `a - b` is only a `number`.
 *
 * @throws `RangeError` if `b` is the greater.
 * @example
 * ```ts
 * import { Matrix, subDims } from 'conformable';
 *
 * const n = subDims(5, 2); // => 3
 * Matrix.identity(n); // Matrix<'f64', 3, 3>
 * ```
 */
export function subDims<A extends Dim, B extends Dim>(
  this: Check<IsAtMost<B, A>, `subDims: cannot take ${SizeText<B>} from ${SizeText<A>}`>,
  a: Size<'subDims', A>,
  b: Size<'subDims', B>,
): DimSub<A, B> {
  const op = 'subDims';
  const difference = checkSize(op, a) - checkSize(op, b);
  if (difference < 0) throw new RangeError(`${op}: cannot take ${b} from ${a}`);
  return difference as DimSub<A, B>;
}

/**
 * The product of two sizes, with the type that `kronecker` gives: `a * b` is only a `number`.
 *
 * @example
 * ```ts
 * import { Matrix, mulDims } from 'conformable';
 *
 * const n = mulDims(2, 3); // => 6
 * Matrix.identity(n); // Matrix<'f64', 6, 6>
 * ```
 */
export function mulDims<A extends Dim, B extends Dim>(a: Size<'mulDims', A>, b: Size<'mulDims', B>): DimMul<A, B> {
  const op = 'mulDims';
  return checkSize(op, checkSize(op, a) * checkSize(op, b)) as DimMul<A, B>;
}
