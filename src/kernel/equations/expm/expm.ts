import { clone, normalize, scaleByPowerOfTwo } from '../../blas/entries.js';
import { product } from '../../blas/product/product.js';
import { inverseOrder, selectRows } from '../../blas/rearrange.js';
import { type Block, zeros } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { type Span, triangularOrder } from '../../scaling/irreducible.js';
import { balanceNorms } from '../../scaling/norms.js';
import { isStrong, negated, rescale } from '../../scaling/scaling.js';
import { chooseApproximant } from './degree.js';
import { padeDeparture, type Powers } from './pade.js';
import { setExponential, squareRepeatedly } from './squaring.js';

/** In units that span more doublings than this, an entry that matters could underflow. */
const WIDEST_BALANCE = 900;

/** Forms each power on first use, and keeps it in `formed`. */
function powersFrom(formed: Block[]): Powers {
  const power: Powers = (k) =>
    (formed[k] ??= k === 2 ? product(formed[1], formed[1]) : product(power(2), power(k - 2)));
  return power;
}

function isDiagonal(a: Block): boolean {
  for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) if (i !== j && a.abs(i, j) > 0) return false;
  return true;
}

/**
 * D⁻¹·A·D with each diagonal block balanced, and the exponents of D. Balancing stops at the size of the diagonal, so
 * ones stand in for it: a fast state would let its couplings stay so skewed that they are chosen as pivots.
 */
function balanceBlocks(a: Block, blocks: readonly Span[]): { t: Block; exponents: number[] } {
  const t = clone(a);
  for (let k = 0; k < a.rows; k++) t.set(k, k, 1);
  const exponents = listOf(a.rows, () => 0);
  for (const span of blocks) if (span.to - span.from > 1) balanceNorms(t, span, exponents);
  if (Math.max(...exponents) - Math.min(...exponents) > WIDEST_BALANCE) return { t: a, exponents: exponents.fill(0) };
  for (let k = 0; k < a.rows; k++) t.set(k, k, a.re(k, k), a.im(k, k));
  return { t, exponents };
}

/**
 * exp(A) = r(2⁻ˢ·A)^(2ˢ) for a Padé approximant r, in a new block. Only pivoting depends on the order and the units of
 * the states. So A is made block triangular, which keeps each pivot inside its block, and each block is balanced.
 */
export function matrixExponential(a: Block): Block {
  const n = a.rows;
  if (isDiagonal(a)) {
    const result = zeros(n, n, a.width);
    for (let k = 0; k < n; k++) setExponential(result, a, k, 0);
    return result;
  }
  const { order, spans: blocks } = triangularOrder(n, (i, j) => a.abs(i, j) !== 0);
  const { t, exponents } = balanceBlocks(blocks.length > 1 ? selectRows(a, order, order) : a, blocks);
  // An entry that is tiny here may be the largest in other units, so each chain of couplings must be followed to its end.
  const links = (isStrong(exponents) ? n : blocks.length) - 1;
  const { departure, squarings } = approximateRoot(clone(t), links);
  const result = squareRepeatedly(departure, squarings, t, blocks);
  rescale(result, exponents, negated(exponents));
  if (blocks.length === 1) return result;
  const places = inverseOrder(order);
  return selectRows(result, places, places);
}

/** r(2⁻ˢ·A) − I and s. A is overwritten. */
function approximateRoot(a: Block, links: number): { departure: Block; squarings: number } {
  const formed: Block[] = [];
  formed[1] = a;
  const power = powersFrom(formed);
  const { degree, squarings } = chooseApproximant(power, links);
  if (squarings === Infinity) {
    const exponent = normalize(a);
    const root = approximateRoot(a, links);
    return { departure: root.departure, squarings: exponent + root.squarings };
  }
  formed.forEach((block, k) => scaleByPowerOfTwo(block, -k * squarings));
  return { departure: padeDeparture(power, degree), squarings };
}
