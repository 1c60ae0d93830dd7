// What the formulas share. They take the two parts of a number and give a bare pair, which the class wraps.
import type { ComplexLike } from '../../types/complex.js';

export const MIN_NORMAL = 2.2250738585072014e-308;

/** A sum of products above this has lost nothing that matters to underflow. */
export const UNDERFLOW_FREE = 1e-290;

/** 2⁶⁰⁰ */
const RESCALE = 4.149515568880993e180;

export function pair(re: number, im: number): ComplexLike {
  return { re, im };
}

/** −1 for a negative number or −0, and otherwise 1. */
export function signOf(x: number): number {
  return x < 0 || Object.is(x, -0) ? -1 : 1;
}

export function copySign(magnitude: number, sign: number): number {
  return Math.abs(magnitude) * signOf(sign);
}

export function isInfinite(x: number): boolean {
  return Math.abs(x) === Infinity;
}

export function bothFinite(x: number, y: number): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

export function eitherInfinite(x: number, y: number): boolean {
  return isInfinite(x) || isInfinite(y);
}

/** An even power of two that brings x + yi to where its parts can be squared. */
export function safeScale(x: number, y: number): number {
  const size = Math.abs(x) + Math.abs(y);
  return size > 1e140 ? 1 / RESCALE : size < 1e-140 ? RESCALE : 1;
}

/** |x + yi|. Math.hypot is slower, and its rounding differs between engines. */
export function modulus(x: number, y: number): number {
  const square = x * x + y * y;
  if (square > UNDERFLOW_FREE && square < Infinity) return Math.sqrt(square);
  if (eitherInfinite(x, y)) return Infinity;
  const scale = safeScale(x, y);
  x *= scale;
  y *= scale;
  return Math.sqrt(x * x + y * y) / scale;
}
