// Reorders a Schur form by exchanging neighbouring diagonal blocks.
import { withScratch } from '../arena.js';
import { clear, clone, copy, largestPart, norm, normalize } from '../blas/entries.js';
import { type Block, zeros } from '../block.js';
import { factorLu } from '../lu/factor.js';
import { solveLu } from '../lu/solve.js';
import { entryOf } from '../pair.js';
import { rotateColumns, rotateRows } from '../rotation/givens.js';
import { EPSILON } from '../scalar.js';
import { splitBlock, standardizePair, standardizeSingle } from './blocks.js';
import { clearingDownward, type Form } from './form.js';
import { closeWindow, openWindow } from './window.js';

/** Newton steps allowed in one exchange. The first nearly always suffices. */
const MAX_STEPS = 8;

/**
 * Moves the selected eigenvalues to the top left, keeping the order within both groups. A pair moves if either of its
 * members is selected. Returns how many lead, or −1 if two blocks are too close to be exchanged stably.
 */
export function reorder(form: Form, selected: readonly boolean[]): number {
  let placed = 0;
  for (let k = 0, size = 1; k < selected.length; k += size) {
    size = form.startsPair(k) ? 2 : 1;
    if (!selected[k] && !selected[k + size - 1]) continue;
    // A pair that splits into real eigenvalues on the way still travels as one block.
    for (let at = k; at > placed;) {
      const above = at - 2 >= placed && form.startsPair(at - 2) ? 2 : 1;
      at -= above;
      if (above + size === 2) exchangeSingles(form, at);
      else if (!withScratch(() => exchangeBlocks(form, at, above, size))) return -1;
    }
    placed += size;
  }
  return placed;
}

function exchangeSingles(form: Form, k: number): void {
  const { s, t } = form;
  const [upper, lower] = [k, k + 1].map((i) => ({ alpha: entryOf(s, i, i), beta: t?.re(i, i) ?? 1 }));
  splitBlock(form, k, lower);
  [lower, upper].forEach(({ alpha, beta }, i) => {
    if (!t) s.set(k + i, k + i, alpha.re, alpha.im);
    else if (beta === 0 && t.abs(k + i, k + i) <= 8 * EPSILON * form.tNorm) t.set(k + i, k + i, 0);
    standardizeSingle(form, k + i);
  });
}

/**
 * Exchanges real blocks of p and q rows (Bai and Demmel; Kågström). After a plain permutation, the block that is left
 * below the diagonal is removed by Newton's method, one Sylvester equation a step (Camps, Mastronardi, Vandebril and
 * Van Dooren). The form is changed only if what remains is within rounding error.
 */
function exchangeBlocks(form: Form, k: number, p: number, q: number): boolean {
  const window = openWindow(form, k, p + q);
  const { s, t } = window;
  const matrices = t ? [s, t] : [s];
  const wasInfinite = [q === 1 && window.isInfinite(p), p === 1 && window.isInfinite(0)];
  for (const m of [s, t, window.q, window.z]) if (m) cycleColumns(m, p);
  for (const m of matrices) cycleColumns(m.transpose(), p);

  const isDone = (): boolean => matrices.every((m) => norm(m.part(q, 0, p, q)) <= 4 * EPSILON * norm(m));
  for (let step = 0; !isDone(); step++) {
    if (step === MAX_STEPS) return false;
    const [right, left] = solveSylvester(window, p, q);
    alignWith(right, [s, t, window.z], t ? [] : [s]);
    if (t) alignWith(left, [window.q], matrices);
  }
  for (const m of matrices) clear(m.part(q, 0, p, q));
  [
    [0, q],
    [q, p],
  ].forEach(([at, size], i) => {
    if (size === 2) return standardizePair(window, at);
    if (t && wasInfinite[i] && t.abs(at, at) <= 8 * EPSILON * form.tNorm) t.set(at, at, 0);
    standardizeSingle(window, at);
  });
  closeWindow(form, k, window);
  return true;
}

/** Moves the first `count` columns to the end. */
function cycleColumns(m: Block, count: number): void {
  const before = clone(m);
  copy(before.part(0, count), m.part(0, 0, m.rows, m.cols - count));
  copy(before.part(0, 0, m.rows, count), m.part(0, m.cols - count));
}

/** Solves M₂₂·X − Y·M₁₁ = −M₂₁ for M = S and M = T at once, and returns the bases [I; X] and [I; Y]. */
function solveSylvester({ s, t }: Form, p: number, q: number): Block[] {
  const count = p * q;
  // With no T, Y is X, and its coefficients join those of X.
  const yAt = t ? count : 0;
  const system = zeros(count + yAt, count + yAt, 1);
  const unknowns = zeros(count + yAt, 1, 1);
  (t ? [s, t] : [s]).map(clone).forEach((m, which) => {
    normalize(m);
    for (let e = 0; e < count; e++) {
      const [row, i, j] = [which * count + e, e % p, Math.floor(e / p)];
      unknowns.set(row, 0, -m.re(q + i, j));
      for (let l = 0; l < p; l++) system.set(row, l + p * j, m.re(q + i, q + l));
      for (let l = 0; l < q; l++) system.set(row, yAt + i + p * l, system.re(row, yAt + i + p * l) - m.re(l, j));
    }
  });
  const floor = EPSILON * Math.max(largestPart(system), EPSILON);
  const swaps = factorLu(system);
  for (let i = 0; i < system.rows; i++) if (system.abs(i, i) < floor) system.set(i, i, floor);
  solveLu(system, swaps, unknowns);
  return [0, yAt].map((from) => {
    const basis = zeros(p + q, q, 1);
    for (let j = 0; j < q; j++) {
      basis.set(j, j, 1);
      copy(unknowns.part(from + p * j, 0, p, 1), basis.column(j, q));
    }
    return basis;
  });
}

/** Turns the span of `basis` into that of the first axes, rotating the columns of some blocks and the rows of others. */
function alignWith(basis: Block, byColumns: readonly (Block | undefined)[], byRows: readonly Block[]): void {
  for (let j = 0; j < basis.cols; j++) {
    for (let i = basis.rows - 2; i >= j; i--) {
      const g = clearingDownward(basis, i, j);
      for (const m of [basis, ...byRows]) rotateRows(m, i, i + 1, g);
      for (const m of byColumns) if (m) rotateColumns(m, i, i + 1, g);
    }
  }
}
