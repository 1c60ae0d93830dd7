import { clear, clearBelow, clone, largestPart, normalize, scaleByPowerOfTwo } from '../blas/entries.js';
import { addProduct, product } from '../blas/product.js';
import { type Block, reserveBlock, zeros } from '../block.js';
import { exponential } from '../elementary.js';
import { timesPowerOfTwo } from '../scalar.js';
import { chooseApproximant } from './degree.js';
import { padeApproximant, type Powers } from './pade.js';

function isUpperTriangular(a: Block): boolean {
  for (let j = 0; j + 1 < a.cols; j++) if (largestPart(a.column(j, j + 1)) > 0) return false;
  return true;
}

/** Forms each power on first use, and keeps it in `formed`. */
function powersFrom(formed: Block[]): Powers {
  const power: Powers = (k) =>
    (formed[k] ??= k === 2 ? product(formed[1], formed[1]) : product(power(2), power(k - 2)));
  return power;
}

/** Writes the diagonal of exp(2⁻ˢ·T), for a triangular T. */
function setDiagonal(result: Block, t: Block, halvings: number): void {
  for (let k = 0; k < t.rows; k++) {
    const { re, im } = exponential(timesPowerOfTwo(t.re(k, k), -halvings), timesPowerOfTwo(t.im(k, k), -halvings));
    result.set(k, k, re, im);
  }
}

/**
 * exp(A) = r(2⁻ˢ·A)^(2ˢ) for a Padé approximant r, in a new block. The diagonal of a triangular A is known at every
 * stage and is put in before each squaring, so that a small eigenvalue loses nothing to the scaling that a large one needs.
 */
export function matrixExponential(a: Block): Block {
  const { rows: n, width } = a;
  const isUpper = isUpperTriangular(a);
  if (isUpperTriangular(a.transpose())) {
    // Pivoting would fill in a lower triangle, so it is done as an upper one.
    if (!isUpper) return matrixExponential(clone(a.transpose())).transpose();
    const result = zeros(n, n, width);
    setDiagonal(result, a, 0);
    return result;
  }
  const { approximant, squarings } = approximateRoot(clone(a));
  let result = approximant;
  let spare = reserveBlock(n, n, width);
  for (let left = squarings; ; left--) {
    if (isUpper) {
      clearBelow(result);
      setDiagonal(result, a, left);
    }
    if (left === 0) return result;
    clear(spare);
    addProduct(spare, 1, result, result);
    [result, spare] = [spare, result];
  }
}

/** r(2⁻ˢ·A) and s. A is overwritten. */
function approximateRoot(a: Block): { approximant: Block; squarings: number } {
  const formed: Block[] = [];
  formed[1] = a;
  const power = powersFrom(formed);
  const { degree, squarings } = chooseApproximant(power);
  if (squarings === Infinity) {
    const exponent = normalize(a);
    const root = approximateRoot(a);
    return { approximant: root.approximant, squarings: exponent + root.squarings };
  }
  formed.forEach((block, k) => scaleByPowerOfTwo(block, -k * squarings));
  return { approximant: padeApproximant(power, degree), squarings };
}
