// Inverse circular and hyperbolic functions of x + yi, by the formulas of W. Kahan, "Branch Cuts for Complex Elementary
// Functions" (1987). Working from √(1 − z) and √(1 + z) keeps the digits near ±1 and the side of each cut.
import type { ComplexLike } from '../../types/complex.js';
import { quotient } from './arithmetic.js';
import { logModulus, sqrt } from './exponential.js';
import { copySign, modulus, pair } from './parts.js';

/** Beyond this modulus 1 is negligible beside z, and each function equals the first term of its expansion at infinity. */
const FAR = 1e17;

export function asin(x: number, y: number): ComplexLike {
  if (x === 0) return pair(x, Math.asinh(y));
  if (modulus(x, y) > FAR) return pair(Math.atan2(x, Math.abs(y)), copySign(logModulus(x, y) + Math.LN2, y));
  const u = sqrt(1 - x, -y);
  const v = sqrt(1 + x, y);
  return pair(Math.atan2(x, u.re * v.re - u.im * v.im), Math.asinh(u.re * v.im - u.im * v.re));
}

export function acos(x: number, y: number): ComplexLike {
  if (x === 0) return pair(Math.PI / 2, -Math.asinh(y));
  if (modulus(x, y) > FAR) return pair(Math.atan2(Math.abs(y), x), -copySign(logModulus(x, y) + Math.LN2, y));
  const u = sqrt(1 - x, -y);
  const v = sqrt(1 + x, y);
  return pair(2 * Math.atan2(u.re, v.re), Math.asinh(u.im * v.re - u.re * v.im));
}

export function acosh(x: number, y: number): ComplexLike {
  const { re, im } = acos(x, y);
  return pair(Math.abs(im), copySign(re, y));
}

export function atanh(x: number, y: number): ComplexLike {
  if (x === 0) return pair(x, Math.atan(y));
  if (modulus(x, y) > FAR) {
    return pair(copySign(quotient(1, 0, x, y).re, x), Number.isNaN(y) ? y : copySign(Math.PI / 2, y));
  }
  const size = Math.abs(x);
  const gap = 1 - size;
  // At a branch point y² is the whole divisor, and may underflow.
  const re =
    gap === 0 && Math.abs(y) < 1 / FAR
      ? (Math.LN2 - Math.log(Math.abs(y))) / 2
      : Math.log1p((4 * size) / (gap * gap + y * y)) / 4;
  return pair(copySign(re, x), Math.atan2(2 * y, gap * (1 + size) - y * y) / 2);
}
