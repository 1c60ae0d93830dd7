import type { Block } from '../../machine/block.js';
import { hypot } from '../../machine/float.js';

/**
 * Overwrites the Cholesky factor L of A with that of A + sign·x·xᴴ, and destroys x. Returns the index of the first
 * pivot that is not positive, or −1. LAPACK has no such routine; LINPACK's dchud and dchdd do the same job.
 *
 * Step k eliminates xₖ against lₖₖ, by a plane rotation for an update and a hyperbolic one for a downdate. The downdate
 * forms the new x from the new L, which keeps it stable (Bojanczyk, Brent, Van Dooren and de Hoog).
 */
export function updateCholesky(l: Block, x: Block, sign: 1 | -1): number {
  const n = l.rows;
  for (let k = 0; k < n; k++) {
    const [old, size] = [l.re(k, k), x.abs(k, 0)];
    if (size === 0) continue;
    const root = sign > 0 ? hypot(old, size) : old * Math.sqrt(((old - size) / old) * (1 + size / old));
    if (!(root > 0)) return k;
    l.set(k, k, root);
    const larger = Math.max(old, root);
    const [c, sRe, sIm] = [Math.min(old, root) / larger, x.re(k, 0) / larger, x.im(k, 0) / larger];
    for (let i = k + 1; i < n; i++) {
      let lRe = l.re(i, k);
      let lIm = l.im(i, k);
      const xRe = x.re(i, 0);
      const xIm = x.im(i, 0);
      const termRe = sRe * xRe + sIm * xIm;
      const termIm = sRe * xIm - sIm * xRe;
      if (sign > 0) l.set(i, k, c * lRe + termRe, c * lIm + termIm);
      else l.set(i, k, (lRe = (lRe - termRe) / c), (lIm = (lIm - termIm) / c));
      x.set(i, 0, c * xRe - (sRe * lRe - sIm * lIm), c * xIm - (sRe * lIm + sIm * lRe));
    }
  }
  return -1;
}
