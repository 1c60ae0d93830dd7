// Repeated squaring that keeps slow modes accurate. After A is scaled for its largest eigenvalue, a diagonal entry of
// the approximant may be 1 + δ with δ near or below eps. So the matrix is held as Y + Σ, where Σ is diagonal with
// entries 0 or 1, and Y holds δ until |δ| ≥ ½. Its square is (Y² + Σ·Y + Y·Σ) + Σ.
import { clear } from '../../blas/entries.js';
import { addProduct } from '../../blas/product/product.js';
import { heap } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import { timesPowerOfTwo } from '../../machine/float.js';
import { listOf } from '../../machine/list.js';
import { exponential } from '../../scalar/elementary.js';
import type { Span } from '../../scaling/irreducible.js';

/** Writes e^(2⁻ˢ·aₖₖ) to entry (k, k). */
export function setExponential(result: Block, a: Block, k: number, halvings: number): void {
  const { re, im } = exponential(timesPowerOfTwo(a.re(k, k), -halvings), timesPowerOfTwo(a.im(k, k), -halvings));
  result.set(k, k, re, im);
}

/** Writes Σ·Y + Y·Σ to `result`. */
function setCrossTerms(result: Block, y: Block, ones: readonly number[]): void {
  const { rows, width } = y;
  for (let j = 0; j < rows; j++) {
    const from = y.index(0, j);
    const to = result.index(0, j);
    for (let k = 0; k < rows * width; k++) heap[to + k] = (ones[k >> (width - 1)] + ones[j]) * heap[from + k];
  }
}

/**
 * (I + Y)^(2ˢ), where I + Y approximates exp(2⁻ˢ·A) and A is block upper triangular in these blocks. Y is overwritten.
 * The diagonal entry of a 1×1 block is a scalar exponential at every stage, and is computed as such (Al-Mohy and
 * Higham).
 */
export function squareRepeatedly(y: Block, squarings: number, a: Block, blocks: readonly Span[]): Block {
  const n = y.rows;
  const ones = listOf(n, () => 1);
  let spare = reserveBlock(n, n, y.width);
  for (let left = squarings; ; left--) {
    for (let k = 0; k < n; k++) {
      if (ones[k] === 0 || (left > 0 && y.abs(k, k) < 0.5)) continue;
      heap[y.index(k, k)] += 1;
      ones[k] = 0;
    }
    for (const { from, to } of blocks) {
      // An overflow elsewhere must not turn these zeros into NaN.
      clear(y.part(to, from, n - to, to - from));
      if (to - from === 1 && ones[from] === 0) setExponential(y, a, from, left);
    }
    if (left === 0) return y;
    if (ones.includes(1)) setCrossTerms(spare, y, ones);
    else clear(spare);
    addProduct(spare, 1, y, y);
    [y, spare] = [spare, y];
  }
}
