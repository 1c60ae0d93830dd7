// The similarity D⁻¹·A·D that takes the units out of one matrix. Balancing by norms comes first. It stops short on a long
// chain of states, each a little out of step with the next, and there A is scaled as the pencil A − λ·I would be.
import { clone, largestPart, normalizeHigh } from '../blas/entries.js';
import { withScratch } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { evenDuals, lowersNorm } from './duals.js';
import { isEven, isLopsided, isWithin } from './even.js';
import { balanceNorms } from './norms.js';
import { type Exponents, isStrong, scaledCopy, similarity } from './scaling.js';
import { entrySizes, leadingTerm, STEPS } from './terms.js';

/** Entries within this factor of one another are left to the balancing by norms, as they are in LAPACK. */
const NARROW_RATIO = 4096;

/** The exponents of a D for which D⁻¹·A·D does not depend on the units of A, and whether it has a lower norm. */
function matchedSimilarity(a: Block): { exponents: Exponents; lowersNorm: boolean } {
  const term = leadingTerm(entrySizes(a, exponentOf(largestPart(a))));
  const duals = evenDuals(term);
  return { exponents: duals.map((dual) => 0 - Math.round(dual / STEPS)), lowersNorm: lowersNorm(term, duals) };
}

/** The exponents of D for a finite A. */
export function balancingExponents(a: Block): Exponents {
  return withScratch(() => {
    const given = clone(a);
    normalizeHigh(given);
    const balanced = clone(given);
    const byNorms = balanceNorms(balanced);
    if (isWithin(NARROW_RATIO, given) || isEven(balanced) || !isLopsided(given)) return byNorms;
    const matched = matchedSimilarity(a);
    if (!matched.lowersNorm && !isStrong(byNorms)) return byNorms;
    return balanceNorms(scaledCopy(given, similarity(matched.exponents)), undefined, [...matched.exponents]);
  });
}

/** The exponents of a D for which D⁻¹·A·D is the same whatever units A came in. */
export function intrinsicExponents(a: Block): Exponents {
  return withScratch(() => {
    // The diagonal is left out. Otherwise each coupling could grow to its size, and the units drift along a cycle.
    const couplings = clone(a);
    for (let k = 0; k < a.rows; k++) couplings.set(k, k, 0);
    return matchedSimilarity(couplings).exponents;
  });
}
