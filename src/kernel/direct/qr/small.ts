// A = Q·R by unblocked Householder reflections (LAPACK's dgeqr2), for a small real matrix in a column-major plain
// array. The result has the layout that `normalizeColumns` and `factorQr` give, so one solver serves both.
import { exponentOf, SQUARE_SAFE_MIN, timesPowerOfTwo } from '../../machine/float.js';

export interface PackedQr {
  readonly rows: number;
  /** R for the normalized columns, and the reflectors below it. */
  readonly entries: number[];
  readonly taus: number[];
  /** Column j of A was divided by 2^exponents[j]. */
  readonly exponents: number[];
}

/**
 * Applies I − τ·v·vᵀ to `length` entries of C from offset `at`, and to the same rows of each later column. v is stored
 * at offset `v` of A, with its leading 1 implied.
 */
function reflect(a: number[], v: number, length: number, tau: number, c: number[], at: number, rows: number): void {
  for (; at < c.length; at += rows) {
    let weight = c[at];
    for (let i = 1; i < length; i++) weight += a[v + i] * c[at + i];
    weight *= tau;
    c[at] -= weight;
    for (let i = 1; i < length; i++) c[at + i] -= weight * a[v + i];
  }
}

/** Factorizes A in place. Gives undefined if an entry is not finite, or the squares in a reflector could underflow. */
export function factorPackedQr(a: number[], rows: number, cols: number): PackedQr | undefined {
  const exponents: number[] = [];
  for (let top = 0; top < a.length; top += rows) {
    let largest = 0;
    for (let i = top; i < top + rows; i++) largest = Math.max(largest, Math.abs(a[i]));
    if (!(largest < Infinity)) return undefined;
    const exponent = exponentOf(largest);
    for (let i = top; exponent !== 0 && i < top + rows; i++) a[i] = timesPowerOfTwo(a[i], -exponent);
    exponents.push(exponent);
  }
  const taus: number[] = [];
  for (let k = 0, v = 0; k < rows && k < cols; k++, v += rows + 1) {
    const length = rows - k;
    let squares = 0;
    let isReduced = true;
    for (let i = v + 1; i < v + length; i++) {
      squares += a[i] * a[i];
      isReduced &&= a[i] === 0;
    }
    if (isReduced) {
      taus.push(0);
      continue;
    }
    const head = a[v];
    const norm = Math.sqrt(head * head + squares);
    if (norm < SQUARE_SAFE_MIN) return undefined;
    const beta = head < 0 ? norm : -norm;
    const factor = 1 / (head - beta);
    for (let i = v + 1; i < v + length; i++) a[i] *= factor;
    a[v] = beta;
    taus.push((beta - head) / beta);
    reflect(a, v, length, taus[k], a, v + rows, rows);
  }
  return { rows, entries: a, taus, exponents };
}

/** Fills an array with as many columns of Q as it holds. */
export function formPackedQ({ rows, entries, taus }: PackedQr, q: number[]): number[] {
  for (let j = 0, at = 0; at < q.length; j++) for (let i = 0; i < rows; i++) q[at++] = i === j ? 1 : 0;
  for (let k = taus.length - 1; k >= 0; k--) {
    const v = k * (rows + 1);
    if (taus[k] !== 0) reflect(entries, v, rows - k, taus[k], q, v, rows);
  }
  return q;
}

/** Fills an array with the first `height` rows of R. */
export function formPackedR({ rows, entries, exponents }: PackedQr, height: number, r: number[]): number[] {
  for (let j = 0, at = 0; j < exponents.length; j++) {
    for (let i = 0; i < height; i++) r[at++] = i > j ? 0 : timesPowerOfTwo(entries[i + j * rows], exponents[j]);
  }
  return r;
}
