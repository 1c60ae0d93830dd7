// Complex arithmetic on single numbers, such as shifts and pivots. Except in `divide`, the caller must scale the
// operands so that their products stay in range.
import { heap } from '../machine/arena.js';
import type { Block, Width } from '../machine/block.js';
import { hypot } from '../machine/float.js';

/** A complex value in the kernel, which does not depend on the Complex class. */
export interface Pair {
  readonly re: number;
  readonly im: number;
}

/** (a + bi) / (c + di) by Smith's method, which never squares the divisor. LAPACK's dladiv does the same job. */
export function divide(a: number, b: number, c: number, d: number): Pair {
  // Near overflow, the numerator and the divisor are both halved so that the sums below stay finite.
  const half = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d)) > 8e307 ? 0.5 : 1;
  const realLeads = Math.abs(c) >= Math.abs(d);
  const ratio = realLeads ? d / c : c / d;
  const x = realLeads ? half : half * ratio;
  const y = realLeads ? half * ratio : half;
  const divisor = c * x + d * y;
  return { re: (a * x + b * y) / divisor, im: (b * x - a * y) / divisor };
}

export function entryOf(a: Block, i: number, j: number): Pair {
  return { re: a.re(i, j), im: a.im(i, j) };
}

/** x + α·y, for real α. */
export function plus(x: Pair, y: Pair, alpha: number = 1): Pair {
  return { re: x.re + alpha * y.re, im: x.im + alpha * y.im };
}

export function times(x: Pair, y: Pair): Pair {
  return { re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re };
}

/** x / y. */
export function over(x: Pair, y: Pair): Pair {
  return y.im === 0 ? { re: x.re / y.re, im: x.im / y.re } : divide(x.re, x.im, y.re, y.im);
}

export function real(re: number): Pair {
  return { re, im: 0 };
}

/** |re| + |im|, which is within √2 of the modulus and needs no root. */
export function sizeOf(x: Pair): number {
  return Math.abs(x.re) + Math.abs(x.im);
}

/** max(|re|, |im|) for the entry at this offset in the arena, which is within √2 of its modulus. */
export function sizeAt(at: number, width: Width): number {
  return width === 1 ? Math.abs(heap[at]) : Math.max(Math.abs(heap[at]), Math.abs(heap[at + 1]));
}

/** One of the two square roots. The larger part is found first, so nothing cancels. */
export function squareRoot({ re, im }: Pair): Pair {
  const larger = Math.sqrt((hypot(re, im) + Math.abs(re)) / 2);
  const smaller = larger && im / (2 * larger);
  return re < 0 ? { re: smaller, im: larger } : { re: larger, im: smaller };
}
