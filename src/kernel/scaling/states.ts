// Units for the states that follow from A alone. Balancing by norms, which every Schur form here has, keeps near to the
// caller's units, and that is nearly always best. But it stalls on a long chain of states whose units drift.
import { clone } from '../blas/entries.js';
import { withScratch } from '../machine/arena.js';
import { type Block, identity } from '../machine/block.js';
import { exponentOf } from '../machine/float.js';
import { listOf } from '../machine/list.js';
import { pencilScaling } from './pencil.js';
import type { Exponents } from './scaling.js';

/** A row and its column that differ by more than this factor may be in units of their own. */
const LOPSIDED = 4;

/**
 * Whether some row is much larger or smaller than its column, leaving out the diagonal, which has no units. The sums tell
 * of its large entries, and the exponents of weak couplings too.
 */
export function isLopsided(a: Block): boolean {
  const n = a.rows;
  const [rows, columns, tilts] = [0, 1, 2].map(() => listOf(n, () => 0));
  for (let j = 0; j < n; j++) {
    for (let i = j + 1; i < n; i++) {
      const below = a.abs(i, j);
      const above = a.abs(j, i);
      rows[i] += below;
      columns[j] += below;
      rows[j] += above;
      columns[i] += above;
      const tilt = below > 0 && above > 0 ? exponentOf(below / above) + 0.5 : 0;
      tilts[i] += tilt;
      tilts[j] -= tilt;
    }
  }
  return rows.some((row, k) => row > LOPSIDED * columns[k] || columns[k] > LOPSIDED * row || Math.abs(tilts[k]) > n);
}

/** The exponents of a D for which D⁻¹·A·D is the same whatever units A came in. It is the mean of the scalings of A − λ·I. */
export function intrinsicUnits(a: Block): Exponents {
  const scaling = withScratch(() => {
    // The diagonal has no units. Counting it would let each coupling grow to its size, and a long cycle lean far over.
    const couplings = clone(a);
    for (let k = 0; k < a.rows; k++) couplings.set(k, k, 0);
    return pencilScaling(couplings, identity(a.rows, a.rows, a.width));
  });
  if (!scaling) return [];
  const doubled = scaling.columns.map((shift, k) => shift - scaling.rows[k]);
  return doubled.map((shift) => (shift - doubled[0]) >> 1);
}
