// Decides where a Hessenberg pencil splits. Every test is relative, to the entries nearby or to the norms.
import { EPSILON } from '../../machine/float.js';
import { sizeAt } from '../../scalar/pair.js';
import { clearingDownward, clearingLeftward, type Form } from './form.js';

/** S is scaled to a norm far above 1, so an entry this small is negligible beside anything that matters. */
export const UNDERFLOW_LEVEL = 1e-292;

/**
 * Whether S(k, k − 1) may be set to zero. The test is |sₖ,ₖ₋₁| ≤ eps·(|sₖ₋₁,ₖ₋₁| + |sₖₖ|), which keeps the small
 * eigenvalues of a graded matrix accurate, and for one matrix also that of Ahues and Tisseur, as in LAPACK's dlahqr.
 * Once the iteration has `stalled`, any entry up to eps·‖S‖ passes, which is still backward stable.
 */
export function isNegligible({ s, t, sNorm }: Form, k: number, stalled: boolean): boolean {
  const { width, colStep } = s;
  const at = s.index(k, k);
  const before = at - colStep - width;
  const below = sizeAt(at - colStep, width);
  if (below <= (stalled ? EPSILON * sNorm : UNDERFLOW_LEVEL)) return true;
  const last = sizeAt(at, width);
  // If both diagonal entries are zero, the adjacent subdiagonal entries are used in their place.
  const nearby =
    sizeAt(before, width) + last || (k > 1 ? s.abs(k - 1, k - 2) : 0) + (k + 1 < s.rows ? s.abs(k + 1, k) : 0);
  if (below > EPSILON * nearby) return false;
  if (t) return true;
  // Ahues and Tisseur: the eigenvalue moves by about below·above / gap, which must be small beside the eigenvalue.
  const gap = Math.abs(s.re(k - 1, k - 1) - s.re(k, k)) + Math.abs(s.im(k - 1, k - 1) - s.im(k, k));
  const above = sizeAt(at - width, width);
  const size = Math.max(below, above, gap, last);
  return below * (above / size) <= EPSILON * Math.max(last, EPSILON * nearby) * Math.max(gap / size, EPSILON);
}

/**
 * If T has a negligible diagonal entry between `first` and `last`, sets it to zero, moves that zero to the top by
 * rotations and deflates the infinite eigenvalue there (Moler and Stewart). Returns whether it did.
 */
export function deflateInfinite(form: Form, first: number, last: number): boolean {
  const { s, t } = form;
  let k = first;
  while (t && k <= last && !form.isInfinite(k)) k++;
  if (!t || k > last) return false;
  for (t.set(k, k, 0); k >= first; k--) {
    if (k > first) {
      form.rotateRight(k - 1, clearingLeftward(t, k - 1, k - 1), Math.min(k + 1, last) + 1);
      t.set(k - 1, k - 1, 0);
    }
    if (k < last) {
      const column = Math.max(first, k - 1);
      form.rotateLeft(k, clearingDownward(s, k, column), column);
      s.set(k + 1, column, 0);
    }
  }
  return true;
}
