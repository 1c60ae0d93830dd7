// Chooses the degree m of the Padé approximant and the number s of squarings, after Al-Mohy and Higham (2009). The
// truncation error depends on ‖Aᵏ‖^(1/k), which for a non-normal A can be far below ‖A‖. Choosing s from ‖A‖ would
// square more often than needed and lose digits each time. No k-th root is taken: exponents of two are compared.
import { copy, normalize } from '../../blas/entries.js';
import { estimateOneNorm, oneNorm } from '../../blas/one-norm.js';
import { product } from '../../blas/product/product.js';
import { release } from '../../machine/arena.js';
import { type Block, reserveBlock } from '../../machine/block.js';
import { exponentOf } from '../../machine/float.js';
import { padeCoefficients, type Powers } from './pade.js';

/** Each low degree m with its θₘ, the ‖Aᵏ‖^(1/k) up to which the backward error is below 2⁻⁵³. */
const LOW_DEGREES = [
  [3, 1.495585217958292e-2],
  [5, 2.53939833006323e-1],
  [7, 9.504178996162932e-1],
  [9, 2.097847961257068],
];
const TOP_DEGREE = 13;
const TOP_THETA = 4.25;
/** The longest path in the graph of A that the top degree approximates well with no further squaring. */
const MAX_PATH_LENGTH = 3;
/** Up to this size, forming a power costs less than estimating its norm. */
const EXACT_SIZE = 48;

/** ‖Aᵏ‖₁ for k up to 10. Powers that the approximant may never need are only estimated. */
function normOfPower(power: Powers, k: number): number {
  const { rows, width } = power(1);
  if (k <= 6 || rows <= EXACT_SIZE) return oneNorm(power(k));
  const factors = [power(4), power(k - 4)];
  return estimateOneNorm(rows, width, (x, adjoint) => {
    for (const factor of factors) copy(product(adjoint ? factor.adjoint() : factor, x), x);
  });
}

/** The least s ≥ 0 for which 2⁻ˢ·A brings a quantity of degree k in A, whose exponent is given, below 1. */
function halvingsFor(exponent: number, k: number): number {
  return Math.max(0, Math.ceil((exponent + 1) / k));
}

/**
 * The least s for which |c|·‖|B|²ᵐ⁺¹‖₁ / ‖B‖₁ < 2⁻⁵³, where B = 2⁻ˢ·A and c is the leading coefficient of the error
 * series. If the powers of A are small only through cancellation, rounding would otherwise spoil the approximant.
 */
function halvingsForRounding(a: Block, degree: number): number {
  const n = a.rows;
  const sizes = reserveBlock(n, n, 1);
  for (let j = 0; j < n; j++) for (let i = 0; i < n; i++) sizes.set(i, j, a.abs(i, j));
  let exponent = 2 * degree * normalize(sizes);
  // With no negative entry, the column sums of a power are those of repeated products with a row of ones.
  let sums = reserveBlock(n, 1, 1).transpose();
  for (let j = 0; j < n; j++) sums.set(0, j, 1);
  for (let k = 0; k <= 2 * degree; k++) {
    sums = product(sizes.transpose(), sums.transpose()).transpose();
    exponent += normalize(sums);
  }
  const [constant] = padeCoefficients(degree);
  const term = oneNorm(sums) / (oneNorm(sizes) * constant * constant * (2 * degree + 1));
  release(sizes.at);
  return term > 0 ? halvingsFor(exponent + exponentOf(term) + 53, 2 * degree) : 0;
}

/**
 * The degree and the number of squarings, which is Infinity if the powers of A overflow.
 *
 * `pathLength` bounds the length of the paths in the graph of A that matter. An entry of exp(A) that only a path of
 * length ℓ reaches starts at the term Aˡ/ℓ!, so it is as hard to find to relative accuracy as if ‖A‖ were larger by ℓ.
 */
export function chooseApproximant(power: Powers, pathLength: number): { degree: number; squarings: number } {
  const a = power(1);
  const norms = [1, oneNorm(a)];
  const halvings = (k: number, theta: number): number => {
    if (norms[1] <= theta) return 0;
    let excess = (norms[k] ??= normOfPower(power, k));
    for (let step = 0; step < k; step++) excess /= theta;
    return excess < 1 ? 0 : excess < Infinity ? halvingsFor(exponentOf(excess), k) : Infinity;
  };
  for (const [degree, theta] of pathLength > 1 ? [] : LOW_DEGREES) {
    const k = degree < 7 ? 4 : 6;
    if (halvings(k, theta) > 0 || halvings(k + 2, theta) > 0) continue;
    if (norms[1] <= theta || halvingsForRounding(a, degree) === 0) return { degree, squarings: 0 };
  }
  const [by6, by8, by10] = [6, 8, 10].map((k) => halvings(k, TOP_THETA));
  const byRounding = norms[1] <= TOP_THETA ? 0 : halvingsForRounding(a, TOP_DEGREE);
  const byPaths = pathLength > MAX_PATH_LENGTH ? halvingsFor(exponentOf(pathLength / MAX_PATH_LENGTH), 1) : 0;
  return { degree: TOP_DEGREE, squarings: Math.max(by8, Math.min(by6, by10), byRounding, byPaths) };
}
