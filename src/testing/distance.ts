// How far apart two values are. None of this uses the matrix methods, which it may be asked to judge.
import type { ComplexLike } from '../../types/complex.js';
import { modulus, signOf } from '../complex/parts.js';
import { type Dense, positionOf, widthOf } from '../matrix/index.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(16));

export function partsAt(m: Dense, i: number, j: number): ComplexLike {
  const position = positionOf(m, i, j);
  return { re: m.data[position], im: widthOf(m.dtype) === 2 ? m.data[position + 1] : 0 };
}

/** |x − y|, which is 0 for equal infinities. */
export function gap(x: number, y: number): number {
  return x === y ? 0 : Math.abs(x - y);
}

/** |x − y|, which is NaN if any part is. */
export function distance(x: ComplexLike, y: ComplexLike): number {
  const re = gap(x.re, y.re);
  const im = gap(x.im, y.im);
  return Number.isNaN(re + im) ? NaN : modulus(re, im);
}

/** The steps from one floating-point number to another, or NaN if either is NaN or their signs differ. */
export function ulpsBetween(x: number, y: number, single: boolean): number {
  if (x === y) return 0;
  if (Number.isNaN(x - y) || signOf(x) !== signOf(y)) return NaN;
  // Numbers of one sign are in the same order as their bit patterns.
  if (single) {
    bits.setFloat32(0, x);
    bits.setFloat32(8, y);
    return Math.abs(bits.getUint32(0) - bits.getUint32(8));
  }
  bits.setFloat64(0, x);
  bits.setFloat64(8, y);
  return Math.abs(Number(bits.getBigUint64(0) - bits.getBigUint64(8)));
}

function finiteOrZero(x: number): number {
  return Number.isFinite(x) ? x : 0;
}

/**
 * ‖x − y‖ / max(‖x‖, ‖y‖) in the Frobenius norm, or 0 for equal matrices.
 * Infinite parts stay out of the divisor, where one of them would excuse every error.
 */
export function relativeDistance(x: Dense, y: Dense, scale: number = 1): number {
  const scaled = ({ re, im }: ComplexLike): ComplexLike => ({ re: re * scale, im: im * scale });
  const size = ({ re, im }: ComplexLike): number => modulus(finiteOrZero(re), finiteOrZero(im));
  let [difference, xNorm, yNorm] = [0, 0, 0];
  for (let j = 0; j < x.ncols; j++) {
    for (let i = 0; i < x.nrows; i++) {
      const a = scaled(partsAt(x, i, j));
      const b = scaled(partsAt(y, i, j));
      difference = modulus(difference, distance(a, b));
      xNorm = modulus(xNorm, size(a));
      yNorm = modulus(yNorm, size(b));
    }
  }
  // The norm of 2²⁸ entries is less than 2¹⁶ times the largest part, so the second try cannot overflow.
  if (xNorm + yNorm === Infinity) return relativeDistance(x, y, 2 ** -32);
  return difference === 0 ? 0 : Math.max(difference / Math.max(xNorm, yNorm), Number.MIN_VALUE);
}
