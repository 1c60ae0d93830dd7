import { eliminate, rotateBasis } from '../../blas/rotation/real.js';
import type { Block } from '../../machine/block.js';
import { EPSILON, hypot } from '../../machine/float.js';
import { type Band, type CountStep, sweepUntilDiagonal } from '../band/band.js';

/**
 * T = Q·Λ·Qᵀ for the symmetric tridiagonal block from index `from` up to `to`, by implicit QR iteration with
 * Wilkinson's shift, which always converges (LAPACK's dsteqr). The eigenvalues overwrite `d`, in no order, and `e` is
 * destroyed. The rotations are accumulated in the columns of `vectors`.
 */
export function iterateTridiagonal(band: Band, from: number, to: number, countStep: CountStep, vectors?: Block): void {
  const { d, e } = band;
  sweepUntilDiagonal(band, from, to, (first, last, step) => {
    const toLink = step >> 1;
    for (let k = last - step; k !== first - step; k -= step) {
      // Comparing with the geometric mean, not the sum, keeps the small eigenvalues of a graded matrix accurate.
      if (Math.abs(e[k + toLink]) <= (EPSILON / 2) * Math.sqrt(Math.abs(d[k] * d[k + step]))) {
        e[k + toLink] = 0;
        return;
      }
    }
    countStep();

    const lastLink = last - step + toLink;
    const ratio = (d[last - step] - d[last]) / (2 * e[lastLink]);
    const cotangent = ratio + (ratio < 0 ? -1 : 1) * hypot(ratio, 1);
    const shift = d[last] - e[lastLink] / cotangent;
    if (first + step === last) {
      // Jacobi's rotation finishes a 2×2 block.
      rotateBasis(vectors, first, last, eliminate(cotangent, 1));
      d[first] += e[lastLink] / cotangent;
      d[last] = shift;
      e[lastLink] = 0;
      return;
    }
    let lead = d[first] - shift;
    let cosine = 1;
    let sine = 1;
    // The diagonal changes by corrections, so that a rotation near the identity adds next to no error.
    let correction = 0;
    for (let k = first; k !== last; k += step) {
      const link = cosine * e[k + toLink];
      const rotation = eliminate(lead, sine * e[k + toLink]);
      const { c, s, r } = rotation;
      if (k !== first) e[k + toLink - step] = r;
      const diagonal = d[k] - correction;
      const mixed = (d[k + step] - diagonal) * s + 2 * c * link;
      correction = s * mixed;
      d[k] = diagonal + correction;
      lead = c * mixed - link;
      cosine = c;
      sine = s;
      rotateBasis(vectors, k, k + step, rotation);
    }
    d[last] -= correction;
    e[lastLink] = lead;
  });
}
