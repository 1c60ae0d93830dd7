// Compensated sums, always taken down each column in turn, so that storage never changes the bits.
import { powerOfTwo } from '../kernel/scalar.js';
import { attached, type Dense, positionOf, widthOf } from '../storage/dense.js';

/** Scaled by this, at most 2²⁸ entries cannot add up to an overflow. */
export const SUM_SCALE: number = powerOfTwo(-32);
/** Scaling by this, or by its reciprocal, brings the squares of the smallest or the largest numbers into range. */
export const SQUARE_SCALE: number = powerOfTwo(600);

/**
 * Σ (scale·x − centre)^power over the real (0) or imaginary (1) parts. Knuth's two-sum recovers the rounding error of
 * each addition exactly, and the errors are added at the end: Sum2 of Ogita, Rump and Oishi.
 */
export function sumOfPowers(m: Dense, part: number, power: 1 | 2, scale: number = 1, centre: number = 0): number {
  const { data, nrows, rowStep } = attached(m);
  let sum = 0;
  let error = 0;
  for (let j = 0; j < m.ncols; j++) {
    for (let i = 0, p = positionOf(m, 0, j) + part; i < nrows; i++, p += rowStep) {
      const x = scale * data[p] - centre;
      const term = power === 2 ? x * x : x;
      const next = sum + term;
      const added = next - sum;
      error += sum - (next - added) + (term - added);
      sum = next;
    }
  }
  // For integers the pair is exact, so each half may wrap by itself.
  if (m.dtype === 'i32') return ((sum | 0) + error) | 0;
  return Number.isFinite(sum) ? sum + error : sum;
}

/** Σ |scale·x|². */
export function sumOfSquares(m: Dense, scale: number = 1): number {
  return sumOfPowers(m, 0, 2, scale) + (widthOf(m.dtype) === 2 ? sumOfPowers(m, 1, 2, scale) : 0);
}

/** The sum of one part over a divisor. It overflows only if the answer does. */
export function sumOver(m: Dense, part: number, divisor: number): number {
  const sum = sumOfPowers(m, part, 1);
  return Number.isFinite(sum) ? sum / divisor : sumOfPowers(m, part, 1, SUM_SCALE) / divisor / SUM_SCALE;
}

/** The Euclidean norm. Only if the squares leave the range does it take a second, scaled pass. */
export function euclideanNorm(m: Dense): number {
  const squares = sumOfSquares(m);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const scale = squares < 1 ? SQUARE_SCALE : 1 / SQUARE_SCALE;
  return Math.sqrt(sumOfSquares(m, scale)) / scale;
}
