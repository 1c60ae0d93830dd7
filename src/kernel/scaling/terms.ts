// The largest term of det(A − λ·B), which is the heaviest matching of max(|A|, |λ·B|). It changes near the modulus of each
// eigenvalue (Akian, Bapat and Gaubert), and the same term is the largest in any units. So it gives a λ to scale for before
// any eigenvalue is known. A size here is a logarithm: log₂ of a modulus, times `STEPS`.
import type { Block } from '../machine/block.js';
import { largestOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { roughLog } from '../scalar/rough-log.js';
import { blankSizes, heaviestMatching, type Matching, type Sizes } from './matching.js';

/** The steps of a size in one doubling. Errors in sizes add up along a chain of entries, so exponents are too coarse. */
export const STEPS = 64;
/** A size for λ that is far beyond that of any number, and so stands for 0 or ∞. */
const EXTREME_LAMBDA = 1e8;

/** The sizes of the entries of M / 2ᵉ. */
export function entrySizes(m: Block, e: number): Sizes {
  const sizes = blankSizes(m.rows);
  sizes.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) row[j] = Math.round(STEPS * roughLog(sizeAt(m.index(i, j), m.width), e));
  });
  return sizes;
}

/** The largest term of det(A − λ·B) where λ has the size `lambda`. The term's size is `constant` + `degree`·`lambda`. */
export interface Term {
  readonly lambda: number;
  readonly sizes: Sizes;
  readonly matching: Matching;
  readonly degree: number;
  readonly constant: number;
}

export function largestTerm(a: Sizes, b: Sizes, lambda: number): Term {
  const sizes = blankSizes(a.length);
  sizes.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) row[j] = Math.max(a[i][j], b[i][j] + lambda);
  });
  const matching = heaviestMatching(sizes);
  let [degree, constant] = [0, 0];
  matching.columnOf.forEach((j, i) => {
    if (j < 0) return;
    const isFromB = sizes[i][j] > a[i][j];
    degree += +isFromB;
    constant += (isFromB ? b : a)[i][j];
  });
  return { lambda, sizes, matching, degree, constant };
}

/**
 * The degree of the largest term rises by one near each eigenvalue. So the median of those that are finite and not zero
 * is where it has risen halfway, and the search narrows to that by trying where the terms at its two ends are equal.
 */
export function middleTerm(a: Sizes, b: Sizes): Term {
  let [low, high] = [largestTerm(a, b, -EXTREME_LAMBDA), largestTerm(a, b, EXTREME_LAMBDA)];
  const [middle, count] = [(low.degree + high.degree) / 2, high.degree - low.degree];
  if (count <= 0) return largestTerm(a, b, 0);
  for (;;) {
    const term = largestTerm(a, b, Math.round((low.constant - high.constant) / (high.degree - low.degree)));
    const { degree } = term;
    if (degree <= low.degree || degree >= high.degree || Math.abs(degree - middle) <= count / 8) return term;
    if (degree < middle) low = term;
    else high = term;
  }
}

/** The term λⁿ of det(A − λ·I), at the least λ for which it is the largest. That is the largest mean of a cycle in A. */
export function leadingTerm(a: Sizes): Term {
  const n = a.length;
  const identity = blankSizes(n);
  identity.forEach((row, k) => (row[k] = 0));
  // A diagonal entry is a cycle of its own, so λ is above all of those.
  let term = largestTerm(a, identity, Math.max(-EXTREME_LAMBDA, 1 + largestOf(n, (k) => a[k][k])));
  // With no cycle at all, any λ will do.
  if (term.degree === n && term.lambda === -EXTREME_LAMBDA) return largestTerm(a, identity, 0);
  // Newton's method: the degree rises with every step.
  while (term.degree < n) term = largestTerm(a, identity, Math.floor(term.constant / (n - term.degree)) + 1);
  return term;
}
