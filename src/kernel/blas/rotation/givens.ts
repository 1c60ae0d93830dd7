// Givens rotations, G = [c s; −s̄ c] with c real.
import type { Block } from '../../machine/block.js';
import { exponentOf, hypot, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../../machine/float.js';
import { planeRoutines } from '../../machine/plane-routines.js';

/** The cosine, and the two parts of the sine. */
export interface Rotation {
  readonly c: number;
  readonly re: number;
  readonly im: number;
}

/**
 * A factor that moves a vector's length away from a power of two before it is normalized. The square root of a double
 * next to a power of 4 always rounds down, and vectors taken from a unitary matrix have such squared lengths. Over n²
 * rotations that bias would exceed the random rounding error.
 */
export const OFF_BINADE = 1.375;

/**
 * The rotation with G·(f, g) = (r, 0), where c ≥ 0 and r has the phase of f, as in LAPACK's dlartg and zlartg. The
 * first column of Gᴴ is parallel to (f, g). G is the identity when g is 0.
 */
export function makeRotation(f: number, g: number, fIm: number = 0, gIm: number = 0): Rotation {
  if (g === 0 && gIm === 0) return { c: 1, re: 0, im: 0 };
  const total = Math.abs(f) + Math.abs(g) + Math.abs(fIm) + Math.abs(gIm);
  if (!(total > SQUARE_SAFE_MIN && total < SQUARE_SAFE_MAX)) return rescaledRotation(f, g, fIm, gIm);
  f *= OFF_BINADE;
  g *= OFF_BINADE;
  fIm *= OFF_BINADE;
  gIm *= OFF_BINADE;
  const length = Math.sqrt(f * f + g * g + (fIm * fIm + gIm * gIm));
  if (fIm === 0) {
    const r = f < 0 ? -length : length;
    return { c: f / r, re: g / r, im: -gIm / r };
  }
  const size = hypot(f, fIm);
  // The phase of a tiny f comes from a rotation of its own, since `size` may be subnormal.
  const phase = size > SQUARE_SAFE_MIN ? { c: f / size, re: fIm / size } : makeRotation(Math.abs(f), fIm);
  const cosine = f < 0 ? -Math.abs(phase.c) : phase.c;
  return {
    c: size / length,
    re: (cosine * g + phase.re * gIm) / length,
    im: (phase.re * g - cosine * gIm) / length,
  };
}

/** `makeRotation` for entries whose squares would overflow or underflow. */
function rescaledRotation(f: number, g: number, fIm: number, gIm: number): Rotation {
  const exponent = exponentOf(Math.max(Math.abs(f), Math.abs(g), Math.abs(fIm), Math.abs(gIm)));
  // Only NaN or Infinity is out of range with an exponent of 0.
  if (exponent === 0) return { c: NaN, re: NaN, im: NaN };
  const scaled = (x: number): number => timesPowerOfTwo(x, -exponent);
  return makeRotation(scaled(f), scaled(g), scaled(fIm), scaled(gIm));
}

function rotateLines(a: Block, count: number, at: number, gap: number, step: number, g: Rotation, sign: number): void {
  if (a.width === 1) planeRoutines().rotate(count, at, gap, step, g.c, g.re);
  else planeRoutines().rotateComplex(count, at, gap, step, g.c, g.re, sign * g.im);
}

/** Multiplies rows i and k by G from the left, in the columns from `from` up to but not including `to`. */
export function rotateRows(a: Block, i: number, k: number, g: Rotation, from: number = 0, to: number = a.cols): void {
  rotateLines(a, to - from, a.index(i, from), (k - i) * a.rowStep, a.colStep, g, a.sign);
}

/** Multiplies columns j and k by Gᴴ from the right, in the rows from `from` up to but not including `to`. */
export function rotateColumns(
  a: Block,
  j: number,
  k: number,
  g: Rotation,
  from: number = 0,
  to: number = a.rows,
): void {
  rotateLines(a, to - from, a.index(from, j), (k - j) * a.colStep, a.rowStep, g, -a.sign);
}
