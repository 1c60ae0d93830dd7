/** The least |det A| / per|A| that is accepted. Below it A may be singular, which is for elimination to judge. */
const MIN_DETERMINANT_RATIO = 1e-5;
/** The cancellation per|A| / |det A| may be this many times the condition number of the determinant. */
const MAX_EXCESS_CANCELLATION = 32;
/** Between these, no product of four entries overflows, and none that underflows could matter. */
const LARGEST_SUM = 1e30;
const SMALLEST_DETERMINANT = 1e-120;

/**
 * A⁻¹ = adj(A) / det A for a column-major 4×4, by Laplace's expansion in the 2×2 minors of its left and right halves.
 *
 * The rounding error of the determinant is about eps·per|A|, where the permanent per|A| is the sum of the magnitudes of
 * its terms. The result is accepted only if that is near the change that rounding the entries of A would cause, a test
 * that does not depend on the scaling of rows or columns.
 *
 * Returns the determinant, with the inverse in `out`, which must not overlap A. Returns 0 if elimination must do the
 * job, and then `out` is unspecified.
 */
export function invertByCofactors(a: number[], out: number[]): number {
  // prettier-ignore
  const p0 = a[0], p1 = a[1], p2 = a[2], p3 = a[3],
    q0 = a[4], q1 = a[5], q2 = a[6], q3 = a[7],
    r0 = a[8], r1 = a[9], r2 = a[10], r3 = a[11],
    s0 = a[12], s1 = a[13], s2 = a[14], s3 = a[15];
  // prettier-ignore
  const left01 = p0 * q1 - p1 * q0, left02 = p0 * q2 - p2 * q0, left03 = p0 * q3 - p3 * q0,
    left12 = p1 * q2 - p2 * q1, left13 = p1 * q3 - p3 * q1, left23 = p2 * q3 - p3 * q2;
  // prettier-ignore
  const right01 = r0 * s1 - r1 * s0, right02 = r0 * s2 - r2 * s0, right03 = r0 * s3 - r3 * s0,
    right12 = r1 * s2 - r2 * s1, right13 = r1 * s3 - r3 * s1, right23 = r2 * s3 - r3 * s2;
  const determinant =
    left01 * right23 - left02 * right13 + left03 * right12 + left12 * right03 - left13 * right02 + left23 * right01;

  // Adding 0 turns −0 into 0.
  const scale = 1 / determinant;
  out[0] = (q1 * right23 - q2 * right13 + q3 * right12) * scale + 0;
  out[1] = (p2 * right13 - p1 * right23 - p3 * right12) * scale + 0;
  out[2] = (s1 * left23 - s2 * left13 + s3 * left12) * scale + 0;
  out[3] = (r2 * left13 - r1 * left23 - r3 * left12) * scale + 0;
  out[4] = (q2 * right03 - q0 * right23 - q3 * right02) * scale + 0;
  out[5] = (p0 * right23 - p2 * right03 + p3 * right02) * scale + 0;
  out[6] = (s2 * left03 - s0 * left23 - s3 * left02) * scale + 0;
  out[7] = (r0 * left23 - r2 * left03 + r3 * left02) * scale + 0;
  out[8] = (q0 * right13 - q1 * right03 + q3 * right01) * scale + 0;
  out[9] = (p1 * right03 - p0 * right13 - p3 * right01) * scale + 0;
  out[10] = (s0 * left13 - s1 * left03 + s3 * left01) * scale + 0;
  out[11] = (r1 * left03 - r0 * left13 - r3 * left01) * scale + 0;
  out[12] = (q1 * right02 - q0 * right12 - q2 * right01) * scale + 0;
  out[13] = (p0 * right12 - p1 * right02 + p2 * right01) * scale + 0;
  out[14] = (s1 * left02 - s0 * left12 - s2 * left01) * scale + 0;
  out[15] = (r0 * left12 - r1 * left02 + r2 * left01) * scale + 0;

  // The test comes last, so that its terms and the minors do not compete for registers.
  const { abs } = Math;
  // prettier-ignore
  const P0 = abs(p0), P1 = abs(p1), P2 = abs(p2), P3 = abs(p3),
    Q0 = abs(q0), Q1 = abs(q1), Q2 = abs(q2), Q3 = abs(q3),
    R0 = abs(r0), R1 = abs(r1), R2 = abs(r2), R3 = abs(r3),
    S0 = abs(s0), S1 = abs(s1), S2 = abs(s2), S3 = abs(s3);
  const permanent =
    (P0 * Q1 + P1 * Q0) * (R2 * S3 + R3 * S2) +
    (P0 * Q2 + P2 * Q0) * (R1 * S3 + R3 * S1) +
    (P0 * Q3 + P3 * Q0) * (R1 * S2 + R2 * S1) +
    (P1 * Q2 + P2 * Q1) * (R0 * S3 + R3 * S0) +
    (P1 * Q3 + P3 * Q1) * (R0 * S2 + R2 * S0) +
    (P2 * Q3 + P3 * Q2) * (R0 * S1 + R1 * S0);
  const sum = P0 + P1 + P2 + P3 + (Q0 + Q1 + Q2 + Q3) + (R0 + R1 + R2 + R3) + (S0 + S1 + S2 + S3);
  if (!(sum < LARGEST_SUM && abs(determinant) > SMALLEST_DETERMINANT + MIN_DETERMINANT_RATIO * permanent)) return 0;
  // The condition number is at least 4, since Σ aᵢⱼ·xⱼᵢ = trace(I), so for most matrices it need not be computed.
  const needed = (permanent * abs(scale)) / MAX_EXCESS_CANCELLATION;
  return needed <= 4 || needed <= condition(a, out) ? determinant : 0;
}

/** Σ|aᵢⱼ·xⱼᵢ| for X = A⁻¹, the condition number of the determinant for relative changes in the entries. */
function condition(a: number[], inverse: number[]): number {
  let sum = 0;
  for (let k = 0; k < 16; k++) sum += Math.abs(a[k] * inverse[4 * (k & 3) + (k >> 2)]);
  return sum;
}
