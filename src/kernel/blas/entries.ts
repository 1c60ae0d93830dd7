// Copying, scaling and measuring the entries of a block. Every routine takes any view.
import { erase, heap, release, reserve } from '../machine/arena.js';
import { type Block, reserveBlock, type Width } from '../machine/block.js';
import { exponentOf, powerOfTwo, SQUARE_SAFE_MAX, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../machine/float.js';
import { columnRoutines } from '../machine/routines.js';

export function isColumnMajor(a: Block): boolean {
  return a.rowStep === a.width;
}

/** The block or its transpose, whichever runs down contiguous columns. */
export function alongMemory(a: Block): Block {
  return isColumnMajor(a) ? a : a.transpose();
}

/** Copies between blocks of one shape that do not overlap. A real source may fill a complex target. */
export function copy(from: Block, to: Block): void {
  if (!isColumnMajor(to)) return copy(from.transpose(), to.transpose());
  const { rows, cols, width } = to;
  if (isColumnMajor(from) && from.width === width && from.sign === to.sign) {
    return columnRoutines().scaleColumns(rows * width, cols, 1, from.at, from.colStep, to.at, to.colStep);
  }
  for (let j = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) to.set(i, j, from.re(i, j), from.im(i, j));
  }
}

/** A column-major copy. */
export function clone(a: Block): Block {
  return withWidth(a, a.width);
}

/** A column-major copy. A width of 2 makes a real block complex. */
export function withWidth(a: Block, width: Width): Block {
  const result = reserveBlock(a.rows, a.cols, width);
  copy(a, result);
  return result;
}

export function clear(a: Block): void {
  const { at, rows, cols, colStep, width } = alongMemory(a);
  for (let j = 0; j < cols; j++) erase(at + j * colStep, rows * width);
}

/** Zeroes the entries more than `band` places below the diagonal. Pass a transpose to clear above it. */
export function clearBelow(a: Block, band: number = 0): void {
  const { rows, cols, width } = a;
  if (isColumnMajor(a))
    for (let j = 0, i = band + 1; j < cols && i < rows; j++, i++) erase(a.index(i, j), (rows - i) * width);
  else for (let i = band + 1; i < rows; i++) erase(a.index(i, 0), Math.min(cols, i - band) * width);
}

/** A ← (re + im·i)·A. A real block ignores `im`. */
export function scale(a: Block, re: number, im: number = 0): void {
  const b = alongMemory(a);
  if (im === 0 || b.width === 1)
    return columnRoutines().scaleColumns(b.rows * b.width, b.cols, re, b.at, b.colStep, b.at, b.colStep);
  im *= b.sign;
  for (let j = 0; j < b.cols; j++) {
    for (let at = b.index(0, j), end = b.index(b.rows, j); at < end; at += 2) {
      const x = heap[at];
      const y = heap[at + 1];
      heap[at] = x * re - y * im;
      heap[at + 1] = x * im + y * re;
    }
  }
}

/** A ← 2ᵉ·A, for any whole e. */
export function scaleByPowerOfTwo(a: Block, exponent: number): void {
  while (exponent !== 0) {
    const step = Math.max(-1022, Math.min(1023, exponent));
    scale(a, powerOfTwo(step));
    exponent -= step;
  }
}

/** The largest magnitude of a real or imaginary part, or NaN if one is NaN. */
export function largestPart(a: Block): number {
  const { at, rows, cols, colStep, width } = alongMemory(a);
  return columnRoutines().largestPart(rows * width, cols, at, colStep);
}

/**
 * Scales A exactly so that its largest part lies in [1, 2), and returns the e for which the input was 2ᵉ times the result.
 * An algorithm that starts here cannot tell A from 2ᵏ·A, so none of its thresholds is absolute.
 */
export function normalize(a: Block, targetExponent: number = 0): number {
  const exponent = exponentOf(largestPart(a)) - targetExponent;
  scaleByPowerOfTwo(a, -exponent);
  return exponent;
}

/** At 2⁴⁰⁰, entries 10⁴⁰⁰ times smaller keep their digits, and sums of squares still cannot overflow. */
export const HIGH_EXPONENT = 400;

export function normalizeHigh(a: Block): number {
  return normalize(a, HIGH_EXPONENT);
}

/** The Frobenius norm. Entries whose squares would leave the range are scaled first, on a copy. */
export function norm(a: Block): number {
  const { at, rows, cols, colStep, width } = alongMemory(a);
  const sum = reserve(1);
  heap[sum] = 0;
  for (let j = 0, column = at; j < cols; j++, column += colStep) {
    columnRoutines().dotColumns(rows * width, 1, 1, column, 0, column, sum, 0);
  }
  let result = Math.sqrt(heap[sum]);
  if (!(result > SQUARE_SAFE_MIN && result < SQUARE_SAFE_MAX) && exponentOf(largestPart(a)) !== 0) {
    const scaled = clone(alongMemory(a));
    const exponent = normalize(scaled);
    result = timesPowerOfTwo(norm(scaled), exponent);
  }
  release(sum);
  return result;
}

/** Exchanges columns j and k. Pass a transpose to exchange rows. */
export function swapColumns(a: Block, j: number, k: number): void {
  const { rows, rowStep, width } = a;
  for (let i = 0, p = a.index(0, j), q = a.index(0, k); i < rows; i++, p += rowStep, q += rowStep) {
    for (let part = 0; part < width; part++) {
      const kept = heap[p + part];
      heap[p + part] = heap[q + part];
      heap[q + part] = kept;
    }
  }
}

/** Makes A Hermitian from its lower triangle and the real part of its diagonal. */
export function mirrorLowerTriangle(a: Block): void {
  for (let k = 0; k < a.rows; k++) {
    a.set(k, k, a.re(k, k));
    for (let i = k + 1; i < a.rows; i++) a.set(k, i, a.re(i, k), -a.im(i, k));
  }
}
