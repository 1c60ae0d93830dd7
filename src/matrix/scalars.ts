// Arithmetic on single entries, for code that is generic in the entry type.
import type { DType, Scalar } from '../../types/dtype.js';
import type { Floating } from '../../types/rules/constraints.js';
import type { ScalarArithmetic } from '../../types/scalars.js';
import { checkEntry } from '../checks/entries.js';
import { checkDtype, requireFloating } from '../checks/mixing.js';
import { Complex } from '../complex/index.js';
import { widthOf } from '../storage/dtype.js';
import type { Entry } from '../storage/entry.js';

function realArithmetic(dtype: DType): ScalarArithmetic<'f64'> {
  const from = (x: unknown): number => checkEntry('scalarArithmetic', dtype, x) as number;
  return {
    zero: 0,
    one: 1,
    from,
    add: (x, y) => from(x) + from(y),
    sub: (x, y) => from(x) - from(y),
    mul: (x, y) => from(x) * from(y),
    div: (x, y) => from(x) / from(y),
    neg: (x) => -from(x),
    conj: from,
    abs: (x) => Math.abs(from(x)),
    real: from,
    imag: () => 0,
  };
}

function complexArithmetic(dtype: DType): ScalarArithmetic<'c128'> {
  const checked = (x: unknown): Entry => checkEntry('scalarArithmetic', dtype, x);
  const from = (x: unknown): Scalar<'c128'> => Complex.from(checked(x));
  return {
    zero: Complex.ZERO,
    one: Complex.ONE,
    from,
    add: (x, y) => from(x).add(checked(y)),
    sub: (x, y) => from(x).sub(checked(y)),
    mul: (x, y) => (typeof x === 'number' ? from(y).mul(x) : from(x).mul(checked(y))),
    div: (x, y) => from(x).div(checked(y)),
    neg: (x) => from(x).neg(),
    conj: (x) => from(x).conj(),
    abs: (x) => from(x).abs(),
    real: (x) => from(x).re,
    imag: (x) => from(x).im,
  };
}

/**
 * Arithmetic on single entries of a floating-point type, so that one function serves real and complex matrices.
 *
 * @example
 * ```ts
 * import { type Dim, type FloatType, scalarArithmetic, vector, type VectorView } from 'conformable';
 *
 * function project<T extends FloatType, N extends Dim>(v: VectorView<T, N>, onto: VectorView<T, N>) {
 *   const { div } = scalarArithmetic(v.dtype);
 *   return onto.scale(div(onto.dotc(v), onto.dotc(onto)));
 * }
 * project(vector([3, 1]), vector([1, 1])); // => [2, 2]
 * ```
 */
export function scalarArithmetic<T extends DType>(this: Floating<'scalarArithmetic', T>, dtype: T): ScalarArithmetic<T>;
export function scalarArithmetic(type: DType | undefined): unknown {
  const dtype = checkDtype('scalarArithmetic', type ?? null);
  requireFloating('scalarArithmetic', { dtype });
  return widthOf(dtype) === 2 ? complexArithmetic(dtype) : realArithmetic(dtype);
}
