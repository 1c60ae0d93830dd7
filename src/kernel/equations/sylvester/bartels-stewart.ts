// A·X + X·B = C, or in the discrete form A·X·B + X = C, from the Schur forms of A and B (Bartels and Stewart).
// With A = V·S·V⁻¹ and B = W·T·W⁻¹, Y = V⁻¹·X·W solves the same equation in S and T, as in LAPACK's dtrsyl.
import type { Block } from '../../machine/block.js';
import { over, type Pair, real, sizeOf, times } from '../../scalar/pair.js';
import { type BlockSchur, eigenvaluesIn, fromSchurBasis, toSchurBasis } from '../block-schur.js';
import { canHave, gapTo } from './reach.js';
import { solveTriangularSylvester } from './triangular.js';

/** How many of the nearest eigenvalues are tried. Rounding scatters a defective one, so that others may be nearer. */
const SUSPECTS = 6;
/** Both eigenvalues of a match have moved, and the matrices may have come from a few products of their own. */
const ALLOWANCE = 4;

/** X, in a new block. */
export function solveByForms(a: BlockSchur, b: BlockSchur, c: Block, discrete: boolean): Block {
  const y = toSchurBasis(a, c, b);
  solveTriangularSylvester(a.t, b.t, y, discrete);
  return fromSchurBasis(a, y, b);
}

/** The places of an eigenvalue of the first form and one of the second, if rounding can make the first the other's match. */
function findMatch(form: BlockSchur, other: BlockSchur, discrete: boolean): number[] | undefined {
  const matches = eigenvaluesIn(other).map((mu) => (discrete ? over(real(-1), mu) : times(real(-1), mu)));
  // A real form has both of a conjugate pair or neither.
  const isWorthTrying = (match: Pair): boolean => sizeOf(match) < Infinity && (form.t.width === 2 || match.im >= 0);
  const places = [...matches.keys()].filter((k) => isWorthTrying(matches[k]));
  for (const part of form.parts) {
    const { eigenvalues, from } = part;
    const gaps = matches.map((match) => gapTo(match, eigenvalues));
    const suspects = places.sort((j, k) => gaps[j] - gaps[k]).slice(0, Math.min(SUSPECTS, eigenvalues.length));
    const found = suspects.find((k) => canHave({ ...part, noise: ALLOWANCE * part.noise }, matches[k]));
    if (found === undefined) continue;
    return [from + eigenvalues.findIndex((value) => gapTo(matches[found], [value]) === gaps[found]), found];
  }
  return undefined;
}

/**
 * The place of an eigenvalue of A that leaves the equation with no unique solution to working precision, if there is one.
 * What couples the irreducible blocks has no say, since other units would make it any size.
 */
export function findClash(a: BlockSchur, b: BlockSchur, discrete: boolean): number | undefined {
  return findMatch(a, b, discrete)?.[0] ?? findMatch(b, a, discrete)?.[1];
}
