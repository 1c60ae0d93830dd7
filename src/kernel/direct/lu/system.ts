// A square matrix with its two sets of LU factors. The textbook's have the largest entry of each column for a pivot, which is
// a poor choice if that row only has a small unit. The matched ones are as good in any units, but cost more to find.
import { clone } from '../../blas/entries.js';
import type { Block } from '../../machine/block.js';
import { pivotScaling } from '../../scaling/pivots.js';
import { equilibrate } from '../../scaling/range.js';
import type { Scaling } from '../../scaling/scaling.js';
import { factorLu } from './factor.js';
import type { Exchanges } from './pivoted.js';
import { negligiblePivot } from './solve.js';

/** Overwrites A with its factors. Candidates for a pivot are compared as they would be after the scaling, if there is one. */
export type Elimination = (a: Block, scaling?: Scaling) => Exchanges;

export const partialPivoting: Elimination = (a, scaling) => ({ swaps: factorLu(a, scaling), colSwaps: [] });

export interface Factors extends Exchanges {
  readonly lu: Block;
  /** The first negligible pivot, or −1. */
  readonly pivot: number;
}

/** A square matrix, and ways to its factors. The caller decides whether these are computed afresh or were kept. */
export interface System {
  /** The finite matrix, after `equilibrate` has scaled it by `range`. The factors are those of this block. */
  readonly a: Block;
  readonly range: Scaling;
  /** The eps of the precision in which A was given. */
  readonly epsilon: number;
  readonly plain: Factors;
  /** The factors with pivots by the heaviest matching, or undefined if the zeros of A alone make it singular. */
  readonly matched: () => Factors | undefined;
}

function plainFactors(a: Block, epsilon: number, eliminate: Elimination): Factors {
  const lu = clone(a);
  const { swaps, colSwaps } = eliminate(lu);
  return { lu, swaps, colSwaps, pivot: negligiblePivot(lu, epsilon) };
}

export function matchedFactors(a: Block, epsilon: number, eliminate: Elimination): Factors | undefined {
  const scaling = pivotScaling(a);
  const lu = clone(a);
  return scaling && { ...eliminate(lu, scaling), lu, pivot: negligiblePivot(lu, epsilon, Infinity) };
}

/** The system of a finite square block, which it scales in place. The matched factors are found on first use. */
export function systemFrom(a: Block, epsilon: number, eliminate: Elimination = partialPivoting): System {
  const range = equilibrate(a);
  let factors: Factors | undefined;
  const matched = (): Factors | undefined => (factors ??= matchedFactors(a, epsilon, eliminate));
  return { a, range, epsilon, plain: plainFactors(a, epsilon, eliminate), matched };
}
