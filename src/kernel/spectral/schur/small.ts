// A = Z·S·Zᵀ for a small real matrix on packed doubles, where calls and views would cost more than the arithmetic.
// It is Francis's double-shift QR iteration, as in LAPACK's dlahqr. It takes only the easy case, and leaves a matrix that
// needs scaling, has zeros to exploit, or stalls to decompose.ts.
import { OFF_BINADE } from '../../blas/rotation/givens.js';
import { EPSILON, exponentOf, MIN_NORMAL, powerOfTwo, SQUARE_SAFE_MIN } from '../../machine/float.js';
import { ORDINARY } from '../../scaling/even.js';
import type { Eigenvalue } from './blocks.js';

/** Sweeps with no deflation, after which it gives up. */
const MAX_STALLED_SWEEPS = 12;

/**
 * Scales A so that its largest entry lies in [1, 2), and returns the exponent that it had. Gives undefined unless A is
 * finite and most of each row and column is of ordinary size, which also makes it irreducible.
 */
export function normalizeIfEven(a: number[], n: number): number | undefined {
  let largest = 0;
  for (let k = 0; k < n * n; k++) largest = Math.max(largest, Math.abs(a[k]));
  if (!(largest > MIN_NORMAL && largest < 1 / MIN_NORMAL)) return undefined;
  const least = largest / ORDINARY;
  for (let k = 0; k < n; k++) {
    let inColumn = 0;
    let inRow = 0;
    for (let i = 0; i < n; i++) {
      if (Math.abs(a[i + k * n]) > least) inColumn++;
      if (Math.abs(a[k + i * n]) > least) inRow++;
    }
    if (2 * Math.min(inColumn, inRow) <= n) return undefined;
  }
  const exponent = exponentOf(largest);
  const factor = powerOfTwo(-exponent);
  for (let k = 0; k < n * n; k++) a[k] *= factor;
  return exponent;
}

/** The similarity by the rotation of rows k and k + 1 that takes (f, g) to the first axis. */
function rotate(h: number[], z: number[], n: number, k: number, f: number, g: number): void {
  if (g === 0) return;
  // Dividing first keeps the squares in range, and the lengths away from a power of 4.
  const size = Math.max(Math.abs(f), Math.abs(g)) / OFF_BINADE;
  f /= size;
  g /= size;
  const length = Math.sqrt(f * f + g * g);
  const c = f / length;
  const s = g / length;
  for (let p = k; p < n * n; p += n) {
    const x = h[p];
    h[p] = c * x + s * h[p + 1];
    h[p + 1] = c * h[p + 1] - s * x;
  }
  for (let p = k * n; p < k * n + n; p++) {
    const x = h[p];
    h[p] = c * x + s * h[p + n];
    h[p + n] = c * h[p + n] - s * x;
    const y = z[p];
    z[p] = c * y + s * z[p + n];
    z[p + n] = c * z[p + n] - s * y;
  }
}

/** Zeroes H(k + 1, j) against the entry above it. */
function chase(h: number[], z: number[], n: number, k: number, j: number): void {
  rotate(h, z, n, k, h[k + j * n], h[k + 1 + j * n]);
  h[k + 1 + j * n] = 0;
}

