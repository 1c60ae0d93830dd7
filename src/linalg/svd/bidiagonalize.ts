import type { MatrixView } from '../../../types/aliases.js';
import type { DType } from '../../../types/dtype.js';
import type { FullOptions } from '../../../types/linalg/options.js';
import type { Bidiagonalization } from '../../../types/linalg/svd.js';
import type { Floating } from '../../../types/rules/constraints.js';
import type { OptionOr, OptionsArgument } from '../../../types/rules/optional.js';
import type { Dim } from '../../../types/sizes/dim.js';
import { clearBelow, clone, normalizeHigh } from '../../kernel/blas/entries.js';
import { factorQr } from '../../kernel/direct/qr/factor.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Block } from '../../kernel/machine/block.js';
import type { Band } from '../../kernel/spectral/band/band.js';
import { reduceToBidiagonal } from '../../kernel/spectral/svd/reduce.js';
import {
  allocate,
  conjugateInPlace,
  type Dense,
  load,
  loadFinite,
  requireFinite,
  transposed,
  typed,
  windowOnBlock,
} from '../../matrix/index.js';
import { bandMatrix, realVector, type Unitary, unitary } from '../bands.js';
import { floatInput, innerSizes } from '../input.js';
import { factor, keep, lazy, limited } from '../lazy.js';

/** With fewer columns than this, or under twice as many rows, a QR factorization first saves nothing. */
const QR_FIRST_COLUMNS = 16;

/** A or its adjoint, whichever is not wide. */
export function loadTall(op: string, a: Dense): Block {
  if (a.nrows >= a.ncols) return loadFinite(op, a);
  const tall = load(transposed(a));
  // An error names the entry as it lies in A.
  requireFinite(op, tall.transpose());
  if (tall.width === 2) conjugateInPlace(windowOnBlock(tall));
  return tall;
}

/** A = U·B·Vᴴ for a block that is not wide, which is overwritten. `sides` holds V and then U, if they are asked for. */
export function reduceTall(a: Block, withSides: boolean): { band: Band; sides: Unitary[] } {
  const { rows, cols } = a;
  if (cols >= QR_FIRST_COLUMNS && rows >= 2 * cols) {
    const taus = factorQr(a);
    const r = clone(a.part(0, 0, cols));
    clearBelow(r);
    const reduced = reduceTall(r, withSides);
    if (withSides) {
      const q = unitary(keep(a), taus, 0);
      const u = reduced.sides[1];
      reduced.sides[1] = (count, x) => q(count, u(Math.min(count, cols), x));
    }
    return reduced;
  }
  const band = reduceToBidiagonal(a);
  if (!withSides) return { band, sides: [] };
  const reflectors = keep(a);
  const v = unitary(() => reflectors().adjoint(), band.rightTaus, 1);
  return { band, sides: [v, unitary(reflectors, band.leftTaus, 0)] };
}

/**
 * Reduces a matrix to real bidiagonal form, A = U·B·Vᴴ, by Householder reflections.
 * B is upper bidiagonal unless A is wide, and then it is lower bidiagonal.
 *
 * @shapes R×C gives `u` R×K, `b` K×K and `vh` K×C, with K = min(R, C), or R×R, R×C and C×C if `full`
 * @throws `RangeError` if A holds NaN or Infinity.
 * @example
 * ```ts
 * import { bidiagonalize, matrix } from 'conformable';
 *
 * const { u, b, vh } = bidiagonalize(matrix([[1, 2, 3], [4, 5, 6], [7, 8, 10]]));
 * b.get(0, 2); // => 0
 * u.mul(b).mul(vh); // => [[1, 2, 3], [4, 5, 6], [7, 8, 10]]
 * ```
 */
export function bidiagonalize<
  T extends DType,
  R extends Dim,
  C extends Dim,
  Full extends boolean = false,
  Passed = never,
>(
  a: MatrixView<T, R, C> & Floating<'bidiagonalize', T>,
  ...options: OptionsArgument<FullOptions<Full>, 'full', Full, false, Passed>
): Bidiagonalization<T, R, C, OptionOr<'full', Full, false, Passed>>;
export function bidiagonalize(a: unknown, options?: FullOptions): Bidiagonalization<DType, Dim, Dim, boolean> {
  const op = 'bidiagonalize';
  const m = floatInput(op, a);
  const { dtype, nrows, ncols } = m;
  const [uCols, vCols] = innerSizes(op, m, options);
  const { band, exponent, sides } = withScratch(() => {
    const tall = loadTall(op, m);
    return { exponent: normalizeHigh(tall), ...reduceTall(tall, true) };
  });
  const isWide = nrows < ncols;
  const [u, v] = isWide ? sides : sides.reverse();
  return typed(
    lazy({
      u: limited(
        op,
        nrows,
        uCols,
        factor(() => u(uCols), dtype),
      ),
      b: () => bandMatrix(band, exponent, allocate(dtype, uCols, vCols), { above: !isWide, below: isWide }),
      vh: limited(
        op,
        vCols,
        ncols,
        factor(() => v(vCols).adjoint(), dtype),
      ),
      diagonal: () => realVector(band.d, exponent, dtype),
      offDiagonal: () => realVector(band.e, exponent, dtype),
    }),
  );
}
