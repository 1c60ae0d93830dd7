// The JavaScript twin of ../simd/columns.ts. Each routine walks `count` contiguous columns of `rows` entries.
// Offsets and steps count doubles. A sign of −1 conjugates its operand.
import { heap } from '../arena.js';

/** yⱼ += (α·xⱼ)·aⱼ for each j in turn. With a `yStep` of 0 it is y += α·A·x, and with an `aStep` of 0, Y += α·a·xᵀ. */
export function addColumns(
  rows: number,
  count: number,
  alpha: number,
  a: number,
  aStep: number,
  x: number,
  xStep: number,
  y: number,
  yStep: number,
): void {
  const data = heap;
  for (; count > 0; count--, a += aStep, x += xStep, y += yStep) {
    const factor = alpha * data[x];
    for (let i = 0; i < rows; i++) data[y + i] += data[a + i] * factor;
  }
}

/** y += |A|·x for contiguous x and y. */
export function addSizes(rows: number, count: number, a: number, aStep: number, x: number, y: number): void {
  const data = heap;
  for (; count > 0; count--, a += aStep, x++) {
    const factor = data[x];
    for (let i = 0; i < rows; i++) data[y + i] += Math.abs(data[a + i]) * factor;
  }
}

/** `addColumns` for complex entries. */
export function addComplexColumns(
  rows: number,
  count: number,
  alpha: number,
  a: number,
  aStep: number,
  aSign: number,
  x: number,
  xStep: number,
  xSign: number,
  y: number,
  yStep: number,
): void {
  const data = heap;
  for (; count > 0; count--, a += aStep, x += xStep, y += yStep) {
    const re = alpha * data[x];
    const im = alpha * xSign * data[x + 1];
    for (let i = 0; i < 2 * rows; i += 2) {
      const aRe = data[a + i];
      const aIm = aSign * data[a + i + 1];
      data[y + i] = data[y + i] + aRe * re - aIm * im;
      data[y + i + 1] = data[y + i + 1] + aIm * re + aRe * im;
    }
  }
}

/**
 * y += α·Aᵀ·x for contiguous x. Even and odd rows are summed separately, as in the two SIMD lanes, and the last of an
 * odd number of rows is added afterwards.
 */
export function dotColumns(
  rows: number,
  count: number,
  alpha: number,
  a: number,
  aStep: number,
  x: number,
  y: number,
  yStep: number,
): void {
  const data = heap;
  for (; count > 0; count--, a += aStep, y += yStep) {
    let even = 0;
    let odd = 0;
    let i = 0;
    for (; i + 1 < rows; i += 2) {
      even += data[a + i] * data[x + i];
      odd += data[a + i + 1] * data[x + i + 1];
    }
    data[y] += alpha * (i < rows ? even + odd + data[a + i] * data[x + i] : even + odd);
  }
}

/** Y = α·X, where Y is X itself or apart from it. */
export function scaleColumns(
  rows: number,
  count: number,
  alpha: number,
  x: number,
  xStep: number,
  y: number,
  yStep: number,
): void {
  const data = heap;
  for (; count > 0; count--, x += xStep, y += yStep) {
    for (let i = 0; i < rows; i++) data[y + i] = data[x + i] * alpha;
  }
}

/** The largest magnitude among the doubles, or NaN if one is NaN. */
export function largestPart(rows: number, count: number, a: number, aStep: number): number {
  const data = heap;
  let largest = 0;
  for (; count > 0; count--, a += aStep) {
    for (let i = 0; i < rows; i++) largest = Math.max(largest, Math.abs(data[a + i]));
  }
  return largest;
}

/** B ← T⁻¹·B by forward substitution, for a real lower triangle T. Negative steps make it back substitution. */
export function substitute(
  rows: number,
  count: number,
  isUnit: number,
  t: number,
  tRowStep: number,
  tColStep: number,
  b: number,
  bRowStep: number,
  bColStep: number,
): void {
  const data = heap;
  for (; count > 0; count--, b += bColStep) {
    for (let i = 0, to = b; i < rows; i++, to += bRowStep) {
      let sum = data[to];
      let factor = t + i * tRowStep;
      for (let from = b; from !== to; from += bRowStep, factor += tColStep) sum -= data[from] * data[factor];
      data[to] = isUnit ? sum : sum / data[factor];
    }
  }
}

/** x ← x / divisor, for one column. */
export function divideColumn(rows: number, divisor: number, x: number): void {
  const data = heap;
  for (; rows > 0; rows--) data[x++] /= divisor;
}

/** Exchanges each double i of a column in turn with the one that lies `gaps[i]` below it. */
export function exchange(rows: number, count: number, gaps: number, a: number, aStep: number): void {
  const data = heap;
  for (; count > 0; count--, a += aStep) {
    for (let i = 0; i < rows; i++) {
      const other = a + i + data[gaps + i];
      const kept = data[a + i];
      data[a + i] = data[other];
      data[other] = kept;
    }
  }
}
