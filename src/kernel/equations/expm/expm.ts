import { clone, normalize, scaleByPowerOfTwo } from '../../blas/entries.js';
import { product } from '../../blas/product/product.js';
import { inverseOrder, selectRows } from '../../blas/rearrange.js';
import { type Block, zeros } from '../../machine/block.js';
import { listOf } from '../../machine/list.js';
import { type Span, triangularOrder } from '../../scaling/irreducible.js';
import { balanceNorms } from '../../scaling/norms.js';
import { isStrong, negated, rescale, spreadOf } from '../../scaling/scaling.js';
import { chooseApproximant } from './degree.js';
import { padeDeparture, type Powers } from './pade.js';
import { setExponential, squareRepeatedly } from './squaring.js';

/** If the exponents of D span more than this, A is not balanced, since an entry of D⁻¹·exp(A)·D could underflow. */
const MAX_EXPONENT_SPREAD = 900;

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
 * D⁻¹·A·D with each diagonal block balanced, and the exponents of D. The diagonal is replaced by ones meanwhile.
 * Balancing counts it in the norms, so a huge aₖₖ would leave row and column k unbalanced, and their large entries
 * would become pivots in the Padé solve.
 */
function balanceBlocks(a: Block, blocks: readonly Span[]): { t: Block; exponents: number[] } {
  const t = clone(a);
  for (let k = 0; k < a.rows; k++) t.set(k, k, 1);
  const exponents = listOf(a.rows, () => 0);
  for (const span of blocks) if (span.to - span.from > 1) balanceNorms(t, span, exponents);
  if (spreadOf(exponents) > MAX_EXPONENT_SPREAD) return { t: a, exponents: exponents.fill(0) };
  for (let k = 0; k < a.rows; k++) t.set(k, k, a.re(k, k), a.im(k, k));
  return { t, exponents };
}

/**
 * exp(A) = r(2⁻ˢ·A)^(2ˢ) for a Padé approximant r, in a new block: the scaling and squaring method (Al-Mohy and
 * Higham). Of its arithmetic, only the pivoting in r depends on the order and the units of the variables. So A is
 * permuted to block triangular form, which keeps each pivot inside its block, and each block is balanced.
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
  // An entry that is tiny here may be the largest in other units, so it needs relative accuracy. Paths between blocks
  // are counted, and those within a block too if it was strongly scaled.
  const pathLength = (isStrong(exponents) ? n : blocks.length) - 1;
  const { departure, squarings } = approximateRoot(clone(t), pathLength);
  const result = squareRepeatedly(departure, squarings, t, blocks);
  rescale(result, exponents, negated(exponents));
  if (blocks.length === 1) return result;
  const places = inverseOrder(order);
  return selectRows(result, places, places);
}

/** r(2⁻ˢ·A) − I and s. A is overwritten. */
function approximateRoot(a: Block, pathLength: number): { departure: Block; squarings: number } {
  const formed: Block[] = [];
  formed[1] = a;
  const power = powersFrom(formed);
  const { degree, squarings } = chooseApproximant(power, pathLength);
  if (squarings === Infinity) {
    // The powers overflowed, so A is scaled to a norm near 1, and its exponent is added to the squarings.
    const exponent = normalize(a);
    const root = approximateRoot(a, pathLength);
    return { departure: root.departure, squarings: exponent + root.squarings };
  }
  formed.forEach((block, k) => scaleByPowerOfTwo(block, -k * squarings));
  return { departure: padeDeparture(power, degree), squarings };
}
