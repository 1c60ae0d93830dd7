// Which eigenvalues lie at zero or on the negative axis, where the root and the logarithm have their branch cut.
import { selectRows } from '../../blas/rearrange.js';
import { chosenFactors, invertSystem } from '../../direct/lu/answers.js';
import { pivoted, pivotedDeterminant } from '../../direct/lu/pivoted.js';
import { type Factors, systemFrom } from '../../direct/lu/system.js';
import { judgeFactors } from '../../direct/lu/verdict.js';
import { withScratch } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { hypot } from '../../machine/float.js';
import { over, real, sizeOf } from '../../scalar/pair.js';
import { scaledProduct, unsplit } from '../../scalar/scaled-pair.js';
import type { Part } from '../block-schur.js';
import { canHave, canReach } from '../sylvester/reach.js';

/** A negative eigenvalue within this many times the noise is zero: a matrix of sums of products has some rounding of its own. */
const NEGATIVE_ALLOWANCE = 4;
/** An eigenvalue whose imaginary part is above this fraction of its real part is clear of the axis. */
const SECTOR = 0.25;

/** The relative gap between a determinant and the product of eigenvalues that still vouches for the smallest of them. */
const DETERMINANT_GAP = 1e-3;

/**
 * Whether the small eigenvalues of a part are data, though they are below eps·‖A‖. So they are if its block of A has an
 * inverse, which is judged in any units, and their product with the others is the determinant.
 */
function hasTrueEigenvalues(a: Block, { indices, eigenvalues }: Part, epsilon: number): boolean {
  return withScratch(() => {
    const system = systemFrom(selectRows(a, indices, indices), epsilon);
    const verdict = judgeFactors(system);
    if (typeof invertSystem(system, verdict) === 'number') return false;
    const determinant = pivotedDeterminant(pivoted(chosenFactors(system, verdict) as Factors, system.range));
    const parts = eigenvalues.flatMap(({ re, im }) => [re, im]);
    const whole = scaledProduct(parts, 0, 2, eigenvalues.length, 2);
    const ratio = unsplit({ ...over(whole, determinant), exponent: whole.exponent - determinant.exponent });
    return hypot(ratio.re - 1, ratio.im) < DETERMINANT_GAP;
  });
}

/** The places in T of the eigenvalues of a part of A that are zero, in the precision of `epsilon`. */
export function zerosOf(a: Block, part: Part, epsilon: number): number[] {
  const { eigenvalues, noise, from } = part;
  const ascending = [...eigenvalues].sort((x, y) => sizeOf(x) - sizeOf(y));
  let largest = -1;
  // The least eigenvalue of a singular part is a zero, however far it has strayed.
  let isZero = canHave(part, real(0)) && !hasTrueEigenvalues(a, part, epsilon);
  ascending.forEach((value, rank) => {
    isZero &&= rank === 0 || canReach(part, value, real(0));
    if (isZero || (value.re < 0 && sizeOf(value) <= NEGATIVE_ALLOWANCE * noise)) largest = sizeOf(value);
  });
  return eigenvalues.flatMap((value, k) => (sizeOf(value) <= largest ? [from + k] : []));
}

/** The places in T of the eigenvalues that are negative to working precision, but not above the axis as they stand. */
export function negativesOf(part: Part): number[] {
  return part.eigenvalues.flatMap((value, k) => {
    const { re, im } = value;
    // A part of one row is an entry of A, and has not been rounded.
    const mayBeMoved = part.t.rows > 1 && im < 0 && im > SECTOR * re;
    return re < 0 && (im === 0 || (mayBeMoved && canReach(part, value, real(re)))) ? [part.from + k] : [];
  });
}
