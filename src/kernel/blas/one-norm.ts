import { release } from '../machine/arena.js';
import { type Block, reserveBlock, type Width } from '../machine/block.js';
import { hypot } from '../machine/float.js';
import { clear } from './entries.js';

const MAX_ASCENTS = 5;

/** ‖factor·A‖₁, the largest sum of magnitudes in a column. */
export function oneNorm(a: Block, factor: number = 1): number {
  let largest = 0;
  for (let j = 0; j < a.cols; j++) {
    let sum = 0;
    if (a.width === 1) for (let i = 0; i < a.rows; i++) sum += Math.abs(factor * a.re(i, j));
    else for (let i = 0; i < a.rows; i++) sum += hypot(factor * a.re(i, j), factor * a.im(i, j));
    largest = Math.max(largest, sum);
  }
  return largest;
}

/**
 * A lower bound on ‖A‖₁ for an n×n operator, nearly always within a factor of 3, by Hager's method with Higham's
 * refinements (LAPACK's dlacn2 and zlacn2). Each step forms z = Aᴴ·sign(A·x), the gradient of ‖A·x‖₁, and takes as the
 * next x the unit vector at the largest |zᵢ|.
 * `apply` overwrites a column x with A·x or Aᴴ·x, and is given no entry above 1.
 */
export function estimateOneNorm(n: number, width: Width, apply: (x: Block, adjoint: boolean) => void): number {
  const x = reserveBlock(n, 1, width);
  const growth = (): number => {
    const before = oneNorm(x);
    apply(x, false);
    return oneNorm(x) / before;
  };
  for (let i = 0; i < n; i++) x.set(i, 0, 1);
  let estimate = growth();
  for (let ascent = 0; ascent < MAX_ASCENTS; ascent++) {
    for (let i = 0; i < n; i++) {
      const size = x.abs(i, 0);
      if (size > 0) x.set(i, 0, x.re(i, 0) / size, x.im(i, 0) / size);
      else x.set(i, 0, 1);
    }
    apply(x, true);
    let steepest = 0;
    for (let i = 1; i < n; i++) if (x.abs(i, 0) > x.abs(steepest, 0)) steepest = i;
    clear(x);
    x.set(steepest, 0, 1);
    const before = estimate;
    estimate = Math.max(before, growth());
    if (ascent > 0 && !(estimate > before)) break;
  }
  // The ascent can stop at a local maximum, so one more vector is tried: xᵢ = (−1)ⁱ·(n + i) / 2n.
  for (let i = 0; i < n; i++) x.set(i, 0, ((i & 1 ? -1 : 1) * (n + i)) / (2 * n));
  estimate = Math.max(estimate, growth());
  release(x.at);
  return estimate;
}
