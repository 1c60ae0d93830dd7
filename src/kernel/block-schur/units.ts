// Units for the states that follow from A alone. Balancing by norms, which every Schur form here has, keeps near to the
// caller's units, and that is nearly always best. But it stalls on a long chain of states whose units drift.
import { withScratch } from '../arena.js';
import { pencilScaling } from '../balance/pencil.js';
import type { Shifts } from '../blas/scaling.js';
import { type Block, identity } from '../block.js';
import { exponentOf } from '../scalar.js';

/** A row and its column that differ by more than this factor may be in units of their own. */
const LOPSIDED = 4;

/**
 * Whether some row is much larger or smaller than its column, leaving out the diagonal, which has no units. The sums tell
 * of its large entries, and the exponents of weak couplings too.
 */
export function isLopsided(a: Block): boolean {
  for (let k = 0; k < a.rows; k++) {
    let [row, column, tilt] = [0, 0, 0];
    for (let i = 0; i < a.rows; i++) {
      if (i === k) continue;
      const across = a.abs(k, i);
      const down = a.abs(i, k);
      row += across;
      column += down;
      if (across > 0 && down > 0) tilt += exponentOf(across / down) + 0.5;
    }
    if (row > LOPSIDED * column || column > LOPSIDED * row || Math.abs(tilt) > a.rows) return true;
  }
  return false;
}

/** The exponents of a D for which D⁻¹·A·D is the same whatever units A came in. It is the mean of the scalings of A − λ·I. */
export function intrinsicUnits(a: Block): Shifts {
  const scaling = withScratch(() => pencilScaling(a, identity(a.rows, a.rows, a.width)));
  if (!scaling) return [];
  const doubled = scaling.colShifts.map((shift, k) => shift - scaling.rowShifts[k]);
  return doubled.map((shift) => (shift - doubled[0]) >> 1);
}
