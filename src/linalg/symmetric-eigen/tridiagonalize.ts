import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { SymmetricTridiagonalization } from '../../../types/linalg/symmetric-eigen.js';
import type { Floating, Square } from '../../../types/rules/constraints.js';
import type { Agreed } from '../../../types/sizes/agreement.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { mirrorLowerTriangle, normalizeHigh } from '../../kernel/blas/entries.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block, Width } from '../../kernel/machine/block.js';
import { tridiagonalize } from '../../kernel/spectral/symmetric/reduce.js';
import { allocate, type Dense, load, requireFinite, typed } from '../../matrix/index.js';
import { bandMatrix, realVector, unitary } from '../bands.js';
import { squareInput } from '../input.js';
import { factor, keep, lazy } from '../lazy.js';

/** The Hermitian matrix that the lower triangle stands for. What lies above it may be anything, NaN included. */
export function loadHermitian(op: string, a: Dense, width?: Width): Block {
  const block = load(a, width);
  mirrorLowerTriangle(block);
  return requireFinite(op, block);
}

/**
 * Reduces a symmetric or Hermitian matrix to real tridiagonal form, A = Q·T·Qᴴ, by Householder reflections.
 * It reads only the lower triangle, and only the real part of the diagonal.
 *
 * @shapes N×N gives `q` N×N, `t` N×N, `diagonal` N×1 and `offDiagonal` (N−1)×1
 * @throws `RangeError` if that triangle holds NaN or Infinity.
 * @example
 * ```ts
 * import { matrix, symmetricTridiagonalize } from 'conformable';
 *
 * const { q, t } = symmetricTridiagonalize(matrix([[1, 3, 4], [3, 2, 0], [4, 0, 2]]));
 * t.get(2, 0); // => 0
 * q.mul(t).mul(q.adjoint()); // => [[1, 3, 4], [3, 2, 0], [4, 0, 2]]
 * ```
 */
export function symmetricTridiagonalize<T extends DType, R extends Dim, C extends Dim>(
  a: Square<'symmetricTridiagonalize', R, C, MatrixView<T, R, C> & Floating<'symmetricTridiagonalize', T>>,
): SymmetricTridiagonalization<T, Agreed<R, C>> {
  const op = 'symmetricTridiagonalize';
  const m = squareInput(op, a);
  const { dtype, nrows: n } = m;
  const factors = withScratch(() => {
    const block = loadHermitian(op, m);
    const exponent = normalizeHigh(block);
    const band = tridiagonalize(block);
    const q = unitary(keep(block), band.taus, 1);
    return {
      q: factor(() => q(n), dtype),
      t: () => bandMatrix(band, exponent, allocate(dtype, n, n), { above: true, below: true }),
      diagonal: () => realVector(band.d, exponent, dtype),
      offDiagonal: () => realVector(band.e, exponent, dtype),
    };
  });
  return typed(lazy(factors));
}
