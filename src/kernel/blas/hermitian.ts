import type { Block } from '../machine/block.js';
import { largestPart } from './entries.js';

/**
 * Whether A is Hermitian but for rounding in the precision of `epsilon`. An entry is judged by the diagonal entries in its
 * row and column, which share its units, or by the largest of all where cancellation has left it as noise.
 */
export function isNearlyHermitian(a: Block, epsilon: number): boolean {
  const noise = 64 * epsilon * largestPart(a);
  for (let j = 0; j < a.cols; j++) {
    for (let i = j; i < a.rows; i++) {
      const size = Math.max(a.abs(i, j), Math.sqrt(a.abs(i, i)) * Math.sqrt(a.abs(j, j)));
      const gap = Math.abs(a.re(i, j) - a.re(j, i)) + Math.abs(a.im(i, j) + a.im(j, i));
      if (gap > noise + Math.sqrt(epsilon) * size) return false;
    }
  }
  return true;
}
