// The first companion pencil of a matrix polynomial P(λ) = Σ λᵏ·Aₖ, with λ and the coefficients scaled by powers of
// two. Magnitudes are held as logarithms to base 2: `logNorms[k]` is log₂‖Aₖ‖, and `logModulus` is log₂|λ|.
import { clone, copy, norm, normalize, scale, scaleByPowerOfTwo } from '../../blas/entries.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import { largestOf } from '../../machine/list.js';
import { roughLog } from '../../scalar/rough-log.js';

/** log₂(‖A‖_F / √n), which is 0 for the identity and −Infinity for a zero matrix. */
export function sizeOfCoefficient(a: Block): number {
  const scaled = clone(a);
  return normalize(scaled) + roughLog(norm(scaled) / Math.sqrt(a.rows || 1));
}

/** log₂ of maxₖ |λ|ᵏ·‖Aₖ‖. */
function largestTerm(logNorms: readonly number[], logModulus: number): number {
  return largestOf(logNorms.length, (k) => logNorms[k] + k * logModulus);
}

/**
 * Three values of log₂|λ| at which two terms |λ|ᵏ·‖Aₖ‖ are equal. At `middle` the first nonzero term equals the last,
 * which gives the scaling of Fan, Lin and Van Dooren. Below `lowest` the first term is the largest, and above `highest`
 * the last is. Those two are the extreme tropical roots (Gaubert and Sharify).
 */
export function crossings(logNorms: readonly number[]): { middle: number; lowest: number; highest: number } {
  const present = [...logNorms.keys()].filter((k) => logNorms[k] > -Infinity);
  if (present.length < 2) return { middle: 0, lowest: 0, highest: 0 };
  const [first, last] = [present[0], present[present.length - 1]];
  const crossing = (k: number, l: number): number => (logNorms[k] - logNorms[l]) / (l - k);
  return {
    middle: crossing(first, last),
    lowest: Math.min(...present.slice(1).map((k) => crossing(first, k))),
    highest: Math.max(...present.slice(0, -1).map((k) => crossing(k, last))),
  };
}

/**
 * log₂ of the factor by which the backward error of an eigenpair of P can exceed that of the same pair in the pencil
 * for μ = λ / 2^exponent (Higham, Li and Tisseur). It is 0 where `logModulus` equals the exponent.
 */
export function errorGrowth(logNorms: readonly number[], exponent: number, logModulus: number): number {
  return (
    largestTerm(logNorms, exponent) +
    (logNorms.length - 1) * Math.max(0, logModulus - exponent) -
    largestTerm(logNorms, logModulus)
  );
}

/**
 * The A − μ·B whose eigenvalues are μ = λ / 2^exponent, in new blocks. Its right eigenvectors are (μᵈ⁻¹·v, …, μ·v, v),
 * and its left ones start with those of P. The coefficients are scaled together so that the largest has about the norm
 * of the identity blocks.
 */
export function companionPencil(
  coefficients: readonly Block[],
  logNorms: readonly number[],
  exponent: number,
): Block[] {
  const degree = coefficients.length - 1;
  const { rows: n, width } = coefficients[0];
  const [a, b] = [zeros(n * degree, n * degree, width), identity(n * degree, n * degree, width)];
  if (degree === 0) return [a, b];
  const top = largestTerm(logNorms, exponent);
  coefficients.forEach((coefficient, k) => {
    const place = k === degree ? b.part(0, 0, n, n) : a.part(0, n * (degree - 1 - k), n, n);
    copy(coefficient, place);
    if (top > -Infinity) scaleByPowerOfTwo(place, k * exponent - Math.round(top));
  });
  scale(a, -1);
  for (let i = n; i < a.rows; i++) a.set(i, i - n, 1);
  return [a, b];
}
