// The Hessenberg-triangular reduction of a large pencil, Qᴴ·(S, T)·Z, a panel of columns at a time (Kågström, Kressner,
// Quintana-Ortí and Quintana-Ortí; LAPACK's dgghd3). A rotation is applied at once only where the next column depends
// on it. The other parts get the tape of the whole panel.
import { rotateColumns, rotateRows } from '../../blas/rotation/givens.js';
import { Tape } from '../../blas/rotation/tape.js';
import { release } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { blocking } from '../schur/blocking.js';
import { clearingDownward, clearingLeftward, type Form } from '../schur/form.js';

/** The columns of T that are made triangular again in one pass, while they are in the cache. */
const GROUP = 16;

/** Reduces S to Hessenberg form in the rows and columns from `from` up to `end`, keeping T triangular. */
export function reduceByPanels(form: Form, from: number, end: number): void {
  const { s, q, z } = form;
  const t = form.t as Block;
  for (let start = from, stop; start < end - 2; start = stop) {
    // The first panel is the short one, so that the rows which remain fill whole strips of the tape.
    stop = Math.min(end - 2, start + 1 + ((end - start - 1) % blocking.panel));
    const lefts = new Tape((stop - start) * (end - start));
    const rights = new Tape((stop - start) * (end - start));
    for (let j = start; j < stop; j++) {
      const chain = clearColumn(s.part(0, j, end, 1), j, lefts);
      restoreTriangle(s.part(0, 0, end, end), t, start, j, chain, rights);
      release(chain.at);
    }
    for (const m of [s.part(0, stop).adjoint(), t.part(0, end).adjoint(), q]) lefts.replay(m);
    for (const m of [s.part(0, 0, start), t.part(0, 0, start), z]) rights.replay(m);
    release(lefts.at);
  }
}

/** Brings column j of S up to date and zeroes it below its subdiagonal. Returns the rotations, which `lefts` records too. */
function clearColumn(column: Block, j: number, lefts: Tape): Tape {
  lefts.replay(column.adjoint());
  const chain = new Tape(column.rows - j);
  for (let k = column.rows - 2; k > j; k--) {
    const g = clearingDownward(column, k, 0);
    rotateRows(column, k, k + 1, g);
    column.set(k + 1, 0, 0);
    lefts.rotate(k, g);
    chain.rotate(k, g);
  }
  return chain;
}

/**
 * Applies the chain that cleared column j to the rows of T, which fills its subdiagonal, and clears that again by
 * rotating the columns of S and T. The rows above `top` are left to `rights`.
 */
function restoreTriangle(s: Block, t: Block, top: number, j: number, chain: Tape, rights: Tape): void {
  const end = s.rows;
  // S gets all the rotations in one call, which is large enough to share among threads.
  const sweep = new Tape(end - j);
  for (let high = end, low; high > j + 1; high = low) {
    low = Math.max(j + 1, high - GROUP);
    // The rotations further down meet only zeros in these columns.
    chain.skipTo(high - 1);
    chain.replay(t.part(0, low, end, high - low).adjoint());
    const run = new Tape(GROUP);
    for (let k = Math.min(high, end - 1) - 1; k >= low; k--) {
      if (t.re(k + 1, k) === 0 && t.im(k + 1, k) === 0) continue;
      const g = clearingLeftward(t, k + 1, k);
      rotateColumns(t, k, k + 1, g, low, k + 2);
      t.set(k + 1, k, 0);
      run.rotate(k, g);
      sweep.rotate(k, g);
      rights.rotate(k, g);
    }
    run.replay(t.part(top, 0, low - top));
    release(run.at);
  }
  sweep.replay(s.part(top, 0));
}
