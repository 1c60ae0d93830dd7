// The JavaScript twin of ../simd/planes.ts. A line has `count` entries, `step` apart. The first line starts at `x`,
// and each further one `gap` after it. Offsets and steps count doubles.
import { heap } from '../arena.js';

/** (x, y) ← (c·x + s·y, c·y − s·x). */
export function rotate(count: number, x: number, gap: number, step: number, c: number, s: number): void {
  const data = heap;
  for (; count > 0; count--, x += step) {
    const first = data[x];
    const second = data[x + gap];
    data[x] = c * first + s * second;
    data[x + gap] = c * second - s * first;
  }
}

/** (x, y) ← (c·x + s·y, c·y − s̄·x), where s = re + im·i. */
export function rotateComplex(
  count: number,
  x: number,
  gap: number,
  step: number,
  c: number,
  re: number,
  im: number,
): void {
  const data = heap;
  for (; count > 0; count--, x += step) {
    const xRe = data[x];
    const xIm = data[x + 1];
    const yRe = data[x + gap];
    const yIm = data[x + gap + 1];
    data[x] = c * xRe + re * yRe - im * yIm;
    data[x + 1] = c * xIm + re * yIm + im * yRe;
    data[x + gap] = c * yRe - re * xRe - im * xIm;
    data[x + gap + 1] = c * yIm - re * xIm + im * xRe;
  }
}

/** Applies I − τ·v·vᵀ, with v = (1, v₁, v₂), across three real lines. Either `step` or `gap` is 1. */
export function reflect(
  count: number,
  x: number,
  gap: number,
  step: number,
  tau: number,
  v1: number,
  v2: number,
): void {
  const data = heap;
  for (; count > 0; count--, x += step) {
    const w = tau * (data[x] + (v1 * data[x + gap] + v2 * data[x + 2 * gap]));
    data[x] -= w;
    data[x + gap] -= w * v1;
    data[x + 2 * gap] -= w * v2;
  }
}