/** Francis's double-shift sweep over the rows from `first` to `last`, with the eigenvalues of the last 2×2 as shifts. */
function sweep(h: number[], z: number[], n: number, first: number, last: number): void {
  const top = first * (n + 1);
  const corner = (last - 1) * (n + 1);
  const r = h[corner + n + 1] - h[top];
  const s = h[corner] - h[top];
  let v0 = (r * s - h[corner + 1] * h[corner + n]) / h[top + 1] + h[top + n];
  let v1 = h[top + n + 1] - h[top] - r - s;
  let v2 = h[top + n + 2];
  for (let k = first; k < last - 1; k++) {
    const bulge = k + (k - 1) * n;
    if (k > first) {
      v0 = h[bulge];
      v1 = h[bulge + 1];
      v2 = h[bulge + 2];
    }
    v0 *= OFF_BINADE;
    v1 *= OFF_BINADE;
    v2 *= OFF_BINADE;
    const length = Math.sqrt(v0 * v0 + v1 * v1 + v2 * v2);
    if (length > SQUARE_SAFE_MIN) {
      const head = v0 < 0 ? v0 - length : v0 + length;
      const tau = Math.abs(head) / length;
      v1 /= head;
      v2 /= head;
      for (let p = k > first ? bulge : bulge + n; p < n * n; p += n) {
        const w = tau * (h[p] + (v1 * h[p + 1] + v2 * h[p + 2]));
        h[p] -= w;
        h[p + 1] -= w * v1;
        h[p + 2] -= w * v2;
      }
      for (let p = k * n, end = p + Math.min(k + 3, last); p <= end; p++) {
        const w = tau * (h[p] + (v1 * h[p + n] + v2 * h[p + 2 * n]));
        h[p] -= w;
        h[p + n] -= w * v1;
        h[p + 2 * n] -= w * v2;
      }
      for (let p = k * n, end = p + n; p < end; p++) {
        const w = tau * (z[p] + (v1 * z[p + n] + v2 * z[p + 2 * n]));
        z[p] -= w;
        z[p + n] -= w * v1;
        z[p + 2 * n] -= w * v2;
      }
    }
    if (k > first) h[bulge + 1] = h[bulge + 2] = 0;
  }
  chase(h, z, n, last - 1, last - 2);
}

/** Splits the 2×2 block at k if its eigenvalues are real, and otherwise makes its diagonal entries equal. */
function standardizePair(h: number[], z: number[], n: number, k: number): void {
  const at = k * (n + 1);
  const a = h[at];
  const b = h[at + n];
  const c = h[at + 1];
  const d = h[at + n + 1];
  const half = (a - d) / 2;
  const discriminant = half * half + b * c;
  if (discriminant >= 0) {
    const lead = half < 0 ? half - Math.sqrt(discriminant) : half + Math.sqrt(discriminant);
    const correction = lead && (b / lead) * c;
    rotate(h, z, n, k, lead, c);
    h[at] = a + correction;
    h[at + n + 1] = d - correction;
    h[at + 1] = 0;
  } else if (a !== d) {
    const length = Math.sqrt((b + c) * (b + c) + 4 * half * half);
    rotate(h, z, n, k, b + c < 0 ? b + c - length : b + c + length, d - a);
    h[at] = h[at + n + 1] = (a + d) / 2;
    // Rounding may have made the eigenvalues real.
    standardizePair(h, z, n, k);
  }
}

/** Overwrites a normalized H with its Schur form and Z with the basis. Gives the eigenvalues, or undefined if it gave up. */
export function smallSchur(h: number[], z: number[], n: number, maxSweeps: number): Eigenvalue[] | undefined {
  for (let k = 0; k < n * n; k++) z[k] = 0;
  for (let k = 0; k < n * n; k += n + 1) z[k] = 1;
  for (let j = 0; j < n - 2; j++) for (let k = n - 2; k > j; k--) chase(h, z, n, k, j);
  for (let last = n - 1, patience = MAX_STALLED_SWEEPS; last > 0;) {
    let first = last;
    for (let at = last * (n + 1); first > 0; first--, at -= n + 1) {
      const nearby = Math.abs(h[at]) + Math.abs(h[at - n - 1]);
      if (Math.abs(h[at - n]) > EPSILON * Math.max(nearby, EPSILON)) continue;
      h[at - n] = 0;
      break;
    }
    if (last - first > 1) {
      if (patience-- === 0 || maxSweeps-- === 0) return undefined;
      sweep(h, z, n, first, last);
    } else {
      if (first < last) standardizePair(h, z, n, first);
      last = first - 1;
      patience = MAX_STALLED_SWEEPS;
    }
  }
  const values: Eigenvalue[] = [];
  for (let at = 0; at < n * n; at += n + 1) {
    const im = at + 1 < n * n && h[at + 1] !== 0 ? Math.sqrt(-h[at + 1] * h[at + n]) : 0;
    values.push({ alpha: { re: h[at], im }, beta: 1 });
    if (im === 0) continue;
    values.push({ alpha: { re: h[at], im: -im }, beta: 1 });
    at += n + 1;
  }
  return values;
}
