// The product of small real matrices in plain arrays. Each sum starts at 0 and runs in order, whatever the path.

/**
 * out = A·B for a packed m×depth A. Entry (k, j) of B is at `start + k·down + j·across`. The output must overlap
 * neither factor.
 */
export function multiplyPlain(
  m: number,
  depth: number,
  n: number,
  a: number[],
  b: number[],
  start: number,
  down: number,
  across: number,
  out: number[],
): void {
  const end = m * depth;
  for (let j = 0, r = 0; j < n; j++, start += across) {
    let i = 0;
    // Four sums at a time share each entry of B, and do not wait for one another.
    for (; i + 3 < m; i += 4, r += 4) {
      // prettier-ignore
      let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
      for (let p = i, q = start; p < end; p += m, q += down) {
        const factor = b[q];
        s0 += a[p] * factor;
        s1 += a[p + 1] * factor;
        s2 += a[p + 2] * factor;
        s3 += a[p + 3] * factor;
      }
      out[r] = s0;
      out[r + 1] = s1;
      out[r + 2] = s2;
      out[r + 3] = s3;
    }
    for (; i + 1 < m; i += 2, r += 2) {
      // prettier-ignore
      let s0 = 0, s1 = 0;
      for (let p = i, q = start; p < end; p += m, q += down) {
        const factor = b[q];
        s0 += a[p] * factor;
        s1 += a[p + 1] * factor;
      }
      out[r] = s0;
      out[r + 1] = s1;
    }
    if (i < m) {
      let sum = 0;
      for (let p = i, q = start; p < end; p += m, q += down) sum += a[p] * b[q];
      out[r++] = sum;
    }
  }
}
