// The JavaScript twin of ../simd/gemm.ts. Offsets and steps count doubles, or singles when `single` is 1;
// the offset of the panels and the step from one to the next always count doubles.
import { heap, singles } from '../arena.js';

/**
 * Copies A into panels of 4 doubles or 8 singles a column, so that the product reads it in order. `signA` is 0 for real
 * entries. A complex entry becomes the 2×2 real matrix that multiplies by it (Van Zee's 1m method), so one real tile
 * serves both; a sign of −1 conjugates that operand.
 */
export function packPanels(
  single: number,
  rows: number,
  depth: number,
  a: number,
  rowStep: number,
  depthStep: number,
  signA: number,
  signB: number,
  panels: number,
  panelStep: number,
): void {
  const data = single ? singles : heap;
  const height = 4 << single;
  const entries = signA ? height / 2 : height;
  for (let i = 0; i < rows; i += entries, panels += panelStep) {
    for (let p = 0, out = panels << single; p < depth; p++) {
      for (let r = i; r < i + entries; r++) {
        const from = a + Math.min(r, rows - 1) * rowStep + p * depthStep;
        if (signA) {
          data[out + height] = -signB * signA * data[from + 1];
          data[out + height + 1] = signB * data[from];
        }
        data[out++] = data[from];
        if (signA) data[out++] = signA * data[from + 1];
      }
      if (signA) out += height;
    }
  }
}

/**
 * C += α·A·B, for packed A. Each entry is summed in order of depth, from zero.
 * Down a column of B, the first step is `step` and every two make `pairStep`, which lets it walk re, im, re, im.
 */
export function multiplyPanels(
  single: number,
  rows: number,
  columns: number,
  depth: number,
  alpha: number,
  panels: number,
  panelStep: number,
  b: number,
  step: number,
  pairStep: number,
  bStep: number,
  c: number,
  cStep: number,
): void {
  const tile = single ? singleTile : doubleTile;
  const data = single ? singles : heap;
  const scale = single ? Math.fround(alpha) : alpha;
  for (let j = 0; j < columns; j += 2) {
    const count = Math.min(2, columns - j);
    for (let i = 0; i < rows; i += 4) {
      const a = single ? 2 * (panels + (i >> 3) * panelStep) + (i & 4) : panels + (i >> 2) * panelStep;
      tile(depth, a, b + j * bStep, (count - 1) * bStep, step, pairStep);
      for (let s = 0; s < count; s++) {
        for (let r = 0; r < 4 && i + r < rows; r++) {
          const term = scale * heap[4 * s + r];
          data[c + i + r + (j + s) * cStep] += single ? Math.fround(term) : term;
        }
      }
    }
  }
}

/** Leaves a 4×2 tile of sums at the start of the arena. */
function doubleTile(depth: number, a: number, b: number, toNext: number, step: number, pairStep: number): void {
  const data = heap;
  // prettier-ignore
  let c0 = 0, c1 = 0, c2 = 0, c3 = 0, c4 = 0, c5 = 0, c6 = 0, c7 = 0;
  for (const end = a + 4 * depth; a < end; a += 4, b += step, step = pairStep - step) {
    const x = data[b];
    const y = data[b + toNext];
    c0 += data[a] * x;
    c1 += data[a + 1] * x;
    c2 += data[a + 2] * x;
    c3 += data[a + 3] * x;
    c4 += data[a] * y;
    c5 += data[a + 1] * y;
    c6 += data[a + 2] * y;
    c7 += data[a + 3] * y;
  }
  data[0] = c0;
  data[1] = c1;
  data[2] = c2;
  data[3] = c3;
  data[4] = c4;
  data[5] = c5;
  data[6] = c6;
  data[7] = c7;
}

/** As `doubleTile`, rounding after every operation as the SIMD lanes do. */
function singleTile(depth: number, a: number, b: number, toNext: number, step: number, pairStep: number): void {
  const data = singles;
  for (let r = 0; r < 4; r++) {
    let left = 0;
    let right = 0;
    for (let p = 0, at = b, next = step; p < depth; p++, at += next, next = pairStep - next) {
      const entry = data[a + r + 8 * p];
      left = Math.fround(left + Math.fround(entry * data[at]));
      right = Math.fround(right + Math.fround(entry * data[at + toNext]));
    }
    heap[r] = left;
    heap[r + 4] = right;
  }
}
