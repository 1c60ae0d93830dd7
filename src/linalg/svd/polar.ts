import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { IterationOptions } from '../../../types/linalg/options.js';
import type { Polar } from '../../../types/linalg/polar.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clone, scale, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { product } from '../../kernel/blas/product/product.js';
import { makeHermitian } from '../../kernel/blas/sums.js';
import type { Block } from '../../kernel/machine/block.js';
import { typed } from '../../matrix/index.js';
import { floatInput } from '../input.js';
import { factor, lazy, limited } from '../lazy.js';
import { decompose } from './svd.js';

/**
 * Factorizes a matrix of any shape and rank as A = U·P: a stretch P, and then a U that keeps lengths. With the SVD
 * A = W·Σ·Vᴴ, they are U = W·Vᴴ and P = V·Σ·Vᴴ. A square U is a reflection if the determinant of A is negative.
 *
 * @shapes R×C gives `u` R×C and `p` C×C
 * @throws `RangeError` if A holds NaN or Infinity, and `ConvergenceError` if `maxIterations` is reached.
 * @example
 * ```ts
 * import { matrix, polar } from 'conformable';
 *
 * // This matrix stretches by 2 and 3, and then makes a quarter turn.
 * const { u, p } = polar(matrix([[0, -3], [2, 0]]));
 * p; // => [[2, 0], [0, 3]]
 * u; // => [[0, -1], [1, 0]]
 * ```
 */
export function polar<T extends DType, R extends Dim, C extends Dim>(
  a: MatrixView<T, R, C> & Floating<'polar', T>,
  options?: IterationOptions,
): Polar<T, R, C> {
  const m = floatInput('polar', a);
  const { values, exponent, vectors } = decompose('polar', m, options, true);
  const [left, right] = vectors.map((form) => () => form(values.length));
  const stretch = (): Block => {
    const v = right();
    const stretched = clone(v);
    values.forEach((value, k) => scale(stretched.column(k), value));
    const p = makeHermitian(product(stretched, v.adjoint()));
    scaleByPowerOfTwo(p, exponent);
    return p;
  };
  const u = factor(() => product(left(), right().adjoint()), m.dtype);
  return typed(lazy({ u, p: limited('polar', m.ncols, m.ncols, factor(stretch, m.dtype)) }));
}
