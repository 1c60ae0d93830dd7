// The angle between two vectors, to full relative accuracy however small it is.
import { modulus } from '../complex/parts.js';
import { productError } from '../complex/wide.js';
import { exponentOf, timesPowerOfTwo } from '../kernel/machine/float.js';

/** The index of the first value of largest magnitude. */
function indexOfLargest(x: readonly number[]): number {
  return x.reduce((best, value, i) => (Math.abs(value) > Math.abs(x[best]) ? i : best), 0);
}

/** Scaled exactly, so that the largest magnitude lies in [1, 2). */
function scaled(x: readonly number[]): number[] {
  const exponent = exponentOf(x[indexOfLargest(x)]);
  return x.map((value) => timesPowerOfTwo(value, -exponent));
}

function inner(x: readonly number[], y: readonly number[]): number {
  return x.reduce((sum, value, i) => sum + value * y[i], 0);
}

/**
 * With aₖ the largest entry of a, the vector r = aₖ·b − bₖ·a has the same part across a as aₖ·b does. All the
 * cancellation happens in forming r, where the products are exact. As rₖ = 0, r is far from parallel to a, and its part
 * along a can be removed in plain arithmetic.
 */
export function angleBetween(first: readonly number[], second: readonly number[]): number {
  const a = scaled(first);
  const b = scaled(second);
  const k = indexOfLargest(a);
  const square = inner(a, a);
  if (square * inner(b, b) === 0) return 0;
  const r = a.map((_, i) => a[k] * b[i] - b[k] * a[i] + (productError(a[k], b[i]) - productError(b[k], a[i])));
  const along = inner(r, a) / square;
  const across = r.reduce((length, value, i) => modulus(length, value - along * a[i]), 0);
  return Math.atan2((across * Math.sqrt(square)) / Math.abs(a[k]), inner(a, b));
}
