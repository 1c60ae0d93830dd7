// Which eigenvalues lie at zero or on the negative axis, where the root and the logarithm have their branch cut.
import { real, sizeOf } from '../../scalar/pair.js';
import type { Part } from '../block-schur.js';
import { canHave, canReach } from '../sylvester/reach.js';

/** A negative eigenvalue within this many times the noise is zero: a matrix of sums of products has some rounding of its own. */
const NEGATIVE_ALLOWANCE = 4;
/** An eigenvalue whose imaginary part is above this fraction of its real part is clear of the axis. */
const SECTOR = 0.25;

/** The places in T of the eigenvalues that are zero to working precision. */
export function zerosOf(part: Part): number[] {
  const { eigenvalues, noise, from } = part;
  const ascending = [...eigenvalues].sort((x, y) => sizeOf(x) - sizeOf(y));
  let largest = -1;
  // The least eigenvalue of a singular part is a zero, however far it has strayed.
  let isZero = canHave(part, real(0));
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
