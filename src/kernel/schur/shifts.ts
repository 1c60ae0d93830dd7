// Shifts, and the vectors that start a sweep with them. They refer to M = S·T⁻¹, of which only 2×2 corners are formed.
import { entryOf, over, plus, real, sizeOf, squareRoot, times } from '../pair.js';
import type { Pair } from '../scalar.js';
import type { Form } from './form.js';

/** The 2×2 matrix [a b; c d]. */
type Corner = Record<'a' | 'b' | 'c' | 'd', Pair>;

/** The diagonal block of S at k, times the inverse of that of T. */
function corner({ s, t }: Form, k: number): Corner {
  const a = entryOf(s, k, k);
  const b = entryOf(s, k, k + 1);
  const c = entryOf(s, k + 1, k);
  const d = entryOf(s, k + 1, k + 1);
  if (!t) return { a, b, c, d };
  const top = over(a, entryOf(t, k, k));
  const bottom = over(c, entryOf(t, k, k));
  const link = entryOf(t, k, k + 1);
  const pivot = entryOf(t, k + 1, k + 1);
  return {
    a: top,
    b: over(plus(b, times(top, link), -1), pivot),
    c: bottom,
    d: over(plus(d, times(bottom, link), -1), pivot),
  };
}

/** Wilkinson's shift: the eigenvalue of the corner that ends at `last` which is nearer to its last entry. */
export function wilkinsonShift(form: Form, last: number): Pair {
  const { a, b, c, d } = corner(form, last - 1);
  const size = real(Math.max(sizeOf(a), sizeOf(b), sizeOf(c), sizeOf(d)));
  const half = times(plus(over(a, size), over(d, size), -1), real(0.5));
  const coupling = times(over(b, size), over(c, size));
  const root = squareRoot(plus(times(half, half), coupling));
  const divisor = plus(half, root, half.re * root.re + half.im * root.im < 0 ? -1 : 1);
  return sizeOf(divisor) > 0 ? plus(d, times(over(coupling, divisor), size), -1) : d;
}

/**
 * A shift for when the usual one has stalled, as it does on a permutation, whose eigenvalues are all equally near.
 * It lies at a distance set by the subdiagonal, in a direction that changes with each attempt.
 */
export function exceptionalShift(form: Form, k: number, attempt: number): Pair {
  const { c: below, d: diagonal } = corner(form, k);
  const turn = 0.3 + ((attempt * 0.618) % 1);
  return plus(diagonal, { re: 1 - turn * turn, im: 2 * turn }, (0.9 * sizeOf(below)) / (1 + turn * turn));
}

/** The first column of M − σ·I, up to scale. */
export function singleShiftStart(form: Form, first: number, shift: Pair): Pair[] {
  const { a, c } = corner(form, first);
  return [plus(a, shift, -1), c];
}

/** The first column of (M − σ₁·I)·(M − σ₂·I), up to scale, for shifts that are both real or are conjugate. */
export function doubleShiftStart(form: Form, first: number, one: Pair, other: Pair): number[] {
  const { a, b, c, d } = corner(form, first);
  const m32 = form.s.re(first + 2, first + 1) / (form.t?.re(first + 1, first + 1) ?? 1);
  const size = Math.abs(a.re - other.re) + Math.abs(one.im) + Math.abs(c.re);
  const below = c.re / size;
  return [
    below * b.re + (a.re - one.re) * ((a.re - other.re) / size) + one.im * (one.im / size),
    below * (a.re - one.re + (d.re - other.re)),
    below * m32,
  ];
}
