// Small real systems are solved on packed doubles, column-major plain arrays, with no trip to the arena.
// Sums run in order, as in plain substitution, and two go together to share their reads.
import type { Width } from '../../machine/block.js';

/** The most rows of such a system. */
export const SMALL_SIZE = 32;
/** Beyond this many multiplications in the substitutions, SIMD is faster despite the copy into the arena. */
const SMALL_VOLUME = 8192;

/** Whether n equations with so many right-hand sides are solved here. */
export function isSmallSystem(width: Width, n: number, columns: number = 1): boolean {
  return (
    width === 1 &&
    n <= SMALL_SIZE &&
    n * columns > 0 &&
    n * columns <= SMALL_SIZE * SMALL_SIZE &&
    n * n * columns <= SMALL_VOLUME
  );
}

/** Entries between these need no scaling for substitution. A system with any other goes to the general path. */
export const LEAST_ENTRY = 1e-200;
export const GREATEST_ENTRY = 1e200;

export function isInRange(x: number): boolean {
  const size = Math.abs(x);
  return size < GREATEST_ENTRY && (size > LEAST_ENTRY || size === 0);
}

/**
 * For `count` lines of z, a `gap` apart and the first at `at`: z[k] ← z[k] − Σ z[p]·t[p], over p < k in order.
 * Along a line z moves by `step`, and t by `tStep` from `tAt`.
 */
// prettier-ignore
export function reduceLines(
  z: number[], at: number, step: number, k: number, count: number, gap: number,
  t: readonly number[], tAt: number, tStep: number,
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
    z[end] = first;
    z[end + gap] = second;
  }
  if (count === 0) return;
  let last = z[end];
  for (let p = at, q = tAt; p !== end; p += step, q += tStep) last -= z[p] * t[q];
  z[end] = last;
}

/** X ← T⁻¹·X for one triangle of an n×n T, whose entry (i, j) is at i·rowStep + j·colStep. */
// prettier-ignore
export function substitute(
  t: readonly number[], n: number, rowStep: number, colStep: number, isLower: boolean, isUnit: boolean,
  x: number[], columns: number,
): void {
  const first = isLower ? 0 : n - 1;
  const step = isLower ? 1 : -1;
  const along = step * colStep;
  const down = step * rowStep;
  const corner = first * (rowStep + colStep);
  let at = first;
  for (; columns > 1; columns -= 2, at += 2 * n) {
    for (let k = 0, end = at, row = corner; k < n; k++, end += step, row += down) {
      let left = x[end];
      let right = x[end + n];
      let q = row;
      for (let p = at; p !== end; p += step, q += along) {
        left -= x[p] * t[q];
        right -= x[p + n] * t[q];
      }
      x[end] = isUnit ? left : left / t[q];
      x[end + n] = isUnit ? right : right / t[q];
    }
  }
  for (let k = 0, end = at, row = corner; k < n * columns; k++, end += step, row += down) {
    let last = x[end];
    let q = row;
    for (let p = at; p !== end; p += step, q += along) last -= x[p] * t[q];
    x[end] = isUnit ? last : last / t[q];
  }
}
