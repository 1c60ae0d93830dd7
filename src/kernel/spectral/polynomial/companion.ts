// The first companion pencil of a matrix polynomial P(λ) = Σ λᵏ·Aₖ, with λ and the coefficients scaled to suit it.
// Sizes here are logarithms to base 2: `norms` of the coefficients, and `level` of λ.
import { clone, copy, norm, normalize, scale, scaleByPowerOfTwo } from '../../blas/entries.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import { largestOf } from '../../machine/list.js';
import { roughLog } from '../../scalar/rough-log.js';

/** The size of a coefficient, on the scale where the identity has size 0. */
export function sizeOfCoefficient(a: Block): number {
  const scaled = clone(a);
  return normalize(scaled) + roughLog(norm(scaled) / Math.sqrt(a.rows || 1));
}

/** The size of the largest term of P. */
function largestTerm(norms: readonly number[], level: number): number {
  return largestOf(norms.length, (k) => norms[k] + k * level);
}

/**
 * The levels at which the last term overtakes the first (Fan, Lin and Van Dooren), at which any other overtakes the first,
 * and at which the last overtakes all. The outer two are the extreme tropical roots (Gaubert and Sharify).
 */
export function crossings(norms: readonly number[]): { middle: number; lowest: number; highest: number } {
  const present = [...norms.keys()].filter((k) => norms[k] > -Infinity);
  if (present.length < 2) return { middle: 0, lowest: 0, highest: 0 };
  const [first, last] = [present[0], present[present.length - 1]];
  const crossing = (k: number, l: number): number => (norms[k] - norms[l]) / (l - k);
  return {
    middle: crossing(first, last),
    lowest: Math.min(...present.slice(1).map((k) => crossing(first, k))),
    highest: Math.max(...present.slice(0, -1).map((k) => crossing(k, last))),
  };
}

/**
 * The size of the factor by which the backward error of an eigenpair at `level` can exceed that in the pencil that was
 * scaled for `scaledFor` (Higham, Li and Tisseur). It is 0 where the two are equal.
 */
export function errorGrowth(norms: readonly number[], scaledFor: number, level: number): number {
  return (
    largestTerm(norms, scaledFor) + (norms.length - 1) * Math.max(0, level - scaledFor) - largestTerm(norms, level)
  );
}

/**
 * The A − μ·B whose eigenvalues are μ = λ / 2^level, for a whole level. Its right vectors are (μᵈ⁻¹·v, …, μ·v, v),
 * and its left ones start with those of P. The largest coefficient in it is as large as the identities beside it.
 */
export function companionPencil(coefficients: readonly Block[], norms: readonly number[], level: number): Block[] {
  const degree = coefficients.length - 1;
  const { rows: n, width } = coefficients[0];
  const [a, b] = [zeros(n * degree, n * degree, width), identity(n * degree, n * degree, width)];
  if (degree === 0) return [a, b];
  const top = largestTerm(norms, level);
  coefficients.forEach((coefficient, k) => {
    const place = k === degree ? b.part(0, 0, n, n) : a.part(0, n * (degree - 1 - k), n, n);
    copy(coefficient, place);
    if (top > -Infinity) scaleByPowerOfTwo(place, k * level - Math.round(top));
  });
  scale(a, -1);
  for (let i = n; i < a.rows; i++) a.set(i, i - n, 1);
  return [a, b];
}
