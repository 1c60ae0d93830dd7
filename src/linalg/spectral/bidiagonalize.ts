import type { MatrixView } from '../../../types/aliases.js';
import type { Floating } from '../../../types/constraints.js';
import type { Dim } from '../../../types/dim.js';
import type { DType } from '../../../types/dtype.js';
import type { Bidiagonalization, FullOptions } from '../../../types/linalg/svd.js';
import { withScratch } from '../../kernel/arena.js';
import { type Band, rescale } from '../../kernel/band/band.js';
import { reduceToBidiagonal } from '../../kernel/bidiagonal/reduce.js';
import { clearBelow, clone } from '../../kernel/blas/entries.js';
import type { Block } from '../../kernel/block.js';
import { factorQr } from '../../kernel/qr/factor.js';
import {
  allocate,
  conjugateInPlace,
  type Dense,
  loadFinite,
  transposed,
  typed,
  windowOnBlock,
} from '../../matrix/index.js';
import { floatInput } from '../input.js';
import { withLazy } from '../lazy.js';
import { bandMatrix, factor, keepReflectors, realVector, type Unitary } from './shared.js';

/** With fewer columns than this, or under twice as many rows, a QR factorization first saves nothing. */
const QR_FIRST_COLUMNS = 16;

/** A = 2ᵉ·U·B·Vᴴ, where B is the band, or its transpose if A is wide. */
export interface Reduction {
  readonly band: Band;
  readonly exponent: number;
  /** U and V, if they were asked for. */
  readonly sides: Unitary[];
}

function reduceTall(a: Block, withSides: boolean): Omit<Reduction, 'exponent'> {
  const { rows, cols } = a;
  if (cols >= QR_FIRST_COLUMNS && rows >= 2 * cols) {
    const taus = factorQr(a);
    const r = clone(a.part(0, 0, cols));
    clearBelow(r);
    const reduced = reduceTall(r, withSides);
    if (withSides) {
      const q = keepReflectors(a, taus, 0);
      const u = reduced.sides[0];
      reduced.sides[0] = (count, x) => q(count, u(Math.min(count, cols), x));
    }
    return reduced;
  }
  const band = reduceToBidiagonal(a);
  if (!withSides) return { band, sides: [] };
  const left = keepReflectors(a, band.leftTaus, 0);
  return { band, sides: [left, keepReflectors(a.part(0, 0, cols).adjoint(), band.rightTaus, 1)] };
}

/** Call it inside `withScratch`. A wide matrix is reduced through its adjoint. */
export function reduceGeneral(op: string, a: Dense, withSides: boolean): Reduction {
  const isWide = a.nrows < a.ncols;
  const tall = loadFinite(op, isWide ? transposed(a) : a);
  if (isWide) conjugateInPlace(windowOnBlock(tall));
  const exponent = rescale(tall);
  const { band, sides } = reduceTall(tall, withSides);
  return { band, exponent, sides: isWide ? sides.reverse() : sides };
}

/**
 * Reduces a matrix to real bidiagonal form, A = U·B·Vᴴ, by Householder reflections.
 * B is upper bidiagonal unless A is wide, and then it is lower bidiagonal.
 *
 * @throws `RangeError` if A holds NaN or Infinity.
 */
export function bidiagonalize<T extends DType, R extends Dim, C extends Dim, Full extends boolean = false>(
  a: MatrixView<T, R, C> & Floating<'bidiagonalize', T>,
  options?: FullOptions<Full>,
): Bidiagonalization<T, R, C, NoInfer<Full>> {
  const op = 'bidiagonalize';
  const m = floatInput(op, a);
  const { dtype, nrows, ncols } = m;
  const [uCols, vCols] = innerSizes(m, options);
  const { band, exponent, sides } = withScratch(() => reduceGeneral(op, m, true));
  const isWide = nrows < ncols;
  return typed(
    withLazy(
      {},
      {
        u: factor(() => sides[0](uCols), dtype),
        b: () => bandMatrix(band, exponent, allocate(dtype, uCols, vCols), { above: !isWide, below: isWide }),
        vh: factor(() => sides[1](vCols).adjoint(), dtype),
        diagonal: () => realVector(band.d, exponent, dtype),
        offDiagonal: () => realVector(band.e, exponent, dtype),
      },
    ),
  );
}

/** The number of columns in U and in V. */
export function innerSizes({ nrows, ncols }: Dense, options: FullOptions<boolean> | undefined): number[] {
  const size = Math.min(nrows, ncols);
  return options?.full ? [nrows, ncols] : [size, size];
}
