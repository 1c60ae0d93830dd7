import { complex } from 'conformable';

export const TINY = Number.MIN_VALUE;
export const HUGE = Number.MAX_VALUE;

const MAGNITUDES = [0, TINY, 0.5, 1, 2.5, 800, HUGE, Infinity];
const PARTS = [...MAGNITUDES, ...MAGNITUDES.map((x) => -x), NaN];

/** Every pairing of zeros, extremes, infinities, NaN and a few ordinary parts. */
export const SPECIALS = PARTS.flatMap((re) => PARTS.map((im) => complex(re, im)));

/** Each part within so many ulp. A part that should be tiny is allowed that many subnormal steps. */
export const within = (ulp) => ({ comp: 'float', eps: ulp * TINY, ulp });

/** Parts of either sign whose exponents are drawn separately from a range. */
export function randomComplex(random, low, high) {
  const part = () => (random() < 0.5 ? -1 : 1) * (1 + random()) * 2 ** Math.floor(low + (high - low) * random());
  return complex(part(), part());
}
