// Small real systems are solved on packed doubles, column-major plain arrays, with no trip to the arena.
// Every factorization and solve here spends its time in the one loop of `reduceLines`.
import type { Width } from '../block.js';

/** The most rows of such a system. */
export const SMALL_SIZE = 32;

/** Whether n equations with so many right-hand sides are solved here. */
export function isSmallSystem(width: Width, n: number, columns: number = n): boolean {
  return width === 1 && n <= SMALL_SIZE && n * columns > 0 && n * columns <= SMALL_SIZE * SMALL_SIZE;
}

/** Between these, products and quotients of a system's entries have room to spare, so nothing need be scaled. */
export const LEAST_ENTRY = 1e-200;
export const GREATEST_ENTRY = 1e200;

export function isInRange(x: readonly number[]): boolean {
  for (let k = 0; k < x.length; k++) {
    const size = Math.abs(x[k]);
    if (!(size < GREATEST_ENTRY && (size > LEAST_ENTRY || size === 0))) return false;
  }
  return true;
}

/**
 * For `count` lines of z, a `gap` apart and the first at `at`: z[k] ← (z[k] − Σ z[p]·t[p]) / divisor, over p < k in order.
 * Along a line z moves by `step`, and t by `tStep` from `tAt`. Two lines go together and share their reads of t.
 */
// prettier-ignore
export function reduceLines(
  z: number[], at: number, step: number, k: number, count: number, gap: number,
  t: readonly number[], tAt: number, tStep: number, divisor: number,
): void {
  let end = at + k * step;
  for (; count > 1; count -= 2, at += 2 * gap, end += 2 * gap) {
    let first = z[end];
    let second = z[end + gap];
    for (let p = at, q = tAt; p !== end; p += step, q += tStep) {
      const factor = t[q];
      first -= z[p] * factor;
      second -= z[p + gap] * factor;
    }
    z[end] = divisor === 1 ? first : first / divisor;
    z[end + gap] = divisor === 1 ? second : second / divisor;
  }
  if (count === 0) return;
  let last = z[end];
  for (let p = at, q = tAt; p !== end; p += step, q += tStep) last -= z[p] * t[q];
  z[end] = divisor === 1 ? last : last / divisor;
}

/** X ← T⁻¹·X for one triangle of an n×n T, whose entry (i, j) is at i·rowStep + j·colStep. */
// prettier-ignore
export function substitute(
  t: readonly number[], n: number, rowStep: number, colStep: number, isLower: boolean, isUnit: boolean,
  x: number[], columns: number,
): void {
  const first = isLower ? 0 : n - 1;
  const step = isLower ? 1 : -1;
  for (let k = 0, i = first; k < n; k++, i += step) {
    const row = i * rowStep;
    reduceLines(x, first, step, k, columns, n, t, row + first * colStep, step * colStep, isUnit ? 1 : t[row + i * colStep]);
  }
}
