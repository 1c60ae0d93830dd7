import { exponentOf, timesPowerOfTwo } from '../machine/float.js';

/**
 * log₂(x / 2ᵉ) to within 0.01, for x ≥ 0, by a parabola between consecutive powers of two. It is monotonic in x and,
 * unlike `Math.log2`, the same on every engine.
 */
export function roughLog(x: number, e: number = 0): number {
  if (x === 0) return -Infinity;
  if (x === Infinity) return x;
  const exponent = exponentOf(x);
  const fraction = timesPowerOfTwo(x, -exponent) - 1;
  return exponent - e + fraction * (1.35 - 0.35 * fraction);
}

/** 2ˣ to within 0.3%, by a parabola between whole exponents. */
export function roughPower(x: number): number {
  const whole = Math.floor(x);
  return timesPowerOfTwo(1 + (x - whole) * (0.66 + 0.34 * (x - whole)), whole);
}
