import { isInRange, LEAST_ENTRY, substitute } from '../../blas/triangular/small.js';

/**
 * A = L·Lᵀ for a small real A on packed doubles, a column at a time (LAPACK's dpotf2). L is written to the lower
 * triangle of `l`. Returns false, so that the general path takes over, if a pivot is out of range or is no larger than
 * its rounding error, n·eps·aₖₖ.
 */
export function factorSmallCholesky(a: readonly number[], l: number[], n: number, epsilon: number): boolean {
  for (let k = 0, at = 0; k < n; k++, at += n + 1) {
    let pivot = a[at];
    for (let p = k; p < at; p += n) pivot -= l[p] * l[p];
    if (!(pivot > LEAST_ENTRY + n * epsilon * a[at])) return false;
    const root = (l[at] = Math.sqrt(pivot));
    // Rows are taken two at a time. An odd last row is computed twice.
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

/** Solves L·y = b and Lᵀ·x = y for one column. With fixed steps it is much faster than `substitute` at these sizes. */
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

/** Writes A⁻¹·B to X and returns it (LAPACK's dpotrs). Gives undefined if an entry of B needs scaling. */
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
