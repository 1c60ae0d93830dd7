// A product of reflectors, Q = H₀·H₁⋯, stored as `makeReflector` leaves them: vₖ below the diagonal of column k.
// Groups of them are applied at once in the compact WY form, I − V·T·Vᴴ (Schreiber and Van Loan).
import { release } from '../../machine/arena.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import type { Pair } from '../../scalar/pair.js';
import { clearBelow, clone, scale } from '../entries.js';
import { addProduct, product } from '../product/product.js';
import { reflect } from './reflector.js';

/** Reflectors in one group. */
export const GROUP_SIZE = 24;
/** Fewer columns or entries than these do not repay the cost of forming T. */
const FEW_COLUMNS = 12;
const FEW_ENTRIES = 2500;

/** Whether to multiply by Q or by Qᴴ. */
export type Direction = 'plain' | 'adjoint';

/**
 * Fills column k of the upper triangular T, which must be zero, with τ·(−T·Vᴴ·v, 1). `overlaps` holds Vᴴ·v, the inner
 * products of the new reflector with the k before it. This is one step of LAPACK's dlarft.
 */
export function extendCompact(t: Block, overlaps: Block, tau: Pair): void {
  const k = overlaps.rows;
  addProduct(t.part(0, k, k, 1), -1, t.part(0, 0, k, k), overlaps);
  t.set(k, k, 1);
  scale(t.part(0, k, k + 1, 1), tau.re, tau.im);
}

/** C ← (I − V·T·Vᴴ)·C, as in LAPACK's dlarfb. The ones and zeros of V must be stored. */
export function applyCompact(v: Block, t: Block, c: Block): void {
  const weights = product(v.adjoint(), c);
  addProduct(c, -1, v, product(t, weights));
  release(weights.at);
}

function hasFewColumns(c: Block): boolean {
  return c.cols < FEW_COLUMNS || c.rows * c.cols < FEW_ENTRIES;
}

/** The τ of Hᴴ. */
function conjugated(tau: Pair): Pair {
  return tau.im === 0 ? tau : { re: tau.re, im: -tau.im };
}

function applyGroup(stored: Block, taus: readonly Pair[], direction: Direction, c: Block): void {
  const count = taus.length;
  if (hasFewColumns(c)) {
    for (let step = 0; step < count; step++) {
      const k = direction === 'adjoint' ? step : count - 1 - step;
      reflect(stored.column(k, k), direction === 'adjoint' ? taus[k] : conjugated(taus[k]), c.part(k, 0));
    }
    return;
  }
  const v = clone(stored);
  clearBelow(v.part(0, 0, count).transpose());
  for (let k = 0; k < count; k++) v.set(k, k, 1);
  const overlaps = product(v.adjoint(), v);
  const t = zeros(count, count, v.width);
  for (let k = 0; k < count; k++) extendCompact(t, overlaps.part(0, k, k, 1), taus[k]);
  applyCompact(v, direction === 'plain' ? t : t.adjoint(), c);
  release(v.at);
}

/** C ← Q·C or Qᴴ·C (LAPACK's dormqr). To multiply from the right, pass the adjoint of C and the other direction. */
export function applyReflectors(stored: Block, taus: readonly Pair[], direction: Direction, c: Block): void {
  const groups = Math.ceil(taus.length / GROUP_SIZE);
  for (let g = 0; g < groups && c.cols > 0; g++) {
    const k = GROUP_SIZE * (direction === 'adjoint' ? g : groups - 1 - g);
    const group = taus.slice(k, k + GROUP_SIZE);
    applyGroup(stored.part(k, k, c.rows - k, group.length), group, direction, c.part(k, 0));
  }
}

/**
 * The first `cols` columns of Q, in a new block (LAPACK's dorgqr). With an `offset`, the reflectors act on the rows
 * from that one down, as after a Hessenberg, tridiagonal or bidiagonal reduction, and the result is diag(I, Q).
 */
export function formQ(stored: Block, taus: readonly Pair[], cols: number, offset: number = 0): Block {
  const q = identity(stored.rows + offset, cols, stored.width);
  // Working backwards, each reflector or group meets only the columns that it or a later one has changed.
  if (hasFewColumns(q)) {
    for (let k = taus.length - 1; k >= 0; k--)
      reflect(stored.column(k, k), conjugated(taus[k]), q.part(k + offset, k + offset));
    return q;
  }
  for (let k = GROUP_SIZE * Math.floor((taus.length - 1) / GROUP_SIZE); k >= 0; k -= GROUP_SIZE) {
    const group = taus.slice(k, k + GROUP_SIZE);
    applyGroup(stored.part(k, k, stored.rows - k, group.length), group, 'plain', q.part(k + offset, k + offset));
  }
  return q;
}
