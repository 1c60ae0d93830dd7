// Shifts, and the vectors that start a sweep with them. They refer to M = S·T⁻¹, of which only 2×2 corners are formed.
import { entryOf, over, plus, real, sizeOf, squareRoot, times } from '../pair.js';
import type { Pair } from '../scalar.js';
import type { Form } from './form.js';

/** The 2×2 diagonal block of S at k, times the inverse of that of T, as [m₁₁, m₂₁, m₁₂, m₂₂]. */
function corner({ s, t }: Form, k: number): Pair[] {
  const m = [entryOf(s, k, k), entryOf(s, k + 1, k), entryOf(s, k, k + 1), entryOf(s, k + 1, k + 1)];
  for (let i = 0; t && i < 2; i++) {
    m[i] = over(m[i], entryOf(t, k, k));
    m[i + 2] = over(plus(m[i + 2], times(m[i], entryOf(t, k, k + 1)), -1), entryOf(t, k + 1, k + 1));
  }
  return m;
}

/** Wilkinson's shift: the eigenvalue of the corner that ends at `last` which is nearer to its last entry. */
export function wilkinsonShift(form: Form, last: number): Pair {
  const m = corner(form, last - 1);
  const size = real(Math.max(...m.map(sizeOf)));
  const [a, c, b, d] = m.map((entry) => over(entry, size));
  const half = times(plus(a, d, -1), real(0.5));
  const coupling = times(b, c);
  const root = squareRoot(plus(times(half, half), coupling));
  const divisor = plus(half, root, half.re * root.re + half.im * root.im < 0 ? -1 : 1);
  return sizeOf(divisor) > 0 ? plus(m[3], times(over(coupling, divisor), size), -1) : m[3];
}

/**
 * A shift for when the usual one has stalled, as it does on a permutation, whose eigenvalues are all equally near.
 * It lies at a distance set by the subdiagonal, in a direction that changes with each attempt.
 */
export function exceptionalShift(form: Form, k: number, attempt: number): Pair {
  const [, below, , diagonal] = corner(form, k);
  const turn = 0.3 + ((attempt * 0.618) % 1);
  return plus(diagonal, { re: 1 - turn * turn, im: 2 * turn }, (0.9 * sizeOf(below)) / (1 + turn * turn));
}

/** The first column of M − σ·I, up to scale. */
export function singleShiftStart(form: Form, first: number, shift: Pair): Pair[] {
  const [m11, m21] = corner(form, first);
  return [plus(m11, shift, -1), m21];
}

/** The first column of (M − σ₁·I)·(M − σ₂·I), up to scale, for shifts that are both real or are conjugate. */
export function doubleShiftStart(form: Form, first: number, one: Pair, other: Pair): number[] {
  const [m11, m21, m12, m22] = corner(form, first).map((entry) => entry.re);
  const m32 = form.s.re(first + 2, first + 1) / (form.t?.re(first + 1, first + 1) ?? 1);
  const size = Math.abs(m11 - other.re) + Math.abs(one.im) + Math.abs(m21);
  const below = m21 / size;
  return [
    below * m12 + (m11 - one.re) * ((m11 - other.re) / size) + one.im * (one.im / size),
    below * (m11 - one.re + (m22 - other.re)),
    below * m32,
  ];
}
