// The diagonal Padé approximant to the exponential, r(A) = p(−A)⁻¹·p(A).
import { scale } from '../../blas/entries.js';
import { addProduct, product } from '../../blas/product/product.js';
import { addMultiple, addToDiagonal } from '../../blas/sums.js';
import { factorLu } from '../../direct/lu/factor.js';
import { solveLu } from '../../direct/lu/solve.js';
import { type Block, zeros } from '../../machine/block.js';
import { exponentOf, timesPowerOfTwo } from '../../machine/float.js';

/** Gives Aᵏ for k = 1 or an even k. */
export type Powers = (k: number) => Block;

/** The coefficients of p, constant first, as the whole numbers (2m − k)! / (k!·(m − k)!). All are exact. */
export function padeCoefficients(degree: number): number[] {
  const coefficients = [1];
  for (let k = degree; k > 0; k--)
    coefficients.unshift((coefficients[0] * k * (2 * degree - k + 1)) / (degree - k + 1));
  return coefficients;
}

/** Σ cₖ·A²ᵏ. Terms past A⁶ share one product with it. */
function evenPolynomial(power: Powers, c: readonly number[]): Block {
  const { rows, width } = power(1);
  const sum = zeros(rows, rows, width);
  const split = c.length > 5 ? 4 : c.length;
  if (split < c.length) addProduct(sum, 1, power(6), evenPolynomial(power, [0, ...c.slice(split)]));
  for (let k = split - 1; k > 0; k--) addMultiple(sum, c[k], power(2 * k));
  return addToDiagonal(sum, c[0]);
}

/**
 * r(A) − I = 2·(V − U)⁻¹·U, where V and U are the even and the odd part of p(A). The identity is never added, so a
 * small result keeps its relative accuracy.
 */
export function padeDeparture(power: Powers, degree: number): Block {
  const whole = padeCoefficients(degree);
  const c = whole.map((value) => timesPowerOfTwo(value, -1 - exponentOf(whole[0])));
  const [denominator, oddFactor] = [0, 1].map((parity) =>
    evenPolynomial(
      power,
      c.filter((_, k) => k % 2 === parity),
    ),
  );
  const result = product(power(1), oddFactor);
  addMultiple(denominator, -1, result);
  solveLu(denominator, factorLu(denominator), result);
  scale(result, 2);
  return result;
}
