// The shifts of the QR and QZ iterations, and the vectors that start a sweep with them. They refer to M = S·T⁻¹, of
// which only 2×2 corners are formed.
import { heap } from '../../machine/arena.js';
import { entryOf, over, type Pair, plus, real, sizeOf, squareRoot, times } from '../../scalar/pair.js';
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

/** The a, b, c and d of a real corner. Every real sweep needs two, and allocating them would dominate a small one. */
const parts = /* @__PURE__ */ new Float64Array(4);

function realCorner({ s, t }: Form, k: number): Float64Array {
  const at = s.index(k, k);
  for (let i = 0; i < 2; i++) {
    const left = t ? heap[at + i] / t.re(k, k) : heap[at + i];
    const right = heap[at + s.colStep + i];
    parts[2 * i] = left;
    parts[2 * i + 1] = t ? (right - left * t.re(k, k + 1)) / t.re(k + 1, k + 1) : right;
  }
  return parts;
}

function realWilkinsonShift(form: Form, last: number): Pair {
  const m = realCorner(form, last - 1);
  const size = Math.max(Math.abs(m[0]), Math.abs(m[1]), Math.abs(m[2]), Math.abs(m[3]));
  const half = (m[0] / size - m[3] / size) / 2;
  const coupling = (m[1] / size) * (m[2] / size);
  const discriminant = half * half + coupling;
  const root = Math.sqrt(Math.abs(discriminant));
  const divisor = half < 0 ? half - root : half + root;
  const step = discriminant < 0 ? half : divisor && -coupling / divisor;
  return { re: m[3] + step * size, im: discriminant < 0 ? root * size : 0 };
}

/** Wilkinson's shift: the eigenvalue of the corner that ends at `last` which is nearer to its last entry. */
export function wilkinsonShift(form: Form, last: number): Pair {
  if (form.s.width === 1) return realWilkinsonShift(form, last);
  const { a, b, c, d } = corner(form, last - 1);
  const size = real(Math.max(sizeOf(a), sizeOf(b), sizeOf(c), sizeOf(d)));
  const half = times(plus(over(a, size), over(d, size), -1), real(0.5));
  const coupling = times(over(b, size), over(c, size));
  const root = squareRoot(plus(times(half, half), coupling));
  const divisor = plus(half, root, half.re * root.re + half.im * root.im < 0 ? -1 : 1);
  return sizeOf(divisor) > 0 ? plus(d, times(over(coupling, divisor), size), -1) : d;
}

/**
 * A shift for when Wilkinson's has stalled, as on a cyclic permutation, whose eigenvalues are all equally near it. It
 * is mₖ₊₁,ₖ₊₁ + 0.9·|mₖ₊₁,ₖ|·e^(iθ), where θ changes with each attempt and `turn` is tan(θ/2).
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

/**
 * Writes at `out` a multiple of the first column of (M − σ₁·I)·(M − σ₂·I), for two real or two conjugate shifts
 * (LAPACK's dlaqr1). Dividing by `size` keeps the products in range.
 */
export function doubleShiftStart(form: Form, first: number, one: Pair, other: Pair, out: number): void {
  const m = realCorner(form, first);
  const m32 = form.s.re(first + 2, first + 1) / (form.t ? form.t.re(first + 1, first + 1) : 1);
  const size = Math.abs(m[0] - other.re) + Math.abs(one.im) + Math.abs(m[2]);
  const below = m[2] / size;
  heap[out] = below * m[1] + (m[0] - one.re) * ((m[0] - other.re) / size) + one.im * (one.im / size);
  heap[out + 1] = below * (m[0] - one.re + (m[3] - other.re));
  heap[out + 2] = below * m32;
}
