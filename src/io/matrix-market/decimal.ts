// From decimal digits to the nearest double, with no string in between. As in Eisel and Lemire's method, the digits are
// multiplied by a power of ten in extra precision, here Dekker's pairs, and a result too near a tie is left undecided.
import { MIN_NORMAL } from '../../complex/parts.js';
import { productError, shifted, times, type Wide, wide } from '../../complex/wide.js';

/** So many digits are always exact in a double. */
export const EXACT_DIGITS = 15;

/** Beyond 10^±340, thirty digits cannot make a normal double. */
const LARGEST_EXPONENT = 340;

/**
 * 2⁻⁸⁰, which bounds the relative error of the product with room to spare. A power of ten is within 340 roundings of
 * 2⁻¹⁰³, digits after the thirtieth count for 2⁻⁹⁶, and the sums below lose 2⁻⁹⁷.
 */
const ERROR_BOUND = 8.271806125530277e-25;

/** 10^k at position k + LARGEST_EXPONENT, once a file has been read. */
const powers: Wide[] = [];

function tabulatePowers(): void {
  const tenth = wide(0.1, -productError(0.1, 10) / 10);
  powers.push(wide(1));
  for (let k = 0; k < LARGEST_EXPONENT; k++) powers.unshift(times(powers[0], tenth));
  for (let k = 0; k < LARGEST_EXPONENT; k++) powers.push(times(powers[powers.length - 1], wide(10)));
}

/**
 * The double nearest to (head·10^tailDigits + tail)·10^exponent, or NaN if that is near a tie or is not a normal number.
 * Both parts have at most EXACT_DIGITS digits, and only a full head has a tail.
 */
export function nearestDouble(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (head === 0 || (tailDigits === 0 && exponent === 0)) return head;
  if (Math.abs(exponent) > LARGEST_EXPONENT) return NaN;
  if (powers.length === 0) tabulatePowers();
  const shift = powers[tailDigits + LARGEST_EXPONENT].hi;
  const hi = head * shift;
  const lo = productError(head, shift) + tail;

  const power = powers[exponent + LARGEST_EXPONENT];
  const product = hi * power.hi;
  const rest = productError(hi, power.hi) + (hi * power.lo + lo * power.hi);
  // Rounding is monotonic, so if both ends of the interval give one double, so does the true value between them.
  const doubt = product * ERROR_BOUND;
  const rounded = product + (rest + doubt);
  if (rounded !== product + (rest - doubt)) return NaN;
  const value = shifted(rounded, power.exponent);
  return value > MIN_NORMAL && value < Infinity ? value : NaN;
}
