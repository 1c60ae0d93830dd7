import { isInRange, LEAST_ENTRY, substitute } from '../../blas/triangular/small.js';

/**
 * Writes the L of A = L·Lᵀ over the lower triangle of `l`, a column at a time, for a small real A that is plainly positive
 * definite. It returns false if a pivot is out of range, or no larger than its rounding error.
 */
export function factorSmallCholesky(a: readonly number[], l: number[], n: number, epsilon: number): boolean {
  for (let k = 0, at = 0; k < n; k++, at += n + 1) {
    let pivot = a[at];
    for (let p = k; p < at; p += n) pivot -= l[p] * l[p];
    if (!(pivot > LEAST_ENTRY + n * epsilon * a[at])) return false;
    const root = (l[at] = Math.sqrt(pivot));
    // A row that is left over goes as a pair with itself.
    for (let i = 1, last = n - k - 1; i <= last; i += 2) {
      const j = i < last ? i + 1 : i;
      let upper = a[at + i];
      let lower = a[at + j];
      for (let p = k; p < at; p += n) {
        upper -= l[p + i] * l[p];
        lower -= l[p + j] * l[p];
      }
      l[at + i] = upper / root;
      l[at + j] = lower / root;
    }
  }
  return true;
}

/** `substitute` down and up again for one column. With its steps known it is much quicker on the smallest systems. */
function solveColumn(l: readonly number[], n: number, b: readonly number[], x: number[]): number[] | undefined {
  for (let i = 0; i < n; i++) {
    let sum = b[i];
    if (!isInRange(sum)) return undefined;
    let q = i;
    for (let k = 0; k < i; k++, q += n) sum -= x[k] * l[q];
    x[i] = sum / l[q];
  }
  for (let i = n - 1, column = i * n; i >= 0; i--, column -= n) {
    let sum = x[i];
    for (let k = n - 1; k > i; k--) sum -= x[k] * l[column + k];
    x[i] = sum / l[column + i];
  }
  return x;
}

/** Writes A⁻¹·B over X and returns it, unless B is out of range. */
export function solveSmallCholesky(
  l: readonly number[],
  n: number,
  b: readonly number[],
  x: number[],
  columns: number,
): number[] | undefined {
  if (columns === 1) return solveColumn(l, n, b, x);
  for (let p = 0; p < x.length; p++) if (!isInRange((x[p] = b[p]))) return undefined;
  substitute(l, n, 1, n, true, false, x, columns);
  substitute(l, n, n, 1, false, false, x, columns);
  return x;
}
