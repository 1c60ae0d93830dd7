import { LEAST_ENTRY, reduceLines, substitute } from './substitution.js';

/**
 * A = L·Lᵀ in place, a column at a time, for a small real A that is plainly positive definite. It returns false if a pivot
 * is out of range or no larger than its rounding error. The entries above the diagonal are not touched.
 */
export function factorSmallCholesky(a: number[], n: number, epsilon: number): boolean {
  for (let k = 0, at = 0; k < n; k++, at += n + 1) {
    let pivot = a[at];
    const least = LEAST_ENTRY + n * epsilon * pivot;
    for (let p = k; p < at; p += n) pivot -= a[p] * a[p];
    if (!(pivot > least)) return false;
    reduceLines(a, k + 1, n, k, n - k - 1, 1, a, k, n, (a[at] = Math.sqrt(pivot)));
  }
  return true;
}

/** X ← A⁻¹·X. */
export function solveSmallCholesky(l: readonly number[], n: number, x: number[], columns: number): number[] {
  substitute(l, n, 1, n, true, false, x, columns);
  substitute(l, n, n, 1, false, false, x, columns);
  return x;
}
