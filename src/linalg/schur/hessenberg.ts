import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { Hessenberg } from '../../../types/linalg/nonsymmetric.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clearBelow, normalize, scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import { hessenbergQ, reduceToHessenberg } from '../../kernel/spectral/hessenberg/reduce.js';
import { load, loadFinite, store, typed } from '../../matrix/index.js';
import { squareInput } from '../input.js';
import { lazy } from '../lazy.js';

/**
 * The Hessenberg form, A = Q·H·Qᴴ, by Householder reflections.
 *
 * @shapes N×N gives `q` N×N and `h` N×N
 * @throws `RangeError` for NaN or Infinity.
 * @example
 * ```ts
 * import { hessenberg, matrix } from 'conformable';
 *
 * const { q, h } = hessenberg(matrix([[1, 2, 3], [3, 4, 5], [4, 6, 7]]));
 * h.get(2, 0); // => 0
 * q.mul(h).mul(q.adjoint()); // => [[1, 2, 3], [3, 4, 5], [4, 6, 7]]
 * ```
 */
export function hessenberg<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'hessenberg', R, C, MatrixView<T, R, C> & Floating<'hessenberg', T>>,
): Hessenberg<T, Agreed<R, C>> {
  const input = squareInput('hessenberg', a);
  const { dtype } = input;
  const { exponent, taus, packed } = withScratch(() => {
    const block = loadFinite('hessenberg', input);
    return { exponent: normalize(block), taus: reduceToHessenberg(block), packed: store(block) };
  });
  return typed(
    lazy({
      q: () => withScratch(() => store(hessenbergQ(load(packed), taus), dtype)),
      h: () =>
        withScratch(() => {
          const h = load(packed);
          clearBelow(h, 1);
          scaleByPowerOfTwo(h, exponent);
          return store(h, dtype);
        }),
    }),
  );
}
