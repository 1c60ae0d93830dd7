// Many sweeps at once, as a chain of small bulges (Braman, Byers and Mathias; Kågström and Kressner). The chain is chased
// through a window on the diagonal, and the rest of the form then gets the tape of its transforms. LAPACK's dlaqr5 and
// dlaqz4 do the same job with matrix products.
import { Tape } from '../../blas/rotation/tape.js';
import { release } from '../../machine/arena.js';
import type { Pair } from '../../scalar/pair.js';
import { blocking } from './blocking.js';
import { isNegligible } from './deflation.js';
import { Form } from './form.js';
import { type Bulge, chaseBulge, makeBulge } from './sweep.js';

/**
 * Sweeps the block from row `first` to row `last` with all of the shifts, the last of them first. Returns the number of
 * bulges, each of which is one sweep.
 */
export function chaseChain(form: Form, first: number, last: number, shifts: Pair[]): number {
  const { s, t } = form;
  const bulges: Bulge[] = [];
  while (shifts.length > 0) bulges.push(makeBulge(form, first, shifts.pop() as Pair, shifts));
  // A bulge of two shifts takes up three rows, and one of a single shift two.
  const spacing = s.width === 1 ? 3 : 2;
  const window = new Form(s, t, undefined, undefined, form);
  for (let to = first; to <= last;) {
    const from = (window.from = bulges[bulges.length - 1].next);
    to = window.to = Math.min(last + 1, to + blocking.stride);
    const lefts = (window.lefts = new Tape(bulges.length * (to - from)));
    const rights = (window.rights = new Tape(bulges.length * (to - from)));
    let limit = to - spacing;
    for (let k = 0; k < bulges.length; k++, limit -= spacing) {
      if (to > last) limit = last;
      if (limit <= bulges[k].next) break;
      if (k > 0 && bulges[k].next === first && hasSplit(form, first, limit)) bulges.length = k;
      else chaseBulge(window, first, last, bulges[k], limit);
    }
    for (const m of [s, t]) {
      lefts.replay(m?.part(0, to, m.rows, form.to - to).adjoint());
      rights.replay(m?.part(form.from, 0, from - form.from));
    }
    lefts.replay(form.q);
    rights.replay(form.z);
    release(lefts.at);
  }
  return bulges.length;
}

/**
 * Whether the bulges so far have split the block between these rows, or brought out an infinite eigenvalue. Another bulge
 * would collapse there and lose its shifts, and at the top it could not even be formed.
 */
function hasSplit(form: Form, from: number, to: number): boolean {
  for (let k = from; k <= to; k++) if (form.isInfinite(k) || (k > from && isNegligible(form, k, false))) return true;
  return false;
}
